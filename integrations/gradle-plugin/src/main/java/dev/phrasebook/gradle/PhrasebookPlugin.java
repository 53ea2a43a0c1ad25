package dev.phrasebook.gradle;

import static org.gradle.api.tasks.PathSensitivity.NAME_ONLY;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskCollection;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.language.jvm.tasks.ProcessResources;

/** The plugin {@code dev.phrasebook}: sets up the processor, and adds the tool's tasks. */
public final class PhrasebookPlugin implements Plugin<Project> {
  private static final String ROOT_OPTION = "-Aphrasebook.root=";

  /** The files of {@code confirm}, which no runtime reads. */
  private static final String CONFIRMATIONS = "**/.confirmed/**";

  private static final String VERSION =
      ResourceBundle.getBundle("dev.phrasebook.gradle.build").getString("version");

  /** Gradle calls this. */
  public PhrasebookPlugin() {}

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(JavaPlugin.class);
    SourceSetContainer sets = project.getExtensions().getByType(SourceSetContainer.class);
    sets.configureEach(set -> addDependencies(project, set));
    sets.configureEach(set -> declareInputs(project, set));
    project
        .getTasks()
        .withType(ProcessResources.class)
        .configureEach(task -> task.exclude(CONFIRMATIONS));
    // The generated class has the runtime's types in its signatures.
    project
        .getPluginManager()
        .withPlugin(
            "java-library", plugin -> project.getDependencies().add("api", artifact("runtime")));
    Configuration tool = project.getConfigurations().create("phrasebookTool").setTransitive(false);
    tool.setCanBeConsumed(false);
    project.getDependencies().add(tool.getName(), artifact("cli") + ":all");
    for (ToolCommand command : ToolCommand.values()) {
      project
          .getTasks()
          .register(command.taskName, ToolTask.class, command)
          .configure(task -> configure(task, command, tool));
    }
  }

  private static void addDependencies(Project project, SourceSet set) {
    project.getDependencies().add(set.getImplementationConfigurationName(), artifact("runtime"));
    Dependency processor = project.getDependencies().create(artifact("processor"));
    ConfigurationContainer all = project.getConfigurations();
    String kapt = SourceSet.isMain(set) ? "kapt" : set.getTaskName("kapt", null);
    all.matching(each -> each.getName().equals(kapt))
        .all(each -> each.getDependencies().add(processor));
    // Whether kapt runs the processor in javac's place is known only when all plugins are applied.
    all.getByName(set.getAnnotationProcessorConfigurationName())
        .withDependencies(
            each -> each.addAll(all.getNames().contains(kapt) ? Set.of() : Set.of(processor)));
  }

  private static void declareInputs(Project project, SourceSet set) {
    ProviderFactory providers = project.getProviders();
    Provider<List<String>> paths =
        providers.of(CompilerInputs.class, each -> describe(project, set, each.getParameters()));
    Set<String> compilers = Set.of(set.getCompileJavaTaskName(), set.getTaskName("kapt", "Kotlin"));
    TaskCollection<Task> tasks =
        project.getTasks().matching(task -> compilers.contains(task.getName()));
    tasks.configureEach(task -> task.getInputs().files(paths).withPathSensitivity(NAME_ONLY));
    // Otherwise a file could move to another of the folders unnoticed.
    tasks.configureEach(task -> task.getInputs().property("phrasebookPaths", paths));
  }

  private static void configure(ToolTask task, ToolCommand command, Configuration tool) {
    Project project = task.getProject();
    SourceSet main = project.getExtensions().getByType(SourceSetContainer.class).getByName("main");
    task.setGroup("phrasebook");
    task.setDescription(command.description);
    task.classpath(tool).getMainClass().set("dev.phrasebook.cli.Phrasebook");
    task.setWorkingDir(project.getRootDir());
    describe(project, main, task);
    task.getBuildSources().set(project.provider(() -> buildSources(project.getRootProject())));
    project.getGradle().getTaskGraph().whenReady(all -> task.requireOneProject(all.getAllTasks()));
  }

  private static void describe(Project project, SourceSet set, Places places) {
    places.getProjectFolder().set(project.getProjectDir());
    places.getSources().set(project.provider(() -> set.getAllSource().getSrcDirs()));
    places.getRoots().set(project.provider(() -> roots(project, set)));
  }

  private static List<File> roots(Project project, SourceSet set) {
    JavaCompile javac = (JavaCompile) project.getTasks().getByName(set.getCompileJavaTaskName());
    // Groovy puts strings of its own type in this list.
    for (Object argument : (List<?>) javac.getOptions().getCompilerArgs()) {
      if (argument.toString().startsWith(ROOT_OPTION)) {
        return List.of(project.file(argument.toString().substring(ROOT_OPTION.length())));
      }
    }
    return Stream.of("src/" + set.getName() + "/resources", "src/main/resources", ".")
        .map(project::file)
        .distinct()
        .toList();
  }

  /** Any project of the build may use a key, also one without this plugin. */
  private static List<File> buildSources(Project root) {
    List<File> folders = new ArrayList<>();
    for (Project project : root.getAllprojects()) {
      File usual = project.file("src");
      folders.add(usual);
      Stream.ofNullable(project.getExtensions().findByType(SourceSetContainer.class))
          .flatMap(Set::stream)
          .flatMap(set -> set.getAllSource().getSrcDirs().stream())
          .filter(folder -> !folder.toPath().startsWith(usual.toPath()))
          .filter(folder -> !project.getProjectDir().toPath().startsWith(folder.toPath()))
          .forEach(folders::add);
    }
    return folders;
  }

  private static String artifact(String name) {
    return "dev.phrasebook:phrasebook-" + name + ":" + VERSION;
  }
}
