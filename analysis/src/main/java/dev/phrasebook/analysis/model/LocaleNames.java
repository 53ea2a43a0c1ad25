package dev.phrasebook.analysis.model;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads locales out of the names of files and folders, for the build and the tool alike. */
public final class LocaleNames {
  /** A name split into a base name, which may be empty, and a locale. */
  public record Split(String base, Tag locale) {}

  /** A POSIX modifier, or the one variant that CLDR has a locale for in common use. */
  private static final Pattern MODIFIER = Pattern.compile("(?i)@.*|[-_]valencia$");

  /** Variants that cannot be mistaken for words: {@code en-x-pseudo}, {@code de_CH_1901}. */
  private static final Pattern VARIANT =
      Pattern.compile("(.+?)(?:[-_][ux]|(?<=[-_][A-Z]{2}|\\d{3}))[-_][\\w-]+");

  /** Codes that end a name more often as a word than as a language. */
  private static final Set<String> WORDS =
      Set.of("an", "as", "id", "in", "io", "is", "my", "or", "os", "so", "to", "ts");

  /** A class of its own, since listing the JDK's locales is slow and seldom needed. */
  private static final class InUse {
    static final Set<Tag> TAGS =
        Stream.of(Locale.getAvailableLocales())
            .flatMap(
                each -> Stream.of(each.getLanguage(), each.getLanguage() + "-" + each.getCountry()))
            .map(Tag::of)
            .collect(toUnmodifiableSet());
  }

  private LocaleNames() {}

  /** Whether a name is a real locale, as Java, BCP 47 or POSIX spell it, or a configured one. */
  public static boolean isKnown(String name, Set<Tag> configured) {
    return Tag.isWellFormed(name)
        && (Tag.of(MODIFIER.matcher(name).replaceFirst("")).isStandard()
            || configured.contains(Tag.of(name)));
  }

  /** Reads a whole name, such as {@code sr_RS.UTF-8@latin}, into the usual spelling. */
  public static Optional<Tag> of(String name) {
    return isLocale(name, Set.of()) ? Optional.of(Tag.of(name).inUsualCase()) : Optional.empty();
  }

  /** Reads a name that is meant as a locale, whose language may be made up: {@code lol_US}. */
  public static Optional<Tag> ofAny(String name) {
    return isMadeUp(name) ? Optional.of(Tag.of(name)) : of(name);
  }

  /** Whether a name is an unknown language with a real country. */
  public static boolean isMadeUp(String name) {
    return name.matches("[a-z]{2,3}[-_][A-Z]{2}")
        && !Tag.of(name).isStandard()
        && List.of(Locale.getISOCountries()).contains(name.substring(name.length() - 2));
  }

  /**
   * Returns the made-up locale in which a name ends. That takes another file with the same base
   * name, since {@code app_DE} looks just like one.
   */
  public static Optional<Split> madeUpEnding(Path file, List<Path> all) {
    String name = stem(file);
    return splits(name, LocaleNames::isMadeUp).stream()
        .findFirst()
        .filter(
            split -> {
              List<String> bases =
                  all.stream()
                      .filter(other -> !stem(other).equals(name))
                      .map(other -> ending(other).map(Split::base).orElse(stem(other)))
                      .toList();
              return bases.contains(split.base())
                  && !bases.contains(name.substring(0, name.length() - 3));
            });
  }

  static boolean isLocale(String name, Set<Tag> configured) {
    if (isKnown(name, configured)) {
      return configured.contains(Tag.of(name)) || !isTwoLanguages(name);
    }
    Matcher variant = VARIANT.matcher(name);
    return Tag.isWellFormed(name)
        && variant.matches()
        && isKnown(variant.group(1), configured)
        && InUse.TAGS.contains(Tag.of(Tag.of(name).id().split("-", 2)[0]));
  }

  /** In {@code user_id_de}, the last word is a language and no region. */
  private static boolean isTwoLanguages(String name) {
    return name.matches("[A-Za-z]+[-_][a-z]{2}")
        && Tag.of(name.substring(name.length() - 2)).isStandard()
        && !InUse.TAGS.contains(Tag.of(name));
  }

  /** Returns the longest locale in which a file's name ends, in the usual spelling. */
  public static Optional<Split> ending(Path file) {
    return splits(stem(file), suffix -> of(suffix).isPresent()).stream()
        .map(split -> new Split(split.base(), split.locale().inUsualCase()))
        .filter(split -> isLikely(split.locale()))
        .findFirst();
  }

  /** Returns the locale that a file's folder is named after. */
  public static Optional<Tag> ofFolder(Path file) {
    return ofAny(String.valueOf(file.toAbsolutePath().resolveSibling("").getFileName()))
        .filter(LocaleNames::isLikely);
  }

  static List<Split> splits(String path, Predicate<String> isLocale) {
    List<Split> splits = new ArrayList<>();
    int first = path.lastIndexOf('/') + 1;
    for (int start = first; start < path.length(); start++) {
      String suffix = path.substring(start);
      if ((start == first || "_-.".indexOf(path.charAt(start - 1)) >= 0) && isLocale.test(suffix)) {
        splits.add(new Split(path.substring(0, Math.max(first, start - 1)), Tag.of(suffix)));
      }
    }
    return splits;
  }

  /** Whether a locale is in common use under this code, as {@code in} and {@code bin} are not. */
  public static boolean isLikely(Tag locale) {
    String id = locale.id();
    return id.contains("-")
        || (!id.equals("in") && (id.length() == 2 || InUse.TAGS.contains(locale)));
  }

  /** Whether a name has a region or a script in its usual case, as {@code to-do} has not. */
  public static boolean isUnmistakable(String name) {
    String written = name.replace('_', '-');
    return written.contains("-") && of(name).map(Tag::toString).equals(Optional.of(written));
  }

  /** Whether a code at the end of a name is more often a word, as in {@code user_id}. */
  public static boolean isAlsoAWord(Tag locale) {
    return WORDS.contains(locale.id()) || !isLikely(locale);
  }

  /** Returns a file's name up to its last dot. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
