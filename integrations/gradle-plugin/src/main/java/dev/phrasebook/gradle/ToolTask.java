package dev.phrasebook.gradle;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.ListProperty;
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

  @Override
  public void exec() {
    setArgs(Stream.concat(supplied().stream(), requireNonNull(getArgs()).stream()).toList());
    super.exec();
  }

  List<String> supplied() {
    List<String> words = new ArrayList<>(List.of(command.word));
    if (command == ToolCommand.CONVERT) {
      add(words, "--output", List.of(path(getFolder().getOrElse("src/main/resources/locales"))));
      return words;
    }
    List<AnnotationText> all = AnnotationText.in(getSources().get());
    Path folder = getFolder().isPresent() ? path(getFolder().get()) : onlyFolder(all);
    AnnotationText annotation =
        Stream.concat(
                all.stream().filter(each -> layers(each).contains(folder)),
                all.stream().filter(each -> each.paths().isEmpty()))
            .findFirst()
            .orElse(AnnotationText.PLAIN);
    List<Path> layers = layers(annotation);
    words.add(folder.toString());
    if (!has("--default-locale")) {
      add(words, "--default-locale", annotation.literals("defaultLocale", "--default-locale"));
    }
    if (!command.changesFiles) {
      add(words, "--base", layers.subList(0, Math.max(0, layers.indexOf(folder))));
    }
    boolean searches =
        has("--unused")
            || (command == ToolCommand.RENAME && !has("--sources") && !has("--placeholder-of"));
    if (searches) {
      getBuildSources().get().stream()
          .filter(File::isDirectory)
          .forEach(each -> words.add("--sources=" + each));
    }
    if ((searches || command == ToolCommand.CHECK) && !has("--templates")) {
      add(words, "--templates", locate(annotation.literals("templates", "--templates")));
    }
    File output = layout.getBuildDirectory().dir("translations").get().getAsFile();
    if (command == ToolCommand.CHECK) {
      boolean lenient = annotation.value("lenient").equals(Optional.of("true"));
      words.addAll(lenient && !has("--lenient") ? List.of("--lenient") : List.of());
      add(words, "--resources", locate(List.of("")));
      Stream<Path> folders = all.stream().flatMap(each -> layers(each).stream());
      add(words, "--other-catalog", folders.filter(each -> !layers.contains(each)).toList());
    } else if (command == ToolCommand.REPORT) {
      add(words, "--output", List.of(new File(output, "report.html")));
    } else if (command == ToolCommand.EXPORT) {
      words.addAll(has("--locale") || has("--all") ? List.of() : List.of("--all"));
      output.mkdirs(); // The tool would take a missing folder for a file's name.
      add(words, "--output", List.of(output));
    }
    return words;
  }

  /** A task's bare name selects it in every project. */
  void requireOneProject(List<Task> planned) {
    List<Task> same = planned.stream().filter(each -> each.getName().equals(getName())).toList();
    if (same.size() > 1 && (command.changesFiles || has("--output"))) {
      throw new GradleException("This takes one locale folder. Run one of " + same + ".");
    }
  }

  private Path onlyFolder(List<AnnotationText> all) {
    List<Path> folders = new ArrayList<>();
    for (AnnotationText annotation : all.isEmpty() ? List.of(AnnotationText.PLAIN) : all) {
      List<Path> layers = layers(annotation);
      if (layers.isEmpty() && !all.isEmpty() && annotation.value("extending").isEmpty()) {
        throw new GradleException(
            "The path of @Translations is no literal, or no folder. Give --folder.");
      }
      // A change could be meant for any layer.
      layers.stream()
          .skip(command.changesFiles ? 0 : Math.max(0, layers.size() - 1))
          .filter(each -> !folders.contains(each))
          .forEach(folders::add);
    }
    if (folders.isEmpty()) {
      getLogger().warn("Skipped {}: it found no locale folder. Give --folder.", getPath());
      throw new StopExecutionException();
    } else if (folders.size() > 1) {
      throw new GradleException("Choose one of " + folders + " with --folder.");
    }
    return folders.get(0);
  }

  /** Returns an annotation's folders, unless they hold a library's texts. */
  private List<Path> layers(AnnotationText annotation) {
    return annotation.value("extending").isPresent() ? List.of() : locate(annotation.paths());
  }

  private List<Path> locate(List<String> paths) {
    List<Path> found = new ArrayList<>();
    for (String path : paths) {
      getRoots().get().stream()
          .map(root -> root.toPath().resolve(path).normalize())
          .filter(Files::isDirectory)
          .findFirst()
          .ifPresent(found::add);
    }
    return found;
  }

  private Path path(String name) {
    return getProjectFolder().get().dir(name).getAsFile().toPath();
  }

  /** Adds an option, unless the user has given it. */
  private void add(List<String> words, String option, List<?> values) {
    values.stream().filter(value -> !has(option)).forEach(value -> words.add(option + "=" + value));
  }

  private boolean has(String option) {
    return requireNonNull(getArgs()).stream()
        .anyMatch(word -> word.replaceFirst("^-o.*", "--output").matches(option + "(=.*)?"));
  }
}
