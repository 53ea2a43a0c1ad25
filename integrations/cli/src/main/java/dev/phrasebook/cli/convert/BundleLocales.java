package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.convert.LocaleNames.Split;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses the locale of each {@code .properties} file. A name alone cannot tell whether {@code
 * user_id} is Indonesian, so a reading counts as sure once a file of the same bundle shares a key.
 */
final class BundleLocales {
  private static final Set<String> WORDS =
      Set.of("id", "in", "to", "or", "as", "an", "is", "io", "os", "my", "so", "ts");

  private final Map<Path, Set<String>> keys;
  private final Map<Path, List<Split>> splits = new HashMap<>();
  private final Drafts drafts;

  BundleLocales(Map<Path, Set<String>> keys, Drafts drafts) {
    this.keys = keys;
    this.drafts = drafts;
    keys.keySet().forEach(file -> splits.put(file, LocaleNames.splits(name(file))));
  }

  static boolean isAlsoAWord(Tag locale) {
    return WORDS.contains(locale.id()) || !LocaleNames.isLikely(locale);
  }

  /** The file's locale, or empty if the file is left out. */
  Optional<Tag> of(Path file) {
    String name = name(file);
    List<Path> relatives =
        keys.keySet().stream()
            .filter(other -> !name(other).equals(name))
            .filter(other -> !Collections.disjoint(keys(file), keys(other)))
            .toList();
    for (Split split : splits(file)) {
      if (relatives.stream().flatMap(this::bases).anyMatch(split.base()::equals)) {
        return Optional.of(split.locale());
      }
    }
    if (relatives.stream().flatMap(this::bases).anyMatch(name::equals)
        && splits(file).stream().map(Split::locale).allMatch(BundleLocales::isAlsoAWord)) {
      return Optional.of(drafts.defaultLocale());
    }
    if (!splits(file).isEmpty()) {
      return Optional.of(unconfirmed(file, splits(file).get(0).locale()));
    }
    for (Path other : relatives) {
      if (name.startsWith(name(other) + "_")) {
        drafts.note(
            Source.display(file),
            "The file is left out: it has keys of %s, but %s is no locale. Rename it."
                .formatted(other.getFileName(), name.substring(name(other).length() + 1)));
        return Optional.empty();
      }
    }
    return Optional.of(byFolder(file));
  }

  /** The name of the bundle that a file of this locale belongs to. */
  String baseName(Path file, Tag locale) {
    return splits(file).stream()
        .filter(split -> split.locale().equals(locale))
        .map(Split::base)
        .findFirst()
        .orElse(name(file));
  }

  private Tag unconfirmed(Path file, Tag named) {
    Tag base = drafts.defaultLocale();
    if (named.equals(base) || named.id().contains("-")) {
      return named;
    }
    boolean word = isAlsoAWord(named);
    drafts.note(
        Source.display(file),
        "The name may end in the locale %s or be a base name. The file is read as %s. If that is wrong, end its name in _%s."
            .formatted(named, word ? base : named, word ? named + " and a region" : base));
    return word ? base : named;
  }

  private Tag byFolder(Path file) {
    Tag locale =
        Optional.ofNullable(file.getParent())
            .flatMap(folder -> LocaleNames.of(String.valueOf(folder.getFileName())))
            .filter(LocaleNames::isLikely)
            .orElse(drafts.defaultLocale());
    if (!locale.equals(drafts.defaultLocale())) {
      drafts.note(
          Source.display(file),
          "The file is read as %s, by its folder. If that is wrong, end its name in _%s."
              .formatted(locale, drafts.defaultLocale()));
    }
    return locale;
  }

  /** The bundles that a file may belong to. */
  private Stream<String> bases(Path file) {
    return Stream.concat(Stream.of(name(file)), splits(file).stream().limit(1).map(Split::base));
  }

  private List<Split> splits(Path file) {
    return splits.getOrDefault(file, List.of());
  }

  private Set<String> keys(Path file) {
    return keys.getOrDefault(file, Set.of());
  }

  private static String name(Path file) {
    return LocaleNames.withoutExtension(String.valueOf(file.getFileName()));
  }
}
