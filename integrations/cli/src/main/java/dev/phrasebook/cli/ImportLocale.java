package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the locale that a delivery goes into, and leaves the choice to the user when in doubt. */
final class ImportLocale {
  private final Path file;
  private final Tag defaultLocale;
  private final List<Tag> known;
  private final List<String> warnings = new ArrayList<>();

  ImportLocale(Analysis analysis, Path file) {
    this.file = file;
    this.defaultLocale = analysis.defaultLocale();
    this.known = analysis.knownLocales();
  }

  /** Warnings that the file may be meant for another locale. */
  List<String> warnings() {
    return warnings;
  }

  /** Returns the locale as the folder spells it. */
  Tag choose(@Nullable Tag option, @Nullable Tag header) {
    Tag named = option != null ? option : header;
    if (named == null) {
      throw new WrongUsage(file + " does not name its language. Give --locale.");
    }
    Optional<Tag> existing = find(named::equals).or(() -> find(named::isSameLocale));
    Tag target = existing.orElse(named);
    if (option == null) {
      requireAgreeingName(named);
      if (existing.isEmpty()) {
        requireNewLocale(named);
      }
    } else if (header != null && !header.isSameLocale(option)) {
      warnings.add(file + " names " + header + ", but goes into " + target + " as --locale says.");
    }
    if (existing.isEmpty()) {
      find(named::isSameLanguage)
          .ifPresent(kin -> warnings.add(named + " is a new locale beside " + kin + "."));
    } else if (!target.equals(named)) {
      warnings.add(named + " goes into " + target + ", which is the folder's name for it.");
    }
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

  private void requireNewLocale(Tag named) {
    if (!Tag.of(named.language()).isStandard()) {
      throw new WrongUsage(
          "%s names %s, which is no language code and no locale of the folder. Give --locale."
              .formatted(file, named));
    }
    Optional<Tag> twin = find(each -> mayBeOne(each, named));
    if (twin.isPresent()) {
      throw new WrongUsage(
          "%s names %s, but the folder has %s. Give --locale %s, or --locale %s to start a new locale."
              .formatted(file, named, twin.get(), twin.get(), named));
    }
  }

  /** Tools write {@code de-DE} for {@code de}, but a folder may well have both. */
  static boolean mayBeOne(Tag one, Tag other) {
    return one.isSameLanguage(other)
        && one.isStandard()
        && other.isStandard()
        && (one.likelyRegion().equals(other.likelyRegion())
            || one.likelyRegion().isEmpty()
            || other.likelyRegion().isEmpty());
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

  private Optional<Tag> find(Predicate<Tag> test) {
    return known.stream().filter(test).findFirst();
  }
}
