package dev.phrasebook.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskCollection;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.language.jvm.tasks.ProcessResources;
import org.gradle.process.CommandLineArgumentProvider;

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
    sets.configureEach(set -> leaveLocalesOutOfAModule(project, set));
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
    Provider<Map<String, String>> digests =
        project
            .getProviders()
            .of(
                CompilerInputs.class,
                each -> {
                  describe(project, set, each.getParameters());
                  each.getParameters()
                      .getClassPath()
                      .from(project.provider(set::getCompileClasspath));
                });
    Set<String> compilers = Set.of(set.getCompileJavaTaskName(), set.getTaskName("kapt", "Kotlin"));
    TaskCollection<Task> tasks =
        project.getTasks().matching(task -> compilers.contains(task.getName()));
    tasks.configureEach(task -> task.getInputs().property("phrasebookInputs", digests));
    // Lets other tasks write their resources first. A firm order could close a cycle.
    tasks.configureEach(task -> task.shouldRunAfter(set.getProcessResourcesTaskName()));
  }

  private static void leaveLocalesOutOfAModule(Project project, SourceSet set) {
    Provider<List<File>> folders =
        project
            .getProviders()
            .of(ModuleLocaleFolders.class, each -> describe(project, set, each.getParameters()));
    project
        .getTasks()
        .withType(ProcessResources.class)
        .matching(task -> task.getName().equals(set.getProcessResourcesTaskName()))
        .configureEach(
            task ->
                task.exclude(
                    each ->
                        !each.isDirectory()
                            && !folders.get().isEmpty()
                            && ModuleLocaleFolders.isLeftOut(each.getFile(), folders.get())));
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
    Optional<String> option =
        arguments(javac).stream()
            .filter(argument -> argument.startsWith(ROOT_OPTION))
            .reduce((earlier, later) -> later);
    if (option.isPresent()) {
      return List.of(project.file(option.get().substring(ROOT_OPTION.length())));
    }
    return Stream.of("src/" + set.getName() + "/resources", "src/main/resources", ".")
        .map(project::file)
        .distinct()
        .toList();
  }

  private static List<String> arguments(JavaCompile javac) {
    CompileOptions options = javac.getOptions();
    // Groovy puts strings of its own type in these lists.
    List<Object> arguments = new ArrayList<>(options.getCompilerArgs());
    for (CommandLineArgumentProvider provider : options.getCompilerArgumentProviders()) {
      try {
        Iterable<?> provided = provider.asArguments();
        provided.forEach(arguments::add);
      } catch (RuntimeException tooEarly) {
        // The configuration cache asks before any task has run. A provider that needs a task's
        // output declares that as an input itself.
        javac.getLogger().info("Cannot yet ask {} for phrasebook.root.", provider, tooEarly);
      }
    }
    return arguments.stream().map(String::valueOf).toList();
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
