package dev.phrasebook.cli;

import static dev.phrasebook.cli.ImportLocale.mayBeOne;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.exchange.Download;
import dev.phrasebook.cli.exchange.Download.Part;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sorts the files of a download into the folder's locales, and refuses those that are in doubt. */
final class DownloadLocales {
  private final Tag defaultLocale;
  private final List<Tag> known;
  private final Map<Tag, List<Part>> named = new TreeMap<>(comparing(Tag::id));
  private final Map<Tag, List<Part>> targets = new TreeMap<>(comparing(Tag::id));
  private final List<Part> originals = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  /**
   * Sorts a download.
   *
   * @param option picks one locale of a folder or zip, and overrules what a single file names
   */
  DownloadLocales(Analysis analysis, Download download, @Nullable Tag option, boolean singleFile)
      throws IOException {
    defaultLocale = analysis.defaultLocale();
    known = analysis.knownLocales();
    refusals.addAll(download.unreadable());
    List<Part> parts = download.parts();
    if (option != null
        && ((singleFile && parts.size() == 1)
            || parts.stream().allMatch(part -> part.locales().isEmpty()))) {
      overrule(parts, inFolder(option).orElse(option));
      return;
    }
    parts.forEach(this::sort);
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
    targets.put(target, parts);
    for (Tag locale : parts.stream().flatMap(part -> part.locales().stream()).toList()) {
      if (!locale.isSameLocale(target)) {
        warnings.add(
            "%s names %s, but goes into %s as --locale says."
                .formatted(parts.get(0).file(), locale, target));
      }
    }
  }

  private void sort(Part part) {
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
        only(named.keySet(), option::isSameLocale)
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
        known.stream().filter(locale::isSameLanguage).filter(this::isContested).toList();
    if (target.equals(defaultLocale)) {
      skipped.add(
          "%s is the default locale. To change the source texts, give --locale %s."
              .formatted(target, target));
    } else if (!known.contains(target) && !contested.isEmpty()) {
      refusals.add(
          "%s may be the folder's %s or a new locale. Import its files alone, with --locale."
              .formatted(locale, list(contested)));
    } else {
      add(locale, target);
    }
  }

  private void add(Tag locale, Tag target) {
    if (!target.equals(locale)) {
      warnings.add(locale + " goes into " + target + ", which is the folder's name for it.");
    } else if (!known.contains(target) && known.stream().anyMatch(target::isSameLanguage)) {
      warnings.add(target + " is a new locale beside the folder's of that language.");
    }
    targets
        .computeIfAbsent(target, unused -> new ArrayList<>())
        .addAll(named.getOrDefault(locale, List.of()));
  }

  private Tag target(Tag locale) {
    return inFolder(locale).or(() -> only(known, each -> standsFor(locale, each))).orElse(locale);
  }

  /**
   * Platforms write {@code es-ES} for {@code es}. That is safe if no other Spanish could be meant.
   */
  private boolean standsFor(Tag locale, Tag own) {
    return mayBeOne(locale, own)
        && named.keySet().stream()
            .filter(other -> !other.equals(locale) && other.isSameLanguage(own))
            .noneMatch(other -> other.isSameLocale(own) || inFolder(other).isEmpty());
  }

  /** Whether one of the folder's locales may be in the download under another name. */
  private boolean isContested(Tag own) {
    return named.keySet().stream()
        .anyMatch(each -> inFolder(each).isEmpty() && mayBeOne(each, own));
  }

  private Optional<Tag> inFolder(Tag locale) {
    return only(known, locale::equals)
        .or(() -> known.stream().filter(locale::isSameLocale).findFirst());
  }

  private static Optional<Tag> only(Collection<Tag> locales, Predicate<Tag> test) {
    List<Tag> found = locales.stream().filter(test).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static String list(Collection<Tag> locales) {
    return locales.stream().map(Tag::toString).collect(joining(", "));
  }
}
