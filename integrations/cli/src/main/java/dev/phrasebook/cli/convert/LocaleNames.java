package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads locales out of the names of files and folders. */
final class LocaleNames {
  /** A name's reading as a base name, which may be empty, and a locale. */
  record Split(String base, Tag locale) {}

  private static final Pattern NAME =
      Pattern.compile(
          "(?<language>[A-Za-z]{2,3})(?<script>[_-][A-Za-z]{4})?"
              + "(?:[_-](?<region>[A-Za-z]{2}|\\d{3})(?<variant>_\\w+)?)?"
              + "(?:\\.[\\w-]*\\d)?(?:@(?<modifier>[A-Za-z]+))?");
  private static final Set<String> IN_USE =
      Stream.of(Locale.getAvailableLocales())
          .flatMap(
              each -> Stream.of(each.getLanguage(), each.getLanguage() + "-" + each.getCountry()))
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(toUnmodifiableSet());

  private LocaleNames() {}

  /** Reads a whole name, as Java, BCP 47 or POSIX spell it: {@code sr_RS.UTF-8@latin}. */
  static Optional<Tag> of(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String language = parts.group("language");
    String script = parts.group("script") == null ? "" : parts.group("script");
    String region = parts.group("region") == null ? "" : "-" + parts.group("region");
    String variant = parts.group("variant") == null ? "" : parts.group("variant");
    // In user_id_de, the last word is a language and no region.
    boolean doubtful =
        region.matches("-[a-z]+")
            && (!variant.isEmpty()
                || (Tag.of(region.substring(1)).isStandard()
                    && !IN_USE.contains(language.toLowerCase(Locale.ROOT) + region)));
    if (doubtful || !Tag.of(language + script + region).isStandard()) {
      return Optional.empty();
    }
    String modifier = parts.group("modifier") == null ? "" : parts.group("modifier");
    switch (modifier.toLowerCase(Locale.ROOT)) {
      case "latin", "latn" -> script = "-Latn";
      case "cyrillic", "cyrl" -> script = "-Cyrl";
      case "devanagari" -> script = "-Deva";
      case "", "euro" -> {}
      default -> variant += "-" + modifier;
    }
    return Optional.of(Tag.of(Tag.of(language + script + region).inUsualCase() + variant));
  }

  /** Every way in which a name ends in a locale, the longest locale first. */
  static List<Split> splits(String name) {
    List<Split> splits = new ArrayList<>();
    for (int start = 0; start < name.length(); start++) {
      if (start == 0 || "_-.".indexOf(name.charAt(start - 1)) >= 0) {
        String base = name.substring(0, Math.max(0, start - 1));
        of(name.substring(start)).ifPresent(locale -> splits.add(new Split(base, locale)));
      }
    }
    return splits;
  }

  /**
   * Whether a locale is more than a word that happens to be a code, as {@code in} or {@code bin}.
   */
  static boolean isLikely(Tag locale) {
    String id = locale.id();
    return id.contains("-") || (!id.equals("in") && (id.length() == 2 || IN_USE.contains(id)));
  }

  static String withoutExtension(String name) {
    return name.replaceFirst("\\.[^.]*$", "");
  }
}
