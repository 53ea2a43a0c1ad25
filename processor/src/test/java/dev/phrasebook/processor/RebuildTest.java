package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Translations;
import dev.phrasebook.analysis.ContentHash;
import dev.phrasebook.analysis.confirm.Confirmation;
import dev.phrasebook.internal.message.Template;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds into folders on disk, where something is kept for the next build. */
class RebuildTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);
  private static final String GONE = "";

  private static final String ENGLISH =
      """
      en:
        hello: "Hello %{name}"
        move: "From %{from} to %{to}"
        files: {one: "A file", other: "%{count} files"}
        days: [Mon, Tue]
        menu: {open: Open, idle: Idle}
        start: :menu.open
        # @select size: app.Size
        size: {big: Big}
        # @args item: app.Item
        bought: "Bought %{item}"
      """;

  private static final String CALLER =
      """
      package app;
      class Caller {
        String move(String from, String to) { return Messages.in(java.util.Locale.UK).move(%s); }
        String open() { return Messages.menu().open(); }
      }
      """;

  /** For each file, the texts that it goes through, starting with the first. */
  private static final Map<String, List<String>> VERSIONS =
      new TreeMap<>(
          Map.of(
              "locales/en.yml",
              List.of(ENGLISH, ENGLISH.replace("Hello", "Howdy"), ENGLISH + "  more: \"\\ud800\""),
              "locales/de.yml",
              List.of("de:\n hello: Hallo %{nmae}\n only: Nur\n files: :menu.idle", "de: [", GONE),
              "locales/more/fr.json",
              List.of(GONE, "{\"fr\": {\"hello\": \"Salut %{name}\", \"days\": [1, 2, 3]}}"),
              "locales/locale.yml",
              List.of(
                  "checks: {unused-key: warning, unknown-key: warning}",
                  "checks: {unused-key: warning}\nignore: {unknown-key: ['*'], unused-key: [days]}",
                  GONE),
              "templates/page.html",
              List.of(
                  "<p th:utext='#{hello}'/>[[#{only}]][[#{files.one}]] [[#{days.1}]] [[#{days.2}]]",
                  "<p>[[#{helo}]] [[#{menu}]]",
                  "<script>go('[(#{start})]')</script>",
                  GONE),
              "src/Caller.java",
              List.of(CALLER.formatted("to, from"), CALLER.formatted("from, to")),
              "src/Item.java",
              List.of(
                  "package app; public class Item {}",
                  "package app; public class Item<T> {}",
                  GONE),
              "src/Size.java",
              List.of(
                  "package app; public enum Size {BIG}",
                  "package app; public enum Size {BIG, SMALL}"),
              "src/Object.java",
              List.of(GONE, "package app; class Object {}"),
              "src/package-info.java",
              Stream.of("lenient = true", "lenient = true, defaultLocale = \"de\"", "")
                  .map("@dev.phrasebook.Translations(%s) package app;"::formatted)
                  .toList()));

  /** Lines that a file may have or lack. Each bears on what some other file gives. */
  private static final List<String> LINES =
      """
      locales/en.yml|  a: "A %{x}"
      locales/en.yml|  a: "A %{x} %{y}"
      locales/en.yml|  b: B
      locales/en.yml|  b: Other words
      locales/en.yml|  b: Other''s words
      locales/en.yml|  b: {c: C}
      locales/en.yml|  e_html: "<b>E</b>"
      locales/en.yml|  f_html: :b
      locales/en.yml|  n: {one: One, title: T}
      locales/en.yml|  n.other: "%{count} more"
      locales/en.yml|  g: "<script>"
      locales/en.yml|  # A comment that moves the lines below it.
      locales/de.yml|  a: "A %{y}"
      locales/de.yml|  b: "<script>'"
      locales/de.yml|  hello: "Hallo %{nmae}"
      locales/de.yml|  e_html: "<i>E</i>"
      locales/de.yml|  size: {small: Klein}
      locales/de-AT.yml|  b: {c: C}
      locales/de-AT.yml|  hello: Servus
      locales/de-CH.yml|  b: B''s
      locales/de-CH.yml|  days: [Mo, Di, Mi]
      locales/fr.yml|  h_html: :g
      locales/fr.yml|  start: :b
      locales/ru.yml|  n: {one: "%{count} One"}
      locales/more/de.yml|  a: "Again %{x}"
      locales/more/both.yml|ru: {b: B}
      locales/more/both.yml|de-CH: {a: A}
      locales/pirate.yml|  b: Arr
      locales/en.yml|  pirate: {b: B}
      locales/it.yml|  a: [
      locales/locale.yml|fallbacks: {de-CH: de-AT}
      locales/locale.yml|checks: {missing-key: warning, extra-key: warning}
      templates/page.html|<p th:utext="#{b}"/>
      templates/page.html|<script>go('[(#{start})]')</script>
      """
          .lines()
          .toList();

  @TempDir Path root;
  private int cleanBuilds;

  private record Result(List<String> diagnostics, Map<Path, String> files) {}

  @BeforeEach
  void writeModule() throws IOException {
    for (String name : VERSIONS.keySet()) {
      write(name, 0);
    }
  }

  @Test
  void afterAnyChangeABuildEqualsACleanOne() throws IOException {
    List<String> names = new ArrayList<>(VERSIONS.keySet());
    Random random = new Random(15);
    Collections.shuffle(names, random);
    // Each version of each file differs in that file alone from a build that was kept.
    for (String name : names) {
      for (int version = 0; version < VERSIONS.get(name).size(); version++) {
        write(name, version);
        assertEqualsClean(name + " " + version);
      }
      write(name, 0);
    }
    for (int step = 0; step < 8; step++) {
      String name = names.get(random.nextInt(names.size()));
      write(name, random.nextInt(VERSIONS.get(name).size()));
      if (step % 2 == 0) {
        for (Path file : files(kept().getParent())) {
          byte[] bytes = Files.readAllBytes(file);
          bytes[random.nextInt(bytes.length)] ^= 1;
          Files.write(file, step % 4 == 0 ? bytes : Arrays.copyOf(bytes, bytes.length / 2));
        }
      }
      assertEqualsClean("step " + step);
    }
  }

  @Test
  void afterEachOfManyEditsABuildEqualsACleanOne() throws IOException {
    Random random = new Random(21);
    Set<String> present = new HashSet<>();
    Files.delete(root.resolve("src/Caller.java"));
    for (int step = 0; step < Integer.getInteger("edits", 60); step++) {
      String line = LINES.get(random.nextInt(LINES.size()));
      present.removeIf(each -> each.endsWith("[")); // Nothing is cached until it is mended.
      if (!present.remove(line)) {
        present.add(line);
      }
      writeLines(present);
      if (step % 10 == 0) {
        write("src/Size.java", random.nextInt(2));
      }
      assertThat(build("target/classes", "-proc:only"))
          .as("%s in %s", line, present)
          .isEqualTo(build("build/" + step + "/target/classes", "-proc:only"));
    }
  }

  private void writeLines(Set<String> present) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (String line : LINES) {
      String[] parts = line.split("\\|", 2);
      texts.merge(parts[0], present.contains(line) ? parts[1] + "\n" : "", String::concat);
    }
    for (String name : texts.keySet()) {
      Path file = root.resolve(name);
      String text = texts.get(name);
      Files.createDirectories(file.getParent());
      if (name.equals("locales/en.yml")) {
        Files.writeString(file, ENGLISH + text);
      } else if (text.isEmpty()) {
        Files.deleteIfExists(file);
      } else {
        String locale = file.getFileName().toString().replace(".yml", "");
        Files.writeString(file, text.startsWith(" ") ? locale + ":\n" + text : text);
      }
    }
  }

  @Test
  void aTranslationIsCheckedAgainOnlyWhenWhatItTranslatesChanges() throws IOException {
    Files.writeString(root.resolve("locales/de.yml"), "de: {hello: 'Hallo %{nmae}'}");
    rebuild();
    // A mark in the cached finding shows for as long as that is used.
    Path parts = kept().resolveSibling("app.Messages-parts");
    byte[] bytes = Files.readString(parts, ISO_8859_1).replace("nmae", "mark").getBytes(ISO_8859_1);
    int end = bytes.length - Long.BYTES;
    ContentHash hash = new ContentHash();
    hash.update(bytes, 0, end);
    Files.write(parts, ByteBuffer.wrap(bytes).putLong(end, hash.getValue()).array());

    write("locales/more/fr.json", 1);
    assertThat(rebuild().diagnostics().toString()).contains("%{mark}");
    Files.writeString(root.resolve("locales/en.yml"), ENGLISH + "  added: New");
    assertThat(rebuild().diagnostics().toString()).contains("%{mark}");
    write("locales/en.yml", 1);
    assertThat(rebuild().diagnostics().toString()).contains("%{nmae}").doesNotContain("%{mark}");
  }

  @Test
  void aRewordedSourceOutdatesATranslationThatStaysCached() throws IOException {
    Files.writeString(root.resolve("locales/de.yml"), "de: {menu: {open: Auf}}");
    rebuild();
    Path record = Path.of(folder("locales/.confirmed"), "de.txt");
    Files.writeString(record, confirmation("menu.open", "Open", "Auf"));
    assertThat(rebuild().diagnostics().toString()).doesNotContain("outdated");

    Files.writeString(root.resolve("locales/en.yml"), ENGLISH.replace("Open", "Close"));
    assertThat(rebuild().diagnostics().toString())
        .contains("[outdated-translation] de translates an earlier source in 1 key: de.menu.open");
    assertEqualsClean("reworded");
    assertThat(record).hasContent(confirmation("menu.open", "Open", "Auf"));

    Files.writeString(record, "=======\n", StandardOpenOption.APPEND);
    assertThat(rebuild().diagnostics().toString()).contains("de.txt:3:1: [syntax] A merge left");
    Files.writeString(record, confirmation("menu.open", "Close", "Auf"));
    assertThat(rebuild().diagnostics().toString()).doesNotContain("outdated", "[syntax]");
  }

  private static String confirmation(String key, String source, String translation) {
    return "# phrasebook confirmations, format 1\n%s %08x %08x\n"
        .formatted(
            key,
            Confirmation.checksum(Template.parse(source)),
            Confirmation.checksum(Template.parse(translation)));
  }

  @Test
  void aTemplateThatShowsAnotherKeyUnescapedChangesTheCatalogue() throws IOException {
    Result before = rebuild();
    Files.setLastModifiedTime(kept(), LONG_AGO);
    write("templates/page.html", 2);
    assertThat(rebuild()).isNotEqualTo(before);
    assertThat(Files.getLastModifiedTime(kept())).isNotEqualTo(LONG_AGO);

    Files.setLastModifiedTime(kept(), LONG_AGO);
    rebuild();
    assertThat(Files.getLastModifiedTime(kept())).isEqualTo(LONG_AGO);
  }

  @Test
  void anEditToJavaOrATemplateUsesWhatWasKeptAndIsStillChecked() throws IOException {
    write("src/Caller.java", 1);
    write("templates/page.html", 1);
    rebuild();
    Files.setLastModifiedTime(kept(), LONG_AGO);
    write("src/Caller.java", 0);
    write("templates/page.html", 0);

    assertThat(String.join("\n", rebuild().diagnostics()))
        .contains(
            "[unknown-placeholder] de.hello",
            "[swapped-arguments] en.move",
            "[wrong-arguments] hello",
            "[unescaped-text] hello",
            "[unknown-key] days.2",
            "[unused-key]")
        .doesNotContain("[unknown-key] only", "[unknown-key] files.one", "[unknown-key] days.1");
    assertThat(Files.getLastModifiedTime(kept())).isEqualTo(LONG_AGO);

    write("locales/en.yml", 1);
    rebuild();
    assertThat(Files.getLastModifiedTime(kept())).isNotEqualTo(LONG_AGO);
  }

  @Test
  void aBuildGoesOnWhereNothingCanBeKept() throws IOException {
    Files.createDirectories(root.resolve("target"));
    Files.writeString(root.resolve("target/phrasebook-cache"), "in the way");

    assertEqualsClean("a file in place of the folder");
  }

  @ParameterizedTest
  @CsvSource({
    "target/test-classes, target/generated, target/phrasebook-cache/test-classes",
    "build/classes/java/main, build/generated, build/phrasebook-cache/classes/java/main",
    "out, generated, generated/.phrasebook-cache",
    "out, , out/.phrasebook-cache"
  })
  void whatIsKeptLiesInTheBuildsOutput(String classes, String sources, String cache)
      throws IOException {
    List<String> options = new ArrayList<>(List.of("-proc:only", "-d", folder(classes)));
    if (sources != null) {
      options.addAll(List.of("-s", folder(sources)));
    }
    compile(options);

    assertThat(files(root))
        .filteredOn(file -> file.toString().contains("phrasebook-cache"))
        .containsExactly(
            root.resolve(cache).resolve("app.Messages"),
            root.resolve(cache).resolve("app.Messages-parts"),
            root.resolve(cache).resolve("app.Messages-templates"));
  }

  private void assertEqualsClean(String change) throws IOException {
    assertThat(rebuild()).as(change).isEqualTo(build("build/" + cleanBuilds++ + "/target/classes"));
  }

  private Path kept() {
    return root.resolve("target/phrasebook-cache/classes/app.Messages");
  }

  private Result rebuild() throws IOException {
    return build("target/classes");
  }

  /** Like a build tool, this first deletes what the last compilation wrote. */
  private Result build(String output, String... options) throws IOException {
    Path classes = Path.of(folder(output));
    for (Path file : files(classes)) {
      Files.delete(file);
    }
    List<String> diagnostics =
        compile(Stream.concat(Stream.of(options), Stream.of("-d", classes.toString())).toList());
    Map<Path, String> written = new TreeMap<>();
    for (Path file : files(classes)) {
      written.put(classes.relativize(file), Files.readString(file, ISO_8859_1));
    }
    return new Result(diagnostics, written);
  }

  private List<String> compile(List<String> outputOptions) throws IOException {
    List<String> options = new ArrayList<>(outputOptions);
    options.addAll(List.of("-Aphrasebook.root=" + root, "-cp", runtime()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      var sources = manager.getJavaFileObjectsFromPaths(files(root.resolve("src")));
      var task = javac.getTask(null, manager, collector, options, null, sources);
      task.setProcessors(List.of(new TranslationsProcessor()));
      task.call();
    }
    return collector.getDiagnostics().stream().map(Object::toString).toList();
  }

  /** Every version has the same time, so that only its content can tell it from another. */
  private void write(String name, int version) throws IOException {
    Path file = root.resolve(name);
    String text = VERSIONS.get(name).get(version);
    Files.createDirectories(file.getParent());
    if (text.equals(GONE)) {
      Files.deleteIfExists(file);
    } else {
      Files.setLastModifiedTime(Files.writeString(file, text), LONG_AGO);
    }
  }

  /** The tests' whole class path would make each compilation several times as slow. */
  private static String runtime() {
    String url = Translations.class.getProtectionDomain().getCodeSource().getLocation().toString();
    return Path.of(URI.create(url)).toString();
  }

  private String folder(String name) throws IOException {
    return Files.createDirectories(root.resolve(name)).toString();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
