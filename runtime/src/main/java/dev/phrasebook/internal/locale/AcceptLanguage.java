package dev.phrasebook.internal.locale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matches an {@code Accept-Language} header (RFC 9110) against the available locales. */
public final class AcceptLanguage {
  private static final int MAX_LENGTH = 2048;
  private static final Pattern RANGE =
      Pattern.compile(
          "\\s*+(\\*|[A-Za-z]{1,8}(?:[-_][A-Za-z0-9]{1,8}){0,7})\\s*+(?:;\\s*+[qQ]\\s*+=\\s*+(0(?:\\.\\d*+)?|1(?:\\.0*+)?)\\s*+)?");

  private AcceptLanguage() {}

  /** Returns the best locale, or null if the header is malformed or accepts none. */
  public static @Nullable Tag match(String header, LocaleSettings settings) {
    if (header.length() > MAX_LENGTH) {
      return null;
    }
    Map<Tag, Double> weights = new LinkedHashMap<>();
    for (String item : header.split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      if (range.matches()) {
        weights.putIfAbsent(
            Tag.of(range.group(1)),
            range.group(2) == null ? 1 : Double.parseDouble(range.group(2)));
      } else if (!item.isBlank()) {
        return null;
      }
    }
    List<Tag> acceptable = new ArrayList<>(settings.offered());
    acceptable.removeIf(locale -> isRefused(locale, weights));
    List<Tag> wanted = new ArrayList<>(weights.keySet());
    wanted.removeIf(range -> weights.getOrDefault(range, 0.0) == 0);
    wanted.sort(Comparator.comparing(range -> -weights.getOrDefault(range, 0.0)));
    for (Tag range : wanted) {
      List<Tag> suitable =
          range.id().equals("*")
              ? unnamed(acceptable, wanted, settings.defaultLocale())
              : nearestFirst(range, acceptable, settings.defaultLocale());
      if (!suitable.isEmpty()) {
        return suitable.get(0);
      }
    }
    return null;
  }

  /** Among regions that are equally near, the order of fallbacks decides. */
  private static List<Tag> nearestFirst(Tag range, List<Tag> locales, Tag defaultLocale) {
    List<Tag> family = new ArrayList<>(Fallbacks.family(range, locales, defaultLocale));
    family.sort(
        Comparator.comparingInt(locale -> locale.isPrivate() ? -1 : Cldr.distance(range, locale)));
    return family;
  }

  /** The longest range that covers a locale decides whether it is refused. */
  private static boolean isRefused(Tag locale, Map<Tag, Double> weights) {
    String id = locale.id();
    while (!weights.containsKey(Tag.of(id)) && id.contains("-")) {
      id = id.substring(0, id.lastIndexOf('-'));
    }
    return weights.getOrDefault(Tag.of(id), 1.0) == 0;
  }

  /** A wildcard stands for the locales that no other range names, the default one first. */
  private static List<Tag> unnamed(List<Tag> locales, List<Tag> ranges, Tag defaultLocale) {
    List<Tag> rest = new ArrayList<>();
    for (Tag locale : locales) {
      if (!locale.isPrivate() && ranges.stream().noneMatch(locale::isSameLanguage)) {
        rest.add(locale.equals(defaultLocale) ? 0 : rest.size(), locale);
      }
    }
    return rest;
  }
}
