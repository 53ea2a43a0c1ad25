package dev.phrasebook.gradle;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.code.project.Declaration;
import dev.phrasebook.code.project.Roots;
import dev.phrasebook.code.project.plugins.BuildModule;
import dev.phrasebook.code.project.plugins.ChosenFolder;
import dev.phrasebook.code.project.plugins.ToolCall;
import dev.phrasebook.code.project.plugins.ToolCommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import javax.tools.ToolProvider;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.JavaExec;
import org.gradle.api.tasks.StopExecutionException;
import org.gradle.api.tasks.options.Option;

/** Runs a command of the tool, with what the build knows in front of the user's arguments. */
abstract class ToolTask extends JavaExec implements Places {
  private final ToolCommand command;
  private final ProjectLayout layout;

  @Inject
  @SuppressWarnings("InjectOnConstructorOfAbstractClass") // Gradle makes the subclass.
  public ToolTask(ToolCommand command, ProjectLayout layout) {
    this.command = command;
    this.layout = layout;
  }

  @Internal
  @Option(option = "folder", description = "The locale folder, from the project's folder.")
  public abstract Property<String> getFolder();

  /** The folders of the whole build in which a key may be used. */
  @Internal
  public abstract ListProperty<File> getBuildSources();

  @Internal
  public abstract MapProperty<File, File> getBuildRoots();

  @Internal
  public abstract ConfigurableFileCollection getBuildClassPath();

  @Override
  public void exec() {
    try {
      setArgs(Stream.concat(supplied().stream(), call().given().stream()).toList());
    } catch (IOException e) {
      throw new GradleException(String.valueOf(e.getMessage()), e);
    }
    super.exec();
  }

  List<String> supplied() throws IOException {
    ToolCall call = call();
    List<String> words = new ArrayList<>(List.of(command.word()));
    Path build = layout.getBuildDirectory().get().getAsFile().toPath();
    if (command == ToolCommand.CONVERT) {
      words.add("--output=" + path(getFolder().getOrElse("src/main/resources/locales")));
    } else {
      BuildModule module = module();
      words.addAll(
          call.argumentsFor(
              module, target(module), build.resolve("translations"), call.searches()));
      words.addAll(
          call.argumentsForBuild(
              paths(getBuildSources().get()),
              getBuildRoots().get(),
              () -> paths(getBuildClassPath().getFiles()),
              build,
              call.searches()));
    }
    words.removeIf(word -> word.startsWith("--") && call.has(word.split("=", 2)[0]));
    return words;
  }

  /** A task's bare name selects it in every project. */
  void requireOneProject(List<Task> planned) {
    List<Task> same = planned.stream().filter(each -> each.getName().equals(getName())).toList();
    if (same.size() > 1 && (command.isForOneFolder() || call().has("--output"))) {
      throw new GradleException("This takes one locale folder. Run one of " + same + ".");
    }
  }

  private ToolCall call() {
    return new ToolCall(command, requireNonNull(getArgs()));
  }

  private BuildModule module() throws IOException {
    List<Declaration> declared = AnnotationText.in(getSources().get());
    if (ToolProvider.getSystemJavaCompiler() != null) { // It knows constants too, but no Kotlin.
      declared.removeIf(each -> each.source().toString().endsWith(".java"));
      declared.addAll(Declaration.in(paths(getSources().get())));
    }
    Roots roots = new Roots(paths(getRoots().get()));
    return new BuildModule(
        declared,
        roots,
        roots.find("").stream().toList(),
        option -> option.equals("folder") ? "--folder" : "--" + option + " in --args");
  }

  private ChosenFolder target(BuildModule module) throws IOException {
    if (getFolder().isPresent()) {
      Path chosen = path(getFolder().get());
      return module.targets(chosen).stream()
          .findFirst()
          .orElseThrow(() -> new GradleException(chosen + " is not a folder of locale files."));
    }
    List<ChosenFolder> own =
        module.targets().stream().filter(each -> !each.declaration().extending()).toList();
    List<Path> folders =
        own.stream().flatMap(each -> each.choices(command).stream()).distinct().toList();
    if (folders.isEmpty()) {
      getLogger().warn("Skipped {}: it found no locale folder. Give --folder.", getPath());
      throw new StopExecutionException();
    } else if (folders.size() > 1) {
      throw new GradleException("Choose one of " + folders + " with --folder.");
    }
    return own.get(0);
  }

  private Path path(String name) {
    return getProjectFolder().get().dir(name).getAsFile().toPath();
  }

  private static List<Path> paths(Collection<File> files) {
    return files.stream().map(File::toPath).toList();
  }
}
