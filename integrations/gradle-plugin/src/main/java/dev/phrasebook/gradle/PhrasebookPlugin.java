package dev.phrasebook.gradle;

import dev.phrasebook.code.project.plugins.ToolCommand;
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
import org.gradle.api.file.FileCollection;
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
    FileCollection classPath = BuildLayout.classPath(project);
    for (ToolCommand command : ToolCommand.values()) {
      String name = "phrasebook" + command.name().charAt(0) + command.word().substring(1);
      project
          .getTasks()
          .register(name, ToolTask.class, command)
          .configure(task -> configure(task, command, tool, classPath));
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

  private static void configure(
      ToolTask task, ToolCommand command, Configuration tool, FileCollection classPath) {
    Project project = task.getProject();
    SourceSet main = project.getExtensions().getByType(SourceSetContainer.class).getByName("main");
    task.setGroup("phrasebook");
    task.setDescription(command.description());
    task.classpath(tool).getMainClass().set("dev.phrasebook.cli.Phrasebook");
    task.setWorkingDir(project.getRootDir());
    describe(project, main, task);
    if (command.changesKeys()) {
      task.getBuildSources()
          .set(project.provider(() -> BuildLayout.sources(project.getRootProject())));
      task.getBuildRoots().set(project.provider(() -> BuildLayout.roots(project.getRootProject())));
      task.getBuildClassPath().from(classPath);
    }
    project.getGradle().getTaskGraph().whenReady(all -> task.requireOneProject(all.getAllTasks()));
  }

  private static void describe(Project project, SourceSet set, Places places) {
    places.getProjectFolder().set(project.getProjectDir());
    places.getSources().set(project.provider(() -> set.getAllSource().getSrcDirs()));
    places.getRoots().set(project.provider(() -> roots(project, set)));
  }

  private static List<File> roots(Project project, SourceSet set) {
    Stream<String> usual =
        Stream.of("src/" + set.getName() + "/resources", "src/main/resources", ".");
    return root(project, set).map(List::of).orElse(usual.map(project::file).distinct().toList());
  }

  static Optional<File> root(Project project, SourceSet set) {
    JavaCompile javac = (JavaCompile) project.getTasks().getByName(set.getCompileJavaTaskName());
    return arguments(javac).stream()
        .filter(argument -> argument.startsWith(ROOT_OPTION))
        .reduce((earlier, later) -> later)
        .map(option -> project.file(option.substring(ROOT_OPTION.length())));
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

  private static String artifact(String name) {
    return "dev.phrasebook:phrasebook-" + name + ":" + VERSION;
  }
}
