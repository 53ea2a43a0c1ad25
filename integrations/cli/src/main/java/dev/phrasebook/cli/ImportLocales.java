package dev.phrasebook.cli;

import static dev.phrasebook.cli.exchange.PlatformCodes.isSameLanguage;
import static dev.phrasebook.cli.exchange.PlatformCodes.isSameLocale;
import static dev.phrasebook.cli.exchange.PlatformCodes.mayBeOne;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.cli.exchange.Download;
import dev.phrasebook.cli.exchange.Download.Part;
import dev.phrasebook.cli.exchange.PlatformCodes;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the folder's locales that an import goes into, and leaves those in doubt to the user. */
final class ImportLocales {
  private final Path file;
  private final Tag defaultLocale;
  private final List<Tag> known;
  private final Map<Tag, List<Part>> named = new TreeMap<>(comparing(Tag::id));
  private final Map<Tag, List<Part>> targets = new TreeMap<>(comparing(Tag::id));
  private final List<Part> originals = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  ImportLocales(Analysis analysis, Path file) {
    this.file = file;
    defaultLocale = analysis.defaultLocale();
    known = analysis.knownLocales();
  }

  /** Returns the locale of a translated export, as the folder spells it. */
  Tag choose(@Nullable Tag option, @Nullable Tag header) {
    Tag given = option != null ? option : header;
    if (given == null) {
      throw new WrongUsage(file + " does not name its language. Give --locale.");
    }
    Tag target = inFolder(given).orElse(given);
    if (option == null) {
      requireAgreeingName(given);
      if (!known.contains(target)) {
        requireNewLocale(given);
      }
    } else if (header != null) {
      warnIfOverruled(file.toString(), header, target);
    }
    warnIfRenamedOrNew(given, target);
    return target;
  }

  /** Fails if the texts were translated from another language than the default locale's. */
  void requireSourceLanguage(Delivery delivery) {
    Tag source = delivery.sourceLocale();
    if (source != null && !source.isSameLanguage(defaultLocale)) {
      throw new WrongUsage(
          "%s was translated from %s, but the default locale is %s. Give --default-locale %s, or --accept-changed-source."
              .formatted(file, source, defaultLocale, source));
    }
  }

  /**
   * Fails if only the file's header says to replace source texts, since tools write the source
   * language by default. Stamps show that it is an export of those texts.
   */
  void requireIntent(Tag target, Delivery delivery) {
    if (target.equals(defaultLocale)
        && delivery.texts().stream().anyMatch(text -> text.stamp().isEmpty())) {
      throw new WrongUsage(
          "%s names %s, the default locale. Give --locale %s to change the source texts, or --locale with the file's language."
              .formatted(file, target, target));
    }
  }

  private void requireNewLocale(Tag header) {
    if (!Tag.of(header.language()).isStandard()) {
      throw new WrongUsage(
          "%s names %s, which is no language code and no locale of the folder. Give --locale."
              .formatted(file, header));
    }
    Optional<Tag> twin = find(each -> mayBeOne(each, header));
    if (twin.isPresent()) {
      throw new WrongUsage(
          "%s names %s, but the folder has %s. Give --locale %s, or --locale %s to start a new locale."
              .formatted(file, header, twin.get(), twin.get(), header));
    }
  }

  private void requireAgreeingName(Tag header) {
    List<Tag> inName = localesInName(header);
    if (!inName.isEmpty() && inName.stream().noneMatch(header::isSameLocale)) {
      throw new WrongUsage(
          "%s is named for %s, but says that it is %s. Give --locale %s or --locale %s."
              .formatted(file, inName.get(0), header, inName.get(0), header));
    }
  }

