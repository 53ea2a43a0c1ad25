package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Converts random ICU patterns, compiles them, and compares each lookup with ICU4J. */
class ConvertIcuIT {
  private static final int KEYS = 40;
  private static final List<String> LOCALES = List.of("en", "de", "ru", "cy", "ja");
  private static final List<Number> COUNTS = List.of(0, 1, 2, 3, 6, 11, 21, 12345, 1.0, 1.5);
  private static final List<String> CASES = List.of("female", "male", "unknown");
  private static final List<String> TEXTS =
      List.of("a", " b ", "it's ", "''", " '{x}' ", "%", "%% ", ": ", "\"", "é", "{who}", " '#' ");

  private final Random random = new Random(14);

  @Test
  void convertedPatternsShowWhatIcuShows(@TempDir Path root) throws Exception {
    UserFolder user = new UserFolder(root);
    List<String> expected = new ArrayList<>();
    for (String locale : LOCALES) {
      Map<String, String> patterns = new LinkedHashMap<>();
      for (int key = 0; key < KEYS; key++) {
        patterns.put(
            "k" + key, "<{n, number}{who}" + message(locale, key % 3 == 0, 2, false) + ">");
      }
      user.write("in/" + locale + ".json", new Gson().toJson(patterns));
      for (Number count : COUNTS) {
        for (String gender : CASES) {
          Map<String, Object> arguments = Map.of("n", count, "g", gender, "who", "Ann");
          for (String pattern : patterns.values()) {
            expected.add(new MessageFormat(pattern, new ULocale(locale)).format(arguments));
          }
        }
      }
    }

    assertThat(user.run("convert ./in --output ./locales").out())
        .doesNotContain("not carried over", "error");
    assertThat(user.eval(lookups())).isEqualTo(expected);
  }

  @Test
  void theToolsJarHoldsAllThatTheParserNeeds(@TempDir Path root) throws Exception {
    UserFolder user = new UserFolder(root);
    user.write("en.json", "{\"a\": \"{n, plural, one {# cat} other {# cats}}\"}")
        .exec(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-jar",
            Path.of("target/phrasebook.jar").toAbsolutePath().toString(),
            "convert",
            "en.json",
            "--output",
            "out");

    assertThat(user.read("out/en.yml")).contains("%{count} cats");
  }

  /** The number is given under both names, since it is the count only if a locale has forms. */
  private static String lookups() {
    return """
        String.join("\\n", java.util.stream.Stream.of("%s").flatMap(locale ->
          java.util.stream.Stream.<Number>of(%s).flatMap(n ->
            java.util.stream.Stream.of("%s").flatMap(g ->
              java.util.stream.IntStream.range(0, %d).mapToObj(key ->
                Messages.in(locale).translator().translate("k" + key,
                  java.util.Map.of("n", n, "count", n, "g", g, "who", "Ann")))))).toList())"""
        .formatted(
            String.join("\", \"", LOCALES),
            COUNTS.stream().map(String::valueOf).collect(joining(", ")),
            String.join("\", \"", CASES),
            KEYS);
  }

  private String message(String locale, boolean ordinal, int depth, boolean inPlural) {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(
            unused ->
                switch (random.nextInt(depth == 0 ? 2 : 4)) {
                  case 0 -> TEXTS.get(random.nextInt(TEXTS.size()));
                  case 1 -> inPlural ? "#" : "x";
                  case 2 -> choice("g, select", List.of("female", "male"), locale, ordinal, depth);
                  default ->
                      choice(
                          ordinal ? "n, selectordinal" : "n, plural",
                          forms(locale, ordinal),
                          locale,
                          ordinal,
                          depth);
                })
        .collect(joining());
  }

  private static List<String> forms(String locale, boolean ordinal) {
    List<String> forms =
        new ArrayList<>(
            PluralRules.forLocale(
                    new ULocale(locale),
                    ordinal ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL)
                .getKeywords()
                .stream()
                .filter(form -> !form.equals("other"))
                .sorted()
                .toList());
    forms.add("=1");
    // Welsh ordinals have a zero that is more than 0, beside which =0 is listed.
    if (!(ordinal && forms.contains("zero"))) {
      forms.add("=0");
    }
    return forms;
  }

  private String choice(
      String head, List<String> names, String locale, boolean ordinal, int depth) {
    List<String> branches = new ArrayList<>(names);
    branches.removeIf(unused -> random.nextInt(3) == 0);
    branches.add("other");
    return branches.stream()
        .map(name -> name + " {" + message(locale, ordinal, depth - 1, head.startsWith("n")) + "}")
        .collect(joining(" ", "{" + head + ", ", "}"));
  }
}
