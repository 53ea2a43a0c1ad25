package dev.phrasebook.gradle;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds one project again and again with the Gradle on the PATH, from the packaged artifacts. */
class GradleBuildIT {
  private static final String VERSION = System.getProperty("phrasebook.version");
  private static final String GERMAN = "app/src/main/resources/locales/de.yml";
  private static final String TEMPLATE = "app/src/main/resources/templates/page.html";
  private static final String CALLER = "app/src/main/java/shop/App.java";
  private static final String ANNOTATED = "app/src/main/java/shop/package-info.java";
  private static final String BUNDLE = "app/src/main/resources/messages.properties";
  private static final String TEST_TEXTS = "app/fixtures/en.yml";

  @TempDir static Path folder;
  private static Path gradle;
  private static Path project;

  @BeforeAll
  static void setUp() throws Exception {
    gradle = Programs.find("gradle");
    project = folder.resolve("my shop");
    publish("phrasebook-parent", "../../pom.xml", ".pom");
    publish("phrasebook-runtime", "../../runtime/pom.xml", ".pom");
    publish("phrasebook-analysis", "../../analysis/pom.xml", ".pom");
    publish("phrasebook-code", "../../code/pom.xml", ".pom");
    publish("phrasebook-processor", "../../processor/dependency-reduced-pom.xml", ".pom");
    publish("phrasebook-cli", "../cli/pom.xml", ".pom");
    publish("phrasebook-cli", "../cli/target/phrasebook.jar", "-all.jar");
    publish("phrasebook-gradle-plugin", "pom.xml", ".pom");
    publish("dev.phrasebook.gradle.plugin", "marker/pom.xml", ".pom");
    for (Path module :
        Stream.of(
                "../../runtime",
                "../../analysis",
                "../../code",
                "../../processor",
                "../gradle-plugin")
            .map(Path::of)
            .toList()) {
      String name = "phrasebook-" + module.getFileName();
      publish(name, module + "/target/" + name + "-" + VERSION + ".jar", ".jar");
    }
    // Maven's own repository has the BOMs that the poms import.
    write(
        "settings.gradle",
        """
        pluginManagement {
          [repositories, settings.dependencyResolutionManagement.repositories].each {
            it.maven { url = '%s' }
            it.maven { url = '%s'; content { excludeGroup 'dev.phrasebook' } }
          }
        }
        include 'app', 'other', 'first', 'second', 'bare'
        buildCache.local.directory = file('cache')
        """
            .formatted(
                folder.resolve("repository").toUri(),
                Path.of(System.getProperty("phrasebook.repository")).toUri()));
    write(
        "gradle.properties",
        """
        org.gradle.configuration-cache=true
        org.gradle.warning.mode=fail
        org.gradle.daemon.idletimeout=60000
        org.gradle.vfs.watch=false
        org.gradle.jvmargs=-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
        """);
    String plugins = "plugins { id 'dev.phrasebook' version '" + VERSION + "' }\n";
    write("other/build.gradle", plugins);
    write(
        "app/build.gradle",
        plugins
            + """
        tasks.register('run', JavaExec) { classpath = sourceSets.test.runtimeClasspath; mainClass = 'probe.Probe' }
        processResources.dependsOn tasks.register('stamp', WriteProperties) {
          destinationFile = file('src/main/resources/version.properties')
          property('built', providers.fileContents(layout.projectDirectory.file('date.txt')).asText)
        }
        """);
    write("app/date.txt", "Monday");
    writeNamedModules(plugins);
    write(
        "bare/build.gradle",
        """
        plugins { id 'java' }
        dependencies {
          implementation 'dev.phrasebook:phrasebook-runtime:%1$s'
          annotationProcessor 'dev.phrasebook:phrasebook-processor:%1$s'
        }
        """
            .formatted(VERSION));
    write(
        "app/src/main/resources/locales/en.yml",
        "en:\n  cart:\n    title: Cart of %{name}\n    empty: Empty\n");
    write("app/src/main/resources/locales/locale.yml", "checks: {unknown-key: error}\n");
    write(
        "app/src/test/java/probe/Probe.java",
        """
        package probe;

        @dev.phrasebook.Translations(path = "fixtures")
        class Probe {
          public static void main(String[] args) {
            System.out.println(shop.App.title() + "; " + Messages.word());
          }
        }
        """);
    restoreSources();
    assertThat(succeeds(":app:run"))
        .contains("Korb von Ada; one", "Configuration cache entry stored");
  }

