package dev.phrasebook.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhrasebookPluginTest {
  private Project project;

  @BeforeEach
  void applyThePlugin(@TempDir Path folder) {
    Project root =
        ProjectBuilder.builder()
            .withProjectDir(folder.toFile())
            .withGradleUserHomeDir(new File("target/gradle-home"))
            .build();
    project = ProjectBuilder.builder().withParent(root).withName("app").build();
    project.getPluginManager().apply("dev.phrasebook");
    sets().forEach(set -> set.setCompileClasspath(project.files()));
  }

  @Test
  void aLibraryPassesTheRuntimeOn() {
    project.getPluginManager().apply("java-library");
    assertThat(dependencies("api")).containsExactly("phrasebook-runtime");
  }

  @Test
  void kaptTakesTheProcessorFromJavac() throws IOException {
    project.getConfigurations().create("kapt");
    project.getTasks().register("kaptKotlin");
    annotate("main", "");
    create("locales/en.yml");

    assertThat(dependencies("kapt")).containsExactly("phrasebook-processor");
    assertThat(dependencies("annotationProcessor")).isEmpty();
    assertThat(inputs("kaptKotlin")).containsExactly("locales/en.yml");
  }

  @Test
  void eachSourceSetHasTheInputsThatItsAnnotationsName() throws IOException {
    sets().create("admin").setCompileClasspath(project.files());
    annotate("main", "path = {\"config/locales\", \"../brand\"}");
    annotate("admin", "path = \"texts\", templates = {}");
    String[] main =
        create(
            "config/locales/en.yml",
            "../brand/shop/de.json",
            "src/main/resources/templates/cart.html");
    String[] both =
        create(
            "src/main/resources/i18n/messages_de.properties", "src/main/resources/application.yml");
    String[] admin = create("src/admin/resources/texts/en.yml");
    create("src/main/resources/static/app.js", "build/x.properties");

    assertThat(inputs("compileJava")).contains(main).contains(both).hasSize(5);
    assertThat(inputs("compileAdminJava")).contains(admin).contains(both).hasSize(3);
    assertThat(inputs("compileTestJava")).isEmpty();
  }

  @Test
  void aPathThatIsNoLiteralMayBeAnyResource() throws IOException {
    annotate("main", "path = Folders.TEXTS, defaultLocale = \"de\"");
    create("src/main/resources/texts/en.yml");

    assertThat(inputs("compileJava")).containsExactly("src/main/resources/texts/en.yml");
    assertThatThrownBy(() -> supplied("Check")).hasMessageContaining("Give --folder");
    ((ToolTask) project.getTasks().getByName("phrasebookPrune")).getFolder().set("texts");
    create("texts/de.yml");
    assertThat(supplied("Prune")).isEqualTo("prune texts --default-locale=de --annotations=src");
  }

  @Test
  void confirmationsAreCompiledAgainstButNotPackaged() throws IOException {
    annotate("main", "");
    String[] files =
        create("src/main/resources/locales/en.yml", "src/main/resources/locales/.confirmed/de.txt");

    assertThat(supplied("Confirm")).isEqualTo("confirm src/main/resources/locales");
    assertThat(inputs("compileJava")).containsExactlyInAnyOrder(files);
    assertThat(packaged()).containsExactly("en.yml");
  }

  @Test
  void theRootOptionMovesTheInputs() throws IOException {
    annotate("main", "");
    create("rails/locales/en.yml");
    JavaCompile javac = (JavaCompile) project.getTasks().getByName("compileJava");
    javac.getOptions().getCompilerArgs().add("-Aphrasebook.root=" + project.file("rails"));

    assertThat(inputs("compileJava")).containsExactly("rails/locales/en.yml");
  }

  @Test
  void theLastRootOptionCountsThoughAProviderGivesIt() throws IOException {
    annotate("main", "");
    create("old/locales/en.yml", "rails/locales/en.yml");
    JavaCompile javac = (JavaCompile) project.getTasks().getByName("compileJava");
    javac.getOptions().getCompilerArgs().add("-Aphrasebook.root=" + project.file("old"));
    javac
        .getOptions()
        .getCompilerArgumentProviders()
        .add(() -> List.of("-Aphrasebook.root=" + project.file("rails")));
    javac
        .getOptions()
        .getCompilerArgumentProviders()
        .add(
            () -> {
              throw new IllegalStateException("Another task must run first.");
            });

    assertThat(inputs("compileJava")).containsExactly("rails/locales/en.yml");
  }

  @Test
  void bundlesCountWhereverTheChecksLookAndByTheirKeysAlone() throws IOException {
    annotate("main", "");
    String[] files =
        create(
            "messages.properties",
            "src/main/webapp/a.properties",
            "src/main/webapp/b.properties",
            "src/main/webapp/c.properties",
            "src/main/webapp/web.xml");
    Files.writeString(project.file(files[1]).toPath(), "version=1");
    Files.writeString(project.file(files[2]).toPath(), "# Today\nversion=2");

    Map<?, ?> digests = digests("compileJava");
    assertThat(inputs("compileJava")).containsExactly(files);
    assertThat(digests.get(files[1]))
        .isEqualTo(digests.get(files[2]))
        .isNotEqualTo(digests.get(files[3]));
  }

  @Test
  void anyFileMayUseAKeyOnceUnusedKeysAreSought() throws IOException {
    annotate("main", "");
    String[] files = create("src/main/resources/locales/locale.yml", "src/main/webapp/app.js");
    Files.writeString(project.file(files[0]).toPath(), "checks: {unused-key: error}");

    assertThat(inputs("compileJava")).containsExactly(files);
  }

  @Test
  void theCataloguesOfLibrariesAreInputs() throws IOException {
    annotate("main", "");
    create("classes/a/Messages.phrasebook", "classes/a/Messages.class", "library.pom");
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(project.file("b.jar").toPath()))) {
      jar.putNextEntry(new ZipEntry("b/Messages.phrasebook"));
      jar.putNextEntry(new ZipEntry("b/Messages.class"));
    }
    for (SourceSet set : sets()) {
      set.setCompileClasspath(project.files("classes", "b.jar", "library.pom", "absent"));
    }

    assertThat(inputs("compileJava"))
        .containsExactly("a/Messages.phrasebook", "b/Messages.phrasebook");
    assertThat(inputs("compileTestJava")).isEmpty();
  }

  @Test
  void aNamedModulePackagesOnlyWhatAProgramMayRead() throws IOException {
    annotate("main", "path = {\"locales\", \"texts\", \"\"}");
    create("src/main/java/module-info.java");
    for (String name :
        List.of(
            "locales/en.yml",
            "locales/shop/de.json",
            "locales/README",
            "locales/.keep",
            "texts/fr.yaml",
            "texts/mail.properties",
            "application.yml")) {
      create("src/main/resources/" + name);
    }

    assertThat(packaged()).containsExactlyInAnyOrder("mail.properties", "application.yml");
  }

  @Test
  void theToolGetsWhatTheAnnotationSaysUnlessTheUserSaysOtherwise() throws IOException {
    annotate("main", "path = {\"base\", \"brand\"}, defaultLocale = \"de\", lenient = true");
    create("base/de.yml", "brand/de.yml", "src/main/resources/templates/cart.html");

    assertThat(supplied("Check"))
        .isEqualTo(
            "check brand --default-locale=de --base=base --templates=src/main/resources/templates --lenient --resources=src/main/resources");
    assertThat(supplied("Report", "--default-locale", "fr", "-o", "x.html"))
        .isEqualTo("report brand --base=base");
    assertThatThrownBy(() -> supplied("Import", "de.po")).hasMessageContaining("Choose one of");

    ((ToolTask) project.getTasks().getByName("phrasebookPrune")).getFolder().set("base");
    assertThat(supplied("Prune", "--unused"))
        .isEqualTo(
            "prune base --default-locale=de --templates=src/main/resources/templates --annotations=src --sources=src");
  }

  @Test
  void aChangeOfKeysGetsAllLayersTheRootsAndWhatResolves() throws IOException {
    annotate("main", "path = {\"base\", \"brand\"}");
    create("rails/base/en.yml", "rails/brand/en.yml", "tests.jar");
    JavaCompile javac = (JavaCompile) project.getTasks().getByName("compileJava");
    javac.getOptions().getCompilerArgs().add("-Aphrasebook.root=" + project.file("rails"));
    project.getDependencies().add("testImplementation", project.files("tests.jar"));

    String known = " rails/brand --annotations=src --root=" + project.getProjectDir() + "=rails";
    known = known.replace(File.separatorChar, '/');
    assertThat(supplied("Prune")).isEqualTo("prune" + known);
    assertThat(supplied("Rename", "a", "b"))
        .isEqualTo("rename" + known + " --sources=src --class-path=tests.jar");
    assertThat(supplied("Adopt", "--only", "src/main/java/cart"))
        .isEqualTo("adopt" + known + " --sources=src --class-path=tests.jar");
  }

  @Test
  void anAnnotationInKotlinServesTheTasks() throws IOException {
    create("base/de.yml", "brand/de.yml");
    Files.writeString(
        project.file(create("src/main/java/App.kt")[0]).toPath(),
        "@dev.phrasebook.Translations(path = [\"base\", \"brand\"], defaultLocale = \"de\") class App");

    assertThat(supplied("Missing")).isEqualTo("missing brand --default-locale=de --base=base");
    assertThatThrownBy(() -> supplied("Prune")).hasMessageContaining("Choose one of");
  }

  private void annotate(String set, String attributes) throws IOException {
    String file = create("src/" + set + "/java/App.java")[0];
    Files.writeString(
        project.file(file).toPath(),
        "@dev.phrasebook.Translations(" + attributes + ") class App {}");
  }

  private String[] create(String... names) throws IOException {
    for (String name : names) {
      Path file = project.file(name).toPath();
      Files.createDirectories(file.getParent());
      Files.createFile(file);
    }
    return names;
  }

  private List<String> dependencies(String configuration) {
    return project
        .getConfigurations()
        .getByName(configuration)
        .getIncoming()
        .getDependencies()
        .stream()
        .map(Dependency::getName)
        .toList();
  }

  private List<String> inputs(String task) {
    return digests(task).keySet().stream().map(Object::toString).toList();
  }

  private Map<?, ?> digests(String task) {
    return (Map<?, ?>)
        project.getTasks().getByName(task).getInputs().getProperties().get("phrasebookInputs");
  }

  private List<String> packaged() {
    return project
        .getTasks()
        .getByName("processResources")
        .getInputs()
        .getFiles()
        .getFiles()
        .stream()
        .map(File::getName)
        .toList();
  }

  private SourceSetContainer sets() {
    return project.getExtensions().getByType(SourceSetContainer.class);
  }

  private String supplied(String command, String... given) throws IOException {
    ToolTask task = (ToolTask) project.getTasks().getByName("phrasebook" + command);
    task.setArgs(List.of(given));
    List<String> words = new ArrayList<>();
    for (String word : task.supplied()) {
      words.addAll(
          word.startsWith("--arguments-file=")
              ? Files.readAllLines(Path.of(word.split("=", 2)[1]))
              : List.of(word));
    }
    return String.join(" ", words)
        .replace(project.getProjectDir() + File.separator, "")
        .replace(File.separatorChar, '/');
  }
}
