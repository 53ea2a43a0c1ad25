package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Translator;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Modules that reword and translate the texts of a compiled library. */
class LibraryTextsTest {
  private static final String EXTENDS = "@Translations(extending = lib.Messages.class)";
  private static final String FILE = "META-INF/phrasebook/lib.Messages.phrasebook";
  private static final String TEXTS =
      """
      en:
        title: Invoice
        heading: :title
        due: "%{name} owes %{sum}"
        items: {one: One item, other: "%{count} items"}
        note_html: <b>Note</b>
        # @format items: message(items), title: message(title)
        summary: "%{title} with %{items}"
      de:
        title: Rechnung
        due: "%{name} schuldet %{sum}"
      """;

  @TempDir Path root;

  @Test
  void folderTurnsOnAFlagOfTheLibrary() throws Exception {
    library(TEXTS);
    write("app/locales/locale.yml", "always_use_message_format: true");
    application(
        "app",
        EXTENDS,
        "en: {title: Ada's}",
        "Messages.translator().bundle().getString(\"title\")");

    assertThat(run("app", "lib")).containsExactly("Ada''s");
  }

  @Test
  void rewordingKeepsTheMethodOfALibrarysFormat() throws Exception {
    Path shows =
        write(
            "lib/Shows.java",
            "package lib; public class Shows { public static String tag(int n, java.util.Locale in) { return in + \"#\" + n; } }");
    library("en:\n  # @format id: lib.Shows::tag\n  order: \"Order %{id}\"", shows);
    application("app", EXTENDS, "de: {order: \"Auftrag %{id}\"}", "Messages.in(\"de\").order(7)");

    assertThat(run("app", "lib")).containsExactly("Auftrag de#7");
  }

  @Test
  void folderRewordsAndAddsLanguages() throws Exception {
    library(TEXTS);
    String output =
        application(
            "app",
            EXTENDS,
            """
            en: {title: Bill}
            de: {due: "%{sum} von %{name}"}
            pl:
              items: {one: Rzecz, few: "%{count} rzeczy", many: "%{count} rzeczy", other: x}
              summary: "%{items} (%{title})"
            """,
            "Messages.title()",
            "Messages.heading()",
            "Messages.in(\"de\").title()",
            "Messages.in(\"de\").due(\"Ada\", 5)",
            "Messages.in(\"pl\").summary(3)",
            "Messages.in(\"pl\").translator().translate(\"title\")");

    assertThat(output).doesNotContain("error").contains("pl lacks 3 keys");
    assertThat(run("app", "lib"))
        .containsExactly("Bill", "Bill", "Rechnung", "5 von Ada", "3 rzeczy (Bill)", "Bill");
    assertThat(root.resolve("app/out/app/Messages.class")).doesNotExist();
    assertThat(
            root.resolve(
                "app/out/META-INF/native-image/dev.phrasebook/extending-lib.Messages/resource-config.json"))
        .content()
        .contains(FILE);
  }

  @Test
  void whatTheLibraryShowsUnescapedStaysSafe() throws Exception {
    write("lib/templates/page.html", "[(#{title})]");
    library("en: {title: Invoice, hint: Hint}");
    String output =
        application(
            "app",
            EXTENDS,
            """
            de: {title: <script>go()</script>}
            fr:
              title: :hint
              hint: Astuce
            fr-CA: {hint: <script>go()</script>}
            """,
            "Messages.in(\"de\").title()",
            "Messages.in(\"fr\").title()",
            "Messages.in(\"fr-CA\").title()");

    assertThat(output).contains("[unescaped-text] de.title");
    assertThat(run("app", "lib")).containsExactly("Invoice", "Astuce", "Invoice");
  }

  @Test
  void liveOverrideComesFirstAndItsRemovalBringsTheRewordingBack() throws Exception {
    library(TEXTS);
    String put =
        """
        ((java.util.function.Supplier<String>) () -> {
          Messages.translator().overrides().put(Wording.of(java.util.Locale.ENGLISH, "title", %s));
          return Messages.title();
        }).get()
        """;
    application(
        "app",
        EXTENDS,
        "en: {title: Bill}",
        put.formatted("\"Live\""),
        put.formatted("java.util.Map.of()"));
    assertThat(run("app", "lib")).containsExactly("Live", "Bill");
  }

  @Test
  void everyLocaleIsCheckedAsTranslation() throws Exception {
    library(TEXTS);
    assertThat(
            application(
                "app",
                EXTENDS,
                """
                en:
                  titel: Bill
                  due: "%{nome}"
                  note_html: <script>x</script>
                  title: :heading
                fr: {items: [a]}
                """))
        .contains(
            "[extra-key] en.titel is no key of lib.Messages.",
            "[unknown-placeholder] en.due",
            "[unsafe-html] en.note_html",
            "[bad-link] en.title links in a circle",
            "[shape-mismatch] fr.items");
  }