  /** The second takes its texts from a root that a provider names. */
  private static void writeNamedModules(String plugins) throws IOException {
    write("first/build.gradle", plugins + "apply plugin: 'java-library'");
    write(
        "second/build.gradle",
        plugins
            + """
        apply plugin: 'application'
        application { mainModule = 'second'; mainClass = 'second.Main' }
        dependencies { implementation project(':first') }
        sourceSets.main.resources.srcDir 'texts'
        class Root implements CommandLineArgumentProvider {
          @Input String folder
          Iterable<String> asArguments() { ["-Aphrasebook.root=$folder"] }
        }
        compileJava.options.compilerArgumentProviders.add(new Root(folder: file('texts').path))
        """);
    write(
        "first/src/main/java/module-info.java",
        "module first { requires transitive dev.phrasebook; exports first; }");
    write(
        "first/src/main/java/first/package-info.java",
        "@dev.phrasebook.Translations package first;");
    write("first/src/main/resources/locales/en.yml", "en: {hi: Hello}");
    write("second/src/main/java/module-info.java", "module second { requires first; }");
    write(
        "second/src/main/java/second/Main.java",
        """
        package second;

        @dev.phrasebook.Translations
        public class Main {
          public static void main(String[] args) {
            System.out.println(first.Messages.hi() + ", " + Messages.who() + " in " + Main.class.getModule());
          }
        }
        """);
  }

  private static void startFromAGoodBuild() throws Exception {
    restoreSources();
    succeeds(":app:run");
  }

  private static void restoreSources() throws IOException {
    write(ANNOTATED, "@dev.phrasebook.Translations package shop;");
    write(GERMAN, "de:\n  cart:\n    title: Korb von %{name}\n");
    write(TEMPLATE, "<p th:text=\"#{cart.empty}\" th:title=\"#{legacy}\"></p>");
    write(BUNDLE, "legacy=Old");
    write(TEST_TEXTS, "en: {word: one}");
    call("Messages.in(\"de\").cart().title(\"Ada\")");
  }

  @AfterAll
  static void stopTheDaemon() throws Exception {
    if (gradle != null) {
      succeeds("--stop");
      // It goes on writing to its home for a moment, and its log is named for its process.
      try (Stream<Path> files = Files.walk(folder.resolve("home/daemon"))) {
        for (String name :
            files
                .map(file -> file.toFile().getName())
                .filter(name -> name.endsWith(".out.log"))
                .toList()) {
          for (ProcessHandle daemon :
              ProcessHandle.of(Long.parseLong(name.replaceAll("\\D", ""))).stream().toList()) {
            daemon.onExit().completeOnTimeout(daemon, 5, SECONDS).get();
          }
        }
      }
    }
  }

  @Test
  void anUnchangedBuildCompilesNothing() throws Exception {
    startFromAGoodBuild();
    write("app/src/main/resources/static/app.js", "// no input of the processor");
    write("app/date.txt", "Tuesday");
    // With more workers, the inputs may be read while the stamp is half written, which compiles.
    assertThat(succeeds(":app:run", "--max-workers=1"))
        .contains(
            ":app:compileJava UP-TO-DATE",
            ":app:compileTestJava UP-TO-DATE",
            "Configuration cache entry reused");
    assertThat(project.resolve("app/build/resources/main/version.properties"))
        .content()
        .contains("Tuesday");
    assertThat(project.resolve("app/build/resources/main/locales/en.yml")).exists();
  }

  @Test
  void editedAndDeletedTextsShowInEachSourceSet() throws Exception {
    startFromAGoodBuild();
    write(TEST_TEXTS, "en: {word: two}");
    assertThat(succeeds(":app:run")).contains("Korb von Ada; two", ":app:compileJava UP-TO-DATE");

    write(GERMAN, "de:\n  cart:\n    title: Wagen von %{name}\n");
    assertThat(succeeds(":app:run")).contains("Wagen von Ada", "Configuration cache entry reused");

    Path catalog = project.resolve("app/build/classes/java/main/shop/Messages.de.phrasebook");
    assertThat(catalog).exists();
    Files.delete(project.resolve(GERMAN));
    assertThat(succeeds(":app:run")).contains("Cart of Ada", "Configuration cache entry reused");
    assertThat(catalog).doesNotExist();
  }

  @Test
  void aFaultFailsTheBuildAtItsPlace() throws Exception {
    startFromAGoodBuild();
    write(TEMPLATE, "<p th:text=\"#{cart.emty}\"></p>");
    assertThat(fails(":app:run")).contains("page.html:1:15: [unknown-key] cart.emty");

    restoreSources();
    write(GERMAN, "de:\n  cart:\n    title: Korb von %{nmae}\n");
    assertThat(fails(":app:run")).contains("de.yml:3:21: [unknown-placeholder]");

    restoreSources();
    write(BUNDLE, "renamed=Old");
    assertThat(fails(":app:run")).contains("[unknown-key] legacy");
  }

