package dev.phrasebook.internal.locale;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.impl.ICUData;
import com.ibm.icu.impl.ICUResourceBundle;
import com.ibm.icu.impl.locale.LocaleDistance;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives the tables of {@link Cldr} from ICU4J. */
final class CldrTablesSource {
  private static final String START =
      "  // CldrTablesTest derives the rest of this file from ICU4J; do not edit it.";
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Z}&&[^ ]]");
  private static final List<ULocale> LOCALES = List.of(ULocale.getAvailableLocales());

  private CldrTablesSource() {}

  /** Returns the source with its tables made anew. */
  static String derive(String source) {
    return source.substring(0, source.indexOf(START))
        + START
        + "\n  // It is data of Unicode CLDR %d, under the Unicode License (see NOTICE).\n"
            .formatted(LocaleData.getCLDRVersion().getMajor())
        + constant("PLURALS", rows(plurals()))
        + constant("ORDINALS", rows(ordinals()))
        + constant("LIKELY_SCRIPTS", rows(likelyScripts()))
        + constant("LIKELY_REGIONS", rows(likelyRegions()))
        + constant("REGION_CLUSTERS", rows(regionClusters()))
        + constant("PARENTS", rows(parents()))
        + constant("OTHER_LANGUAGES", row(otherLanguages(), ""))
        + constant("ALL_SCRIPTS", row(scripts(script -> true), ""))
        + constant("RIGHT_TO_LEFT_SCRIPTS", row(scripts(UScript::isRightToLeft), ""))
        + constant("GROUP_SIZES", rows(inherited(CldrTablesSource::groupSizes, "33")))
        + constant("LISTS", rows(inherited(CldrTablesSource::listConnectors, ", ")))
        + "}\n";
  }

  private static Map<String, String> plurals() {
    Map<String, String> plurals = new TreeMap<>();
    Stream.concat(Stream.of(PluralRules.getAvailableULocales()), LOCALES.stream())
        .filter(locale -> !locale.getLanguage().isEmpty() && !locale.getLanguage().equals("root"))
        .forEach(
            locale -> {
              String ofLanguage = rules(new ULocale(locale.getLanguage()));
              plurals.put(locale.getLanguage(), ofLanguage);
              if (!rules(locale).equals(ofLanguage)) {
                plurals.put(id(locale.getLanguage(), locale.getCountry()), rules(locale));
              }
            });
    for (String retired : List.of("mo", "sh")) { // Catalogues still use them.
      plurals.put(retired, rules(ULocale.createCanonical(new ULocale(retired))));
    }
    return plurals;
  }

  /** Languages that have only {@code other} are left out. */
  private static Map<String, String> ordinals() {
    Map<String, String> ordinals = new TreeMap<>();
    for (String language : plurals().keySet()) {
      ULocale locale = ULocale.createCanonical(new ULocale(language));
      ordinals.put(language, rules(PluralRules.forLocale(locale, PluralRules.PluralType.ORDINAL)));
    }
    ordinals.values().removeIf(String::isEmpty);
    return ordinals;
  }

  private static String rules(ULocale locale) {
    return rules(PluralRules.forLocale(locale));
  }

  @SuppressWarnings("deprecation") // ICU marks its internal methods so.
  private static String rules(PluralRules rules) {
    return Stream.of("zero", "one", "two", "few", "many")
        .filter(rules.getKeywords()::contains)
        .map(keyword -> keyword + ": " + rules.getRules(keyword))
        .collect(joining("; "));
  }

  /** Latin is left out, as it is what {@link Cldr} assumes. */
  private static Map<String, String> likelyScripts() {
    Map<String, String> scripts = new TreeMap<>();
    for (String language : allCodes()) {
      String script = likely(language).getScript();
      if (!script.isEmpty()
          && !script.equals("Latn")
          && likely(language).getLanguage().equals(language)) {
        scripts.put(language, id(script));
      }
    }
    for (String language : plurals().keySet()) {
      for (String region : Locale.getISOCountries()) {
        String script = likely(language + "_" + region).getScript();
        if (!language.contains("-") && !script.equals(likely(language).getScript())) {
          scripts.put(id(language, region), id(script));
        }
      }
    }
    scripts.put("zh-yue", id(likely("yue").getScript()));
    return scripts;
  }

  /** Only for languages with several regions in one script, where there is a choice. */
  private static Map<String, String> likelyRegions() {
    Map<String, String> regions = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    for (ULocale locale : LOCALES) {
      String key = id(locale.getLanguage(), ULocale.addLikelySubtags(locale).getScript());
      if (!locale.getCountry().isEmpty() && !seen.add(key)) {
        regions.put(key, id(likely(key).getCountry()));
      }
    }
    return regions;
  }

  /** The smaller cluster of each language that has two: the regions near its main one, or not. */
  @SuppressWarnings("deprecation") // ICU marks its internal methods so.
  private static Map<String, String> regionClusters() {
    Map<String, String> clusters = new TreeMap<>();
    for (String key : likelyRegions().keySet()) {
      Map<Boolean, List<String>> sides =
          Stream.concat(Stream.of("419"), Stream.of(Locale.getISOCountries()))
              .collect(
                  Collectors.partitioningBy(
                      region ->
                          LocaleDistance.INSTANCE.testOnlyDistance(
                                  new ULocale(key + "-" + region),
                                  likely(key),
                                  100,
                                  LocaleMatcher.FavorSubtag.LANGUAGE)
                              > 4));
      List<String> smaller = Collections.min(sides.values(), comparing(List::size));
      if (!smaller.isEmpty()) {
        clusters.put(key, id(String.join(",", smaller)));
      }
    }
    return clusters;
  }

  /** Only parents in the same script that differ from what cutting off the region gives. */
  private static Map<String, String> parents() {
    Map<String, String> parents = new TreeMap<>();
    for (ULocale locale : LOCALES) {
      ICUResourceBundle bundle =
          (ICUResourceBundle) UResourceBundle.getBundleInstance(ICUData.ICU_BASE_NAME, locale);
      ICUResourceBundle parentBundle = bundle.getParent();
      if (parentBundle == null
          || !locale.getVariant().isEmpty()
          || !bundle.getULocale().equals(locale)) {
        continue;
      }
      ULocale parent = parentBundle.getULocale();
      String script = ULocale.addLikelySubtags(locale).getScript();
      boolean cutOff =
          parent.getLanguage().equals(locale.getLanguage()) && parent.getCountry().isEmpty();
      boolean root = parent.getLanguage().isEmpty() || parent.getLanguage().equals("root");
      if (!cutOff && !root && ULocale.addLikelySubtags(parent).getScript().equals(script)) {
        parents.put(
            id(locale.getLanguage(), script, locale.getCountry()),
            id(parent.getLanguage(), script, parent.getCountry()));
      }
    }
    return parents;
  }

  /** Only the values that a locale would not get from its parents. */
  private static Map<String, String> inherited(Function<ULocale, String> valueOf, String ofRoot) {
    Map<String, String> parents = parents();
    Map<String, String> table = new TreeMap<>();
    List<ULocale> parentsFirst =
        LOCALES.stream()
            .filter(locale -> locale.getVariant().isEmpty())
            .sorted(comparing((ULocale locale) -> locale.getCountry() + " " + locale.getScript()))
            .toList();
    for (ULocale locale : parentsFirst) {
      String language = locale.getLanguage();
      String script = ULocale.addLikelySubtags(locale).getScript();
      boolean bare = locale.getName().equals(language);
      String key = bare ? language : id(language, script, locale.getCountry());
      String at = key;
      while (!table.containsKey(at) && at.contains("-")) {
        at = parents.getOrDefault(at, at.substring(0, at.lastIndexOf('-')));
      }
      String value = valueOf.apply(locale);
      // A parent of another language may get its row later, so such a locale always has its own.
      if (!value.equals(table.getOrDefault(at, ofRoot)) || !at.startsWith(language)) {
        table.put(key, value);
      }
    }
    return table;
  }

  private static String groupSizes(ULocale locale) {
    DecimalFormat format = (DecimalFormat) NumberFormat.getInstance(locale);
    int others = format.getSecondaryGroupingSize();
    return String.valueOf(others > 0 ? others : format.getGroupingSize())
        + format.getGroupingSize();
  }

  private static String listConnectors(ULocale locale) {
    ListFormatter format = ListFormatter.getInstance(locale);
    String item = "\u05d0\u05d0"; // Before this, Hebrew and Spanish have their usual "and".
    String[] two = format.format(item, item).split(item, -1);
    String[] three = format.format(item, item, item).split(item, -1);
    List<String> row = new ArrayList<>(List.of(two[1], three[2], three[1], three[3]));
    List<String> usual = List.of(two[1], two[1], ", ", "");
    for (int last = 3; last > 0 && row.get(last).equals(usual.get(last)); last--) {
      row.remove(last);
    }
    return String.join("~", row);
  }

  private static Set<String> otherLanguages() {
    Set<String> languages = new TreeSet<>(List.of(ULocale.getISOLanguages()));
    languages.removeIf(language -> language.length() > 2);
    languages.addAll(List.of("in", "iw", "ji", "tl"));
    languages.removeAll(plurals().keySet());
    return languages;
  }

  private static Set<String> scripts(IntPredicate wanted) {
    return IntStream.rangeClosed(0, UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT))
        .filter(wanted)
        .mapToObj(script -> id(UScript.getShortName(script)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<String> allCodes() {
    List<String> letters = IntStream.rangeClosed('a', 'z').mapToObj(Character::toString).toList();
    List<String> two =
        letters.stream().flatMap(first -> letters.stream().map(first::concat)).toList();
    return Stream.concat(
            two.stream(), two.stream().flatMap(start -> letters.stream().map(start::concat)))
        .toList();
  }

  private static ULocale likely(String name) {
    return ULocale.addLikelySubtags(new ULocale(name));
  }

  private static String id(String... subtags) {
    return Stream.of(subtags)
        .filter(subtag -> !subtag.isEmpty())
        .collect(joining("-"))
        .toLowerCase(Locale.ROOT);
  }

  private static String rows(Map<String, String> table) {
    Map<String, List<String>> keysByValue = new TreeMap<>();
    table.forEach(
        (key, value) -> keysByValue.computeIfAbsent(value, unused -> new ArrayList<>()).add(key));
    return keysByValue.entrySet().stream()
        .map(row -> row(row.getValue(), row.getKey()))
        .collect(joining());
  }

  private static String row(Collection<String> keys, String value) {
    String row = "|" + String.join("|", keys) + "|" + value;
    String wrapped = row.replaceAll("(.{89}\\S)(?=\\S)", "$1\\\\\n").replaceAll(" $", "\\\\s");
    return INVISIBLE
            .matcher(wrapped)
            .replaceAll(match -> "\\\\u%04x".formatted((int) match.group().charAt(0)))
        + "\n";
  }

  private static String constant(String name, String rows) {
    return "\n  private static final String "
        + name
        + " =\n"
        + ("\"\"\"\n" + rows + "\"\"\";").indent(6);
  }
}