  /** Many short words are language codes, so one that the folder lacks must be the whole name. */
  private List<Tag> localesInName(Tag header) {
    String stem = LocaleNames.stem(file).toLowerCase(Locale.ROOT).replace('_', '-');
    List<Tag> whole =
        LocaleNames.of(stem).stream()
            .filter(tag -> stem.matches("[a-z]{2}(-.*)?") && LocaleNames.isLikely(tag))
            .filter(tag -> !tag.language().equals(header.language()))
            .toList();
    List<Tag> found =
        Stream.of(known, List.of(header), whole)
            .flatMap(List::stream)
            .filter(tag -> !tag.equals(defaultLocale))
            .filter(tag -> stem.matches("(.*\\P{L})?" + Pattern.quote(tag.id()) + "(\\P{L}.*)?"))
            .toList();
    return found.stream()
        .filter(tag -> found.stream().noneMatch(longer -> longer.id().startsWith(tag.id() + "-")))
        .toList();
  }

  /**
   * Sorts the files of a download into {@link #targets}.
   *
   * @param option picks one locale of a folder or zip, and overrules what a single file names
   */
  void sort(Download download, @Nullable Tag option) throws IOException {
    boolean singleFile = Files.isRegularFile(file) && LocaleFile.hasExtension(file);
    refusals.addAll(download.unreadable());
    List<Part> parts = download.parts();
    if (download.isVerbatim()) {
      parts.forEach(part -> targets.put(part.locales().get(0), List.of(part)));
      targets.keySet().removeIf(each -> option != null && !each.isSameLocale(option));
      return;
    }
    if (option != null
        && ((singleFile && parts.size() == 1)
            || parts.stream().allMatch(part -> part.locales().isEmpty()))) {
      overrule(parts, inFolder(option).orElse(option));
      return;
    }
    parts.forEach(this::group);
    named.forEach(
        (locale, own) -> {
          if (target(locale).equals(defaultLocale)) {
            originals.addAll(own);
          }
        });
    if (option != null) {
      pick(option);
    } else {
      named.keySet().forEach(this::take);
    }
    if (targets.isEmpty() && originals.isEmpty() && refusals.isEmpty()) {
      throw new IOException(parts.get(0).file() + " does not name its language. Give --locale.");
    }
  }

  /** The parts to import, by the locale as the folder spells it. */
  Map<Tag, List<Part>> targets() {
    return targets;
  }

  /** The texts that a locale was translated from, if the download has them. */
  List<Part> originalsOf(Tag locale) {
    return locale.equals(defaultLocale) ? List.of() : originals;
  }

  boolean refusedAny() {
    return !refusals.isEmpty();
  }

  void print(Terminal terminal) {
    terminal.printEach(Terminal.Colour.YELLOW, "warning: ", warnings);
    terminal.printEach(Terminal.Colour.CYAN, "skipped: ", skipped);
    terminal.printEach(Terminal.Colour.RED, "refused: ", refusals);
  }

  private void overrule(List<Part> parts, Tag target) {
    parts.forEach(part -> requireScript(part, target));
    targets.put(target, parts);
    for (Tag locale : parts.stream().flatMap(part -> part.locales().stream()).toList()) {
      warnIfOverruled(parts.get(0).file(), locale, target);
    }
  }

  /** A bare language names no script, and a translation may have kept its source's name. */
  private void requireScript(Part part, Tag target) {
    List<Tag> scripts =
        part.locales().stream()
            .filter(locale -> locale.language().equals(target.language()))
            .filter(locale -> !PlatformCodes.isBare(locale) && !locale.equals(defaultLocale))
            .toList();
    if (!scripts.isEmpty() && scripts.stream().noneMatch(each -> isSameLanguage(each, target))) {
      throw new WrongUsage(
          "%s names %s, which has another script than %s. Give --locale %s, or correct the file's name, folder or root key."
              .formatted(part.file(), scripts.get(0), target, scripts.get(0)));
    }
  }

  private void warnIfOverruled(String name, Tag locale, Tag target) {
    if (!isSameLocale(locale, target)) {
      warnings.add(name + " names " + locale + ", but goes into " + target + " as --locale says.");
    }
  }

