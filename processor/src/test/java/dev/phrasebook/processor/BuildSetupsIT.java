package dev.phrasebook.processor;

import static dev.phrasebook.processor.Workspace.PROCESSOR;
import static dev.phrasebook.processor.Workspace.RUNTIME;
import static dev.phrasebook.processor.Workspace.path;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.phrasebook.analysis.Analysis;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class BuildSetupsIT {
  private static final String YAML =
      "{en: {hi: 'Hi %{name} %{mood}'}, de: {hi: 'Hallo %{name} %{mood}'}}";
  private static final String CALL = "Messages.in(\"de\").hi(name, mood)";

  @TempDir Path root;
  private Workspace workspace;

  @BeforeEach
  void start() {
    workspace = new Workspace(root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      module/src/main/java | module/target/classes          | module/src/main/resources/locales
      module/src/test/java | module/target/test-classes     | module/src/test/resources/locales
      module/src/main/java | module/build/classes/java/main | module/src/main/resources/locales
      module/generated     | module/build/classes/java/e2e  | module/src/e2e/resources/locales
      module/src/main/java | module/target/classes          | module/locales
      src                  | out                            | src/locales
      src                  | out                            | locales
      """)
  void theFolderIsFoundInEachLayout(String sources, String output, String locales)
      throws Exception {
    workspace.program(sources, "app", CALL);
    workspace.write(locales + "/all.yml", YAML);
    workspace.write(output + "/locales/stale.yml", "[ a copy that was deleted from the sources");

    assertThat(workspace.javac(sources, output, "-Xlint:all", "-Werror").succeeded()).isEmpty();
    assertThat(runMain(output)).isEqualTo("Hallo N M");
  }

  @Test
  void aNamedModuleRunsFromItsJar() throws Exception {
    workspace.program("src", "app", CALL);
    workspace.write("src/module-info.java", "module app { requires dev.phrasebook; }");
    workspace.write("locales/all.yml", YAML);

    assertThat(workspace.javac("src", "out", "-p", RUNTIME, "-Xlint:all", "-Werror").succeeded())
        .isEmpty();
    workspace.run("jar", "-cf", "app.jar", "-C", "out", ".").succeeded();
    assertThat(
            workspace.run("java", "-p", path("app.jar", RUNTIME), "-m", "app/app.Main").succeeded())
        .isEqualTo("Hallo N M");
  }

  @Test
  void aRuntimeWithoutLocaleDataSaysSoOnce() throws Exception {
    String call = "Messages.in(\"%s\").sum(1234.5)";
    workspace.program(
        "src",
        "app",
        Stream.of("en", "pirate", "de", "fr").map(call::formatted).collect(joining(" + ")));
    workspace.write("src/module-info.java", "module app { requires dev.phrasebook; }");
    workspace.write("locales/en.yml", "en:\n  # @format total: number\n  sum: '%{total};'");
    workspace.javac("src", "out", "-p", RUNTIME).succeeded();
    String modules = path("out", RUNTIME);

    assertThat(
            workspace
                .run("java", "--limit-modules", "app", "-p", modules, "-m", "app/app.Main")
                .succeeded())
        .containsOnlyOnce("jdk.localedata")
        .contains("no locale data for de,");
    assertThat(workspace.run("java", "-p", modules, "-m", "app/app.Main").succeeded())
        .startsWith("1,234.5;1,234.5;1.234,5;");
  }

  @Test
  void severalModulesCompileAtOnceEachWithItsOwnFolder() throws Exception {
    workspace.program("src/lib/main/java", "lib", "name + mood");
    workspace.write(
        "src/lib/main/java/module-info.java",
        "module lib { requires dev.phrasebook; exports lib; }");
    workspace.write("src/lib/main/resources/locales/en.yml", "en: {hi: Library}");
    workspace.program("src/app/main/java", "app", CALL + " + \" \" + lib.Messages.hi()");
    workspace.write(
        "src/app/main/java/module-info.java",
        "module app { requires dev.phrasebook; requires lib; }");
    workspace.write("src/app/main/resources/locales/all.yml", YAML);

    assertThat(
            workspace
                .javac("src", "out", "-p", RUNTIME, "--module-source-path", "src/*/main/java")
                .succeeded())
        .isEmpty();
    assertThat(workspace.run("java", "-p", path("out", RUNTIME), "-m", "app/app.Main").succeeded())
        .isEqualTo("Hallo N M Library");
  }

  @Test
  void aLibraryAndAnApplicationEachKeepTheirOwnMessages() throws Exception {
    workspace.program("library/src/main/java", "lib", "name + mood");
    workspace.write(
        "library/src/main/resources/locales/all.yml", "{en: {hi: Library}, de: {hi: Bibliothek}}");
    workspace.javac("library", "library/target/classes").succeeded();
    workspace
        .run(
            "jar",
            "-cf",
            "lib.jar",
            "-C",
            "library/target/classes",
            ".",
            "-C",
            "library/src/main/resources",
            ".")
        .succeeded();
    workspace.program(
        "shop/src/main/java",
        "app",
        "dev.phrasebook.I18n.withLocale(java.util.Locale.GERMAN, () -> Messages.hi(name, mood) + \" \" + lib.Messages.hi())");
    workspace.write("shop/src/main/resources/locales/all.yml", YAML);
    workspace.javac("shop", "shop/target/classes", "-cp", path(RUNTIME, "lib.jar")).succeeded();
    workspace.run("jar", "-cf", "shop.jar", "-C", "shop/target/classes", ".").succeeded();

    assertThat(runMain(path("lib.jar", "shop.jar"))).isEqualTo("Hallo N M Bibliothek");
  }

  @Test
  void ecjGeneratesReportsAndSkipsTheChecksOfCalls() throws Exception {
    workspace.program("module/src/main/java", "app", "Messages.in(\"de\").hi(mood, name)");
    Path yaml = workspace.write("module/src/main/resources/locales/all.yml", YAML);

    assertThat(ecj().succeeded()).isEmpty();
    assertThat(runMain("module/target/classes")).isEqualTo("Hallo M N");

    Files.writeString(yaml, YAML.replace("Hallo %{name}", "Hallo %{nme}"));
    Workspace.Result broken = ecj();
    assertThat(broken.status()).isNotZero();
    assertThat(broken.output())
        .contains(
            "all.yml:1:50: [unknown-placeholder] de.hi uses %{nme}, which en does not supply. Did you mean %{name}?");
  }

  @Test
  void ecjGetsASourceInAscii() throws Exception {
    workspace.program("module/src/main/java", "app", "name + mood + Messages.hi()");
    workspace.write("module/src/main/resources/locales/en.yml", "en: {hi: Я}");

    assertThat(ecj().succeeded()).isEmpty();
    assertThat(workspace.sources(""))
        .filteredOn(name -> name.endsWith("Messages.java"))
        .singleElement()
        .satisfies(name -> assertThat(Path.of(name)).content().contains("&#1071;"));
  }

  private Workspace.Result ecj() throws Exception {
    String jar = jarOf(BatchCompiler.class);
    String classes = Files.createDirectories(root.resolve("module/target/classes")).toString();
    String generated = Files.createTempDirectory(root, "generated").toString();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-jar",
                jar,
                "-17",
                "-d",
                classes,
                "-s",
                generated,
                "-cp",
                RUNTIME,
                "-processorpath",
                PROCESSOR));
    arguments.addAll(workspace.sources("module/src"));
    return workspace.run("java", arguments.toArray(String[]::new));
  }

  @Test
  void jdk25CompilesChecksCallsAndRunsOnVirtualThreads() throws Exception {
    workspace = new Workspace(root, jdk25());
    workspace.write("locales/all.yml", YAML);
    workspace.program(
        "src",
        "app",
        """
        java.util.concurrent.CompletableFuture.supplyAsync(
            () -> dev.phrasebook.I18n.withLocale(java.util.Locale.GERMAN, () -> { Thread.yield(); return Messages.hi(mood, name); }),
            java.util.concurrent.Executors.newVirtualThreadPerTaskExecutor()).join()
        """);

    assertThat(workspace.javac("src", "out", "-Xlint:all").succeeded())
        .contains("[swapped-arguments]")
        .endsWith("1 warning");
    assertThat(runMain("out")).isEqualTo("Hallo M N");
  }

  private static Path jdk25() throws IOException {
    try (Stream<Path> installed =
        Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      Optional<Path> jdk =
          installed
              .filter(
                  home ->
                      home.getFileName().toString().matches(".*\\b25\\b.*")
                          && Files.isDirectory(home.resolve("bin")))
              .findFirst();
      assumeTrue(jdk.isPresent(), "no JDK 25 is installed beside this one");
      return jdk.get();
    }
  }

  @Test
  void nativeImageMetadataCoversEveryCatalogueFile() throws Exception {
    workspace.program("src", "app", CALL);
    workspace.write("locales/all.yml", YAML);
    workspace.javac("src", "out").succeeded();
    String json =
        Files.readString(
            root.resolve(
                "out/META-INF/native-image/dev.phrasebook/app.Messages/resource-config.json"));
    String pattern = json.replaceFirst("(?s).*\"pattern\": \"(.*)\".*", "$1").replace("\\\\", "\\");

    try (Stream<Path> files = Files.list(root.resolve("out/app"))) {
      assertThat(
              files.map(file -> "app/" + file.getFileName()).filter(name -> name.matches(pattern)))
          .containsExactlyInAnyOrder(
              "app/Messages.phrasebook",
              "app/Messages-keys.phrasebook",
              "app/Messages.en.phrasebook",
              "app/Messages.de.phrasebook");
    }
  }

  @Test
  void theJarsAreSmallAndSelfContained() throws Exception {
    List<String> entries = workspace.run("jar", "-tf", PROCESSOR).succeeded().lines().toList();

    assertThat(Files.size(Path.of(RUNTIME))).isLessThan(350_000);
    assertThat(entries)
        .doesNotContain("META-INF/gradle/incremental.annotation.processors")
        .filteredOn(name -> name.endsWith(".class"))
        .allMatch(name -> name.startsWith("dev/phrasebook/processor/"));
  }

  @Test
  void theProcessorHoldsEveryClassThatItRefersTo() throws Exception {
    assertThat(workspace.run("jdeps", "--missing-deps", PROCESSOR).succeeded().lines())
        .filteredOn(line -> line.startsWith(" "))
        .allMatch(line -> line.matches(".*-> (org.jspecify|com.google.(auto|errorprone))\\..*"));
  }

  @Test
  void theProcessorHasAStableModuleName() {
    assertThat(ModuleFinder.of(Path.of(PROCESSOR)).find("dev.phrasebook.processor")).isPresent();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theProcessorSharesAClassPathWithAnalysis(boolean processorFirst) throws Exception {
    workspace.program(
        "src",
        "app",
        """
        dev.phrasebook.analysis.Analysis.class.getProtectionDomain().getCodeSource().getLocation()
            + " " + Messages.in("de").hi(name, mood)
        """);
    workspace.write("locales/all.yml", YAML);
    String libraries = path(jarOf(Analysis.class), jarOf(Yaml.class), RUNTIME);
    String shared = processorFirst ? path(PROCESSOR, libraries) : path(libraries, PROCESSOR);

    workspace.javac("src", "out", "-cp", shared, "-processorpath", shared).succeeded();
    assertThat(runMain(path("out", shared)))
        .contains("analysis")
        .doesNotContain("phrasebook-processor")
        .endsWith("Hallo N M");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "11", "16"})
  void aTargetBelowJava17IsNamedAsTheCause(String release) throws Exception {
    workspace.program("src", "app", CALL);
    workspace.write("locales/all.yml", YAML);

    Workspace.Result build = workspace.javac("src", "out", "--release", release);

    assertThat(build.status()).isNotZero();
    assertThat(build.output())
        .contains("needs Java 17 or later, but this module is compiled for Java " + release + ".")
        .contains("1 error");
  }

  private static String jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private String runMain(String classPath) throws Exception {
    return workspace.run("java", "-cp", path(classPath, RUNTIME), "app.Main").succeeded();
  }
}
