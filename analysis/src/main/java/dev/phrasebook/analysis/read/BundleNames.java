package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds locales in names like those of resource bundles: {@code messages_pt_BR.yml}. The end of
 * {@code user_id.yml} is a language's code too, so a suffix counts only if something bears it out.
 */
final class BundleNames {
  /** Codes that end a name more often as a word than as a language. */
  private static final Set<String> WORDS =
      Set.of(
          "am", "an", "as", "be", "he", "hi", "id", "in", "is", "it", "my", "no", "or", "so", "to");

  private record Name(LocaleFile file, String base, Tag suffix) {}

  private BundleNames() {}

  /** Returns the locale of each file of a bundle. The one without a suffix has the default. */
  static Map<LocaleFile, Tag> locales(
      List<LocaleFile> files, Tag defaultLocale, Predicate<String> isKnown) {
    Map<String, LocaleFile> byStem = new HashMap<>();
    Map<String, List<Name>> bundles = new HashMap<>();
    for (LocaleFile file : files) {
      byStem.put(file.relativeStem(), file);
      split(file, isKnown)
          .ifPresent(
              name -> bundles.computeIfAbsent(name.base(), base -> new ArrayList<>()).add(name));
    }
    Map<LocaleFile, Tag> locales = new HashMap<>();
    bundles.forEach(
        (base, names) -> {
          LocaleFile baseFile = byStem.get(base);
          boolean several = baseFile != null || names.size() > 1;
          if (base.toLowerCase(Locale.ROOT).endsWith("messages")
              || names.stream().anyMatch(name -> bearsOut(name.suffix(), defaultLocale, several))) {
            names.forEach(name -> locales.put(name.file(), name.suffix()));
            if (baseFile != null) {
              locales.putIfAbsent(baseFile, defaultLocale);
            }
          }
        });
    return locales;
  }

  private static boolean bearsOut(Tag suffix, Tag defaultLocale, boolean several) {
    return suffix.isSameLanguage(defaultLocale)
        || suffix.toString().matches("[a-z]+-[A-Z].*")
        || (several && suffix.id().length() == 2 && !WORDS.contains(suffix.id()));
  }

  /** Takes the longest suffix, so that {@code pt_BR} is not Breton. */
  private static Optional<Name> split(LocaleFile file, Predicate<String> isKnown) {
    String stem = file.relativeStem();
    int start = stem.lastIndexOf('/') + 1;
    if (isKnown.test(stem.substring(start))) {
      return Optional.empty();
    }
    for (int i = start + 1; i < stem.length(); i++) {
      String suffix = stem.substring(i + 1);
      if ("_-".indexOf(stem.charAt(i)) >= 0 && isKnown.test(suffix)) {
        return Optional.of(new Name(file, stem.substring(0, i), Tag.of(suffix)));
      }
    }
    return Optional.empty();
  }
}
