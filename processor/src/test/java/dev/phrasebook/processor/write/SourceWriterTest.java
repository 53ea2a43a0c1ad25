package dev.phrasebook.processor.write;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.processor.Build;
import dev.phrasebook.processor.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceWriterTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden/Messages.java.txt");
  private static final String[] STRICTEST = {
    "-Xlint:all", "-Xdoclint:all/protected", "-Werror", "-g", "-parameters"
  };

  private static final List<String> PIECES =
      List.of(
          "a",
          "B",
          "new",
          "class",
          "in",
          "translator",
          "toString",
          "wait",
          "yield",
          "_",
          "-",
          " ",
          "7",
          "é",
          "ß",
          "İ",
          "ǅ",
          "名",
          "😀",
          "𝒜",
          "String",
          "Object",
          "Number",
          "List",
          "Locale",
          "Html",
          "html",
          "Messages",
          "catalog",
          "Catalog",
          "Function",
          "Override",
          "Void",
          "java",
          "*/",
          "/*",
          "\\u000a",
          "\\",
          "$L",
          "$",
          "\"",
          "'",
          "<b>",
          "&",
          "{@code",
          "@param",
          "#",
          "\n",
          "\r",
          "\t",
          "\0",
          "\u2028",
          "\uFFFF",
          "\u200B");

  @RegisterExtension final Project project = new Project();

  @Test
  void readsAsIfWrittenByHand() throws IOException {
    project
        .options(STRICTEST)
        .file(
            "en.yml",
            """
        en:
          # Shown after signing in.
          greeting: "Hi %{name}! Feeling %{adjective}?"
          inbox:
            unread: {one: One message, other: "%{count} messages"}
            from_html: {one: "<b>%{sender}</b>", other: "<b>%{sender}</b> (%{count})"}
            tabs: [Über, Sent]
          # @select gender
          replied: {female: She replied, other: They replied}
        """);
    String source = project.compile().source();
    if (Boolean.getBoolean("update")) {
      Files.writeString(GOLDEN, source);
    }

    assertThat(source).isEqualToNormalizingNewlines(Files.readString(GOLDEN));
  }

  @Test
  void twoBuildsGiveTheSameBytes() {
    project.file(
        "all.yml",
        "{en: {a: '%{x} %{y}', n: {one: a, other: b}}, de: {z: 1, y: 2, a: '%{y} %{x}'}}");

    assertThat(project.compile().files()).containsExactlyEntriesOf(project.compile().files());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void anyKeysAndTextsCompileAndComeBack(long seed) {
    Random random = new Random(seed);
    Map<String, String> texts = new HashMap<>();
    project.options(STRICTEST).file("en.yml", "en: " + mapping(random, "", 0, texts));
    Map<String, String> calls = new TreeMap<>();
    collectCalls(project.analyse().catalog().root(), "Messages", calls);

    assertThat(project.compile().warnings()).isEmpty();
    assertThat(calls.keySet()).isEqualTo(texts.keySet());
    assertThat(
            project
                .options("-Xdoclint/package:-app", "-Xlint:-missing-explicit-ctor")
                .eval(calls.values().toArray(String[]::new)))
        .isEqualTo(calls.keySet().stream().map(texts::get).toList());
  }

  private static String mapping(
      Random random, String parent, int depth, Map<String, String> texts) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    Set<String> spellings = new HashSet<>();
    for (int i = 0; i < (depth == 0 ? 60 : 4); i++) {
      String name = pieces(random, 1 + random.nextInt(2));
      // Only keys that differ in nothing but their punctuation may collide.
      if (spellings.add(JavaNames.exactMethod(name, depth == 0))) {
        String key = Keys.join(parent, name);
        if (depth < 3 && random.nextInt(3) == 0) {
          members.add(quote(name) + ": " + mapping(random, key, depth + 1, texts));
        } else {
          String text =
              pieces(random, random.nextInt(8)) + (random.nextBoolean() ? "%{x} 5% " : "");
          texts.put(key, text);
          members.add(quote(name) + ": " + quote(text.replace("%", "%%")));
        }
      }
    }
    return members.toString();
  }

  private static String pieces(Random random, int count) {
    return random.ints(count, 0, PIECES.size()).mapToObj(PIECES::get).collect(joining());
  }

  private static String quote(String text) {
    return text.codePoints().mapToObj("\\U%08X"::formatted).collect(joining("", "\"", "\""));
  }

  private static void collectCalls(
      Accessor.Namespace namespace, String receiver, Map<String, String> calls) {
    for (Accessor member : namespace.members()) {
      String call = receiver + "." + member.name() + "()";
      if (member instanceof Accessor.Namespace inner) {
        collectCalls(inner, call, calls);
      } else {
        calls.put(member.key(), call);
      }
    }
  }

  @Test
  void classFilesSuitEveryFileSystem() {
    String deep = "{a_rather_long_name: ".repeat(64) + "deep" + "}".repeat(64);
    project.file(
        "en.yml",
        "en: {ab: {x: 1}, a_b: {x: 2}, 名前: {x: 3}, "
            + "k".repeat(900)
            + ": {x: 4}, d: "
            + deep
            + "}");
    Build build =
        project.compile(
            "Messages.ab().x() + Messages.aB().x() + Messages.名前().x()",
            "Messages.d()" + ".aRatherLongName()".repeat(64));

    assertThat(build.results()).containsExactly("123", "deep");
    assertThat(build.files().keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("\\p{ASCII}{1,250}"));
  }

  @Test
  void fifteenThousandKeysAndAHundredKilobytesFit() {
    String keys =
        IntStream.range(0, 15_000)
            .mapToObj(i -> "    key_" + i + ": Text " + i + " %{name}\n")
            .collect(joining());
    project.file("en.yml", "en:\n  long: " + "é".repeat(100_000) + "\n  many:\n" + keys);

    assertThat(project.eval("Messages.many().key14999(\"x\")", "Messages.long_()"))
        .containsExactly("Text 14999 x", "é".repeat(100_000));
  }
}