  @Test
  void anEditToACallerAloneIsCheckedAndLeavesNoPassInTheBuildCache() throws Exception {
    startFromAGoodBuild();
    call("Messages.translator().translate(\"cart.emty\")");
    assertThat(fails(":app:jar", "--build-cache"))
        .contains("App.java:1: error: [unknown-key] cart.emty");
    assertThat(fails(":app:clean", ":app:jar", "--build-cache"))
        .contains("[unknown-key] cart.emty");
  }

  @Test
  void withoutThePluginTooTheChecksSeeAllSources() throws Exception {
    String annotated = "package bare; @dev.phrasebook.Translations class App {}";
    String caller =
        "package web; class Page { String title(dev.phrasebook.Translator t) { return t.translate(\"title\"); } }";
    write("bare/src/main/resources/locales/en.yml", "en: {title: Cart}");
    write("bare/src/main/resources/locales/locale.yml", "checks: {unused-key: error}");
    write("bare/src/main/java/bare/App.java", annotated);
    write("bare/src/main/java/web/Page.java", caller);
    succeeds(":bare:classes");

    write("bare/src/main/java/bare/App.java", annotated + " // A comment.");
    succeeds(":bare:classes");

    write("bare/src/main/java/web/Page.java", "package web; class Page {}");
    assertThat(fails(":bare:classes")).contains("[unused-key]");
  }

  @Test
  void aSourceSetWithoutTheAnnotationIsCompiledIncrementally() throws Exception {
    write("other/src/main/java/A.java", "class A {}");
    write("other/src/main/java/B.java", "class B {}");
    succeeds(":other:classes");

    write("other/src/main/java/B.java", "class B { int size; }");
    assertThat(succeeds(":other:classes", "--info"))
        .contains("Incremental compilation of 1 classes");
  }

  @Test
  void namedModulesStartTogetherAndFollowARootFromAProvider() throws Exception {
    write("second/texts/locales/en.yml", "en: {who: Ada}");
    assertThat(succeeds(":second:run")).contains("Hello, Ada in module second");

    write("second/texts/locales/en.yml", "en: {who: Grace}");
    assertThat(succeeds(":second:run"))
        .contains("Hello, Grace in module second", "Configuration cache entry reused");
  }

  @Test
  void tasksRunTheTool() throws Exception {
    restoreSources();
    assertThat(succeeds(":app:phrasebookExport", ":other:phrasebookExport"))
        .contains("Skipped :other:phrasebookExport");
    assertThat(project.resolve("app/build/translations/de.xliff")).content().contains("Korb von");

    assertThat(succeeds(":app:phrasebookTranslate", "--args=--dry-run")).contains("Would send ");
    assertThat(fails(":app:phrasebookMissing")).contains("cart.empty");
    assertThat(fails(":app:phrasebookMissing"))
        .contains("cart.empty", "Configuration cache entry reused");

    String args = "--args=cart.title cart.heading --dry-run";
    assertThat(fails("phrasebookRename", args)).contains("Run one of");
    assertThat(succeeds(":app:phrasebookRename", args)).contains("de.yml", "App.java");
    assertThat(project.resolve("app/build/phrasebook-arguments.txt"))
        .content()
        .contains("--root=", "--class-path=", "phrasebook-runtime");
  }

  private static void call(String expression) throws IOException {
    write(
        CALLER,
        "package shop; public class App { public static Object title() { return "
            + expression
            + "; } }");
  }

  private static void publish(String artifact, String file, String ending) throws IOException {
    Path target = folder.resolve(Path.of("repository/dev/phrasebook", artifact, VERSION));
    Files.copy(
        Path.of(file), Files.createDirectories(target).resolve(artifact + "-" + VERSION + ending));
  }

  private static void write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    Files.writeString(project.resolve(name), text);
  }

  private static String succeeds(String... arguments) throws Exception {
    return run(0, arguments);
  }

  private static String fails(String... arguments) throws Exception {
    return run(1, arguments);
  }

  private static String run(int status, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(gradle.toString(), "--offline", "--console=plain"));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("gradle.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("GRADLE_USER_HOME", folder.resolve("home").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, MINUTES)).as("%s ended", command).isTrue();
    } finally {
      process.destroy();
    }
    String output = Files.readString(log);
    assertThat(process.exitValue()).as(output).isEqualTo(status);
    return output;
  }
}