  private void group(Part part) {
    if (part.locales().isEmpty()) {
      skipped.add(part.file() + " has keys that belong to no language.");
    } else if (part.locales().size() > 1) {
      refusals.add(
          "%s names the languages %s. Import it alone, with --locale."
              .formatted(part.file(), list(part.locales())));
    } else {
      named.computeIfAbsent(part.locales().get(0), unused -> new ArrayList<>()).add(part);
    }
  }

  private void pick(Tag option) throws IOException {
    Tag target = inFolder(option).orElse(option);
    Tag chosen =
        only(named.keySet(), option::equals)
            .or(() -> only(named.keySet(), locale -> isSameLocale(locale, option)))
            .or(() -> only(named.keySet(), locale -> standsFor(locale, option)))
            .orElseThrow(
                () ->
                    new IOException(
                        "No file is for %s; there are %s. To put one into %s, import it alone."
                            .formatted(option, list(named.keySet()), option)));
    add(chosen, target);
  }

  private void take(Tag locale) {
    Tag target = target(locale);
    List<Tag> contested =
        known.stream().filter(own -> isSameLanguage(locale, own) && isContested(own)).toList();
    List<Tag> rivals =
        named.keySet().stream()
            .filter(other -> !other.equals(locale) && target(other).equals(target))
            .toList();
    if (target.equals(defaultLocale)) {
      skipped.add(
          "%s is the default locale. To change the source texts, give --locale %s."
              .formatted(target, target));
    } else if (!known.contains(target) && !contested.isEmpty()) {
      refusals.add(
          "%s may be the folder's %s or a new locale. Import its files alone, with --locale."
              .formatted(locale, list(contested)));
    } else if (!rivals.isEmpty() && !locale.equals(target)) {
      refusals.add(
          "%s would go into %s, and so would %s. Import its files alone, with --locale."
              .formatted(locale, target, list(rivals)));
    } else {
      add(locale, target);
    }
  }

  private void add(Tag locale, Tag target) {
    warnIfRenamedOrNew(locale, target);
    targets
        .computeIfAbsent(target, unused -> new ArrayList<>())
        .addAll(named.getOrDefault(locale, List.of()));
  }

  private void warnIfRenamedOrNew(Tag locale, Tag target) {
    if (!target.equals(locale)) {
      warnings.add(locale + " goes into " + target + ", which is the folder's name for it.");
    } else if (!known.contains(target)) {
      find(target::isSameLanguage)
          .ifPresent(kin -> warnings.add(target + " is a new locale beside " + kin + "."));
    }
  }

  private Tag target(Tag locale) {
    return inFolder(locale)
        .or(() -> only(known, each -> standsFor(locale, each)))
        .orElse(PlatformCodes.meaning(locale));
  }

  /**
   * Platforms write {@code es-ES} for {@code es}. That is safe if no other Spanish could be meant.
   */
  private boolean standsFor(Tag locale, Tag own) {
    return mayBeOne(locale, own)
        && inFolder(locale).isEmpty()
        && named.keySet().stream()
            .filter(other -> !other.equals(locale) && isSameLanguage(own, other))
            .noneMatch(other -> isSameLocale(own, other) || inFolder(other).isEmpty());
  }

  /** Whether one of the folder's locales may be in the download under another name. */
  private boolean isContested(Tag own) {
    return !named.containsKey(own)
        && named.keySet().stream()
            .anyMatch(each -> inFolder(each).isEmpty() && mayBeOne(each, own));
  }

  private Optional<Tag> inFolder(Tag locale) {
    return find(locale::equals).or(() -> find(own -> isSameLocale(locale, own)));
  }

  private Optional<Tag> find(Predicate<Tag> test) {
    return known.stream().filter(test).findFirst();
  }

  private static Optional<Tag> only(Collection<Tag> locales, Predicate<Tag> test) {
    List<Tag> found = locales.stream().filter(test).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static String list(Collection<Tag> locales) {
    return locales.stream().map(Tag::toString).collect(joining(", "));
  }
}