  @Test
  void lenientBuildKeepsTheLibrarysTextInPlaceOfBrokenOne() throws Exception {
    library(TEXTS);
    application(
        "app",
        "@Translations(extending = lib.Messages.class, lenient = true)",
        "en: {due: '%{nome}'}",
        "Messages.due(\"Ada\", 5)");
    assertThat(run("app", "lib")).containsExactly("Ada owes 5");
  }

  @Test
  void wrongAnnotationsAreRefusedByName() throws Exception {
    library(TEXTS);
    assertThat(application("a", "@Translations(extending = String.class)", ""))
        .contains("java.lang.String, which is no catalogue");
    assertThat(application("b", "@Translations(extending = Absent.class)", ""))
        .contains("extending names no compiled class");
    assertThat(application("c", EXTENDS + EXTENDS, "")).contains("extends lib.Messages twice");
    assertThat(application("d", EXTENDS.replace(")", ", defaultLocale = \"de\")"), ""))
        .contains("the library decides the default locale");
  }

  @Test
  void firstModuleOnTheClassPathWinsKeyByKey() throws Exception {
    library(TEXTS);
    application("brand", EXTENDS, "en: {title: Brand, due: Pay}");
    application("app", EXTENDS, "en: {title: App}", "Messages.title()", "Messages.due(1, 2)");
    assertThat(run("app", "brand", "lib")).containsExactly("App", "Pay");
  }

  @Test
  void anotherVersionOfTheLibraryKeepsWhatFitsAndLogsTheRest() throws Exception {
    library("en: {a: '%{x} %{y}', b: '%{x}', gone: G, c: C, d: D}");
    application(
        "app",
        EXTENDS,
        "en:\n  a: '%{x} and %{y}'\n  b: 'B %{x}'\n  gone: H\n  c: :d\n",
        "Messages.translator().translate(\"a\", java.util.Map.of(\"x\", 1, \"y\", 2))",
        "Messages.translator().translate(\"b\", java.util.Map.of(\"z\", 3))",
        "Messages.c()");
    library("en: {first: F, a: '%{y} %{x}', b: '%{z}', c: C, d: D}");

    List<String> lines = new ArrayList<>();
    Logger log = Logger.getLogger("dev.phrasebook");
    Handler handler =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord line) {
            lines.add(line.getMessage());
          }
        };
    log.addHandler(handler);
    try {
      assertThat(run("app", "lib")).containsExactly("1 and 2", "3", "D");
    } finally {
      log.removeHandler(handler);
    }
    assertThat(String.join("\n", lines)).contains("en.b ", "en.gone is no longer a key");
  }

  @Test
  void damagedFileIsNamed() throws Exception {
    library(TEXTS);
    application("app", EXTENDS, "en: {title: Bill}", "Messages.title()");
    Path file = root.resolve("app/out").resolve(FILE);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 20));
    assertThatThrownBy(() -> run("app", "lib")).hasMessageContaining(FILE + " is damaged");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void libraryOfEarlierReleaseShowsTheTexts(int release) throws Exception {
    Path generated =
        Path.of("../tests/compatibility/src/test/resources/releases/" + release + "/generated");
    Path classes = Files.createDirectories(root.resolve("lib/out/com/example"));
    try (Stream<Path> files = Files.list(generated)) {
      for (Path file : files.toList()) {
        Files.copy(file, classes.resolve(file.getFileName()));
      }
    }
    compile("lib", List.of("-proc:none", "-cp", runtime()), classes.resolve("Messages.java"));
    application(
        "app",
        "@Translations(extending = com.example.Messages.class)",
        "en: {title: Tea house}\nfr: {greeting: 'Salut %{name}'}",
        "com.example.Messages.heading()",
        "com.example.Messages.in(\"fr\").greeting(\"Ada\", \"x\")");
    assertThat(run("app", "lib")).containsExactly("Tea house", "Salut Ada");
  }

  @Test
  void worksOnTheModulePath() throws Exception {
    String path = String.join(File.pathSeparator, runtime(), out("lib"), out("app"));
    write("lib/locales/en.yml", TEXTS);
    write("app/locales/en.yml", "en: {title: Bill}");
    Files.createDirectories(Path.of(out("app")));
    compile(
        "lib",
        List.of("-p", runtime()),
        write(
            "lib/module-info.java",
            "module lib { requires transitive dev.phrasebook; exports lib; }"),
        write("lib/Lib.java", "package lib; @dev.phrasebook.Translations class Lib {}"));
    String output =
        compile(
            "app",
            List.of("-p", runtime() + File.pathSeparator + out("lib")),
            write("app/module-info.java", "module app { requires lib; }"),
            write(
                "app/Main.java",
                "package app; import dev.phrasebook.*; "
                    + EXTENDS
                    + " class Main { public static void main(String[] a) { System.out.print(lib.Messages.title()); } }"));
    assertThat(output).doesNotContain("error");

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process = new ProcessBuilder(java, "-p", path, "-m", "app/app.Main").start();
    assertThat(process.getInputStream()).hasContent("Bill");
  }

  @Test
  void aMergedJarKeepsTheTextsOfEachModuleAndTheFirstWins() throws Exception {
    library(TEXTS);
    application("app", EXTENDS, "en: {title: Bill}", "Messages.title()", "Messages.due(1, 2)");
    write("part/locales/en.yml", "en: {title: Account, due: '%{name} pays %{sum}'}");
    compile(
        "part",
        List.of("-cp", runtime() + File.pathSeparator + out("lib")),
        write(
            "part/Part.java",
            "package part; import dev.phrasebook.*; " + EXTENDS + " class Part {}"));

    assertThat(run(merged("app", "part", "lib"))).containsExactly("Bill", "1 pays 2");
  }

  @Test
  void aRelocatedLibraryKeepsTheTextsForItsVersion() throws Exception {
    library(TEXTS);
    application("app", EXTENDS, "en: {title: Bill}");
    relocate(TEXTS);
    assertThat(run(merged("moved", "app"))).containsExactly("Bill");
  }

  @Test
  void aRelocatedLibraryOfAnotherVersionWarns() throws Exception {
    library(TEXTS);
    application("app", EXTENDS, "en: {title: Bill}");
    relocate("en: {title: Invoice}");
    List<String> log = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.phrasebook");
    logger.setFilter(entry -> !log.add(entry.getMessage()));
    try {
      assertThat(run(merged("moved", "app"))).containsExactly("Invoice");
    } finally {
      logger.setFilter(null);
    }
    assertThat(log).singleElement().asString().contains(FILE, "do not relocate");
  }

  /** Compiles the library and its caller as relocation leaves them: in another package. */
  private void relocate(String texts) throws Exception {
    write("moved/locales/all.yml", texts);
    compile(
        "moved",
        List.of("-cp", runtime()),
        write("moved/Lib.java", "package shaded.lib; @dev.phrasebook.Translations class Lib {}"),
        write(
            "moved/Main.java",
            """
            package app;
            public class Main implements java.util.function.Supplier<Object> {
              public Object get() { return java.util.List.of(shaded.lib.Messages.title()); }
            }
            """));
  }

  /** Makes one jar, in which the first file of each name stays. */
  private String merged(String... modules) throws IOException {
    Path jar = root.resolve("merged.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      for (String module : modules) {
        Path classes = Path.of(out(module));
        try (Stream<Path> files = Files.walk(classes)) {
          for (Path file :
              files.sorted(Comparator.comparing(each -> each.toString().length())).toList()) {
            Path entry = zip.getPath("/" + classes.relativize(file));
            if (Files.notExists(entry)) {
              Files.copy(file, entry);
            }
          }
        }
      }
    }
    return jar.toString();
  }

  private void library(String texts, Path... more) throws Exception {
    write("lib/locales/all.yml", texts);
    Path source = write("lib/Lib.java", "package lib; @dev.phrasebook.Translations class Lib {}");
    Path[] sources = Stream.concat(Stream.of(source), Stream.of(more)).toArray(Path[]::new);
    assertThat(compile("lib", List.of("-cp", runtime()), sources)).doesNotContain("error");
  }

  /** Compiles a module against the library, and returns the compiler's output. */
  private String application(String module, String annotation, String texts, String... calls)
      throws Exception {
    write(module + "/locales/all.yml", texts);
    String source =
        """
        package app;
        import dev.phrasebook.*;
        import java.util.List;
        %s
        %s public class Main implements java.util.function.Supplier<List<String>> {
          public List<String> get() { return List.of(%s); }
        }
        """
            .formatted(
                Files.exists(root.resolve("lib/Lib.java")) ? "import lib.Messages;" : "",
                annotation,
                String.join(", ", calls));
    return compile(
        module,
        List.of("-cp", runtime() + File.pathSeparator + out("lib")),
        write(module + "/Main.java", source));
  }

  private String compile(String module, List<String> paths, Path... sources) throws IOException {
    Files.createDirectories(Path.of(out(module)));
    List<String> options = new ArrayList<>(paths);
    options.addAll(List.of("-d", out(module), "-Aphrasebook.root=" + root.resolve(module)));
    options.addAll(List.of("-s", Files.createTempDirectory(root, "generated").toString()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(output, files, null, options, null, files.getJavaFileObjects(sources));
      task.setProcessors(List.of(new TranslationsProcessor()));
      task.call();
    }
    return output.toString().replace(root.toString(), "");
  }

  private List<String> run(String... classPath) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String module : classPath) {
      urls.add(Path.of(module.endsWith(".jar") ? module : out(module)).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader())) {
      Supplier<?> main = (Supplier<?>) loader.loadClass("app.Main").getConstructor().newInstance();
      return ((List<?>) main.get()).stream().map(String::valueOf).toList();
    }
  }

  private String out(String module) {
    return root.resolve(module).resolve("out").toString();
  }

  private static String runtime() throws Exception {
    return Path.of(Translator.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        .toString();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }
}
