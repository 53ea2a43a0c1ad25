package dev.phrasebook.gradle;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.gradle.api.provider.ValueSource;

/**
 * Lists what the processor reads for one source set, as paths from the project's folder. Being a
 * value source, it can read the sources without each edit to them voiding the configuration cache.
 */
abstract class CompilerInputs implements ValueSource<List<String>, Places> {
  private static final String BUNDLE_OR_ITS_SETTING = ".*\\.properties|application.*\\.ya?ml";

  @Inject
  @SuppressWarnings("InjectOnConstructorOfAbstractClass") // Gradle makes the subclass.
  public CompilerInputs() {}

  @Override
  public List<String> obtain() {
    Path project = getParameters().getProjectFolder().get().getAsFile().toPath();
    Set<Path> inputs = new TreeSet<>();
    for (AnnotationText annotation : AnnotationText.in(getParameters().getSources().get())) {
      for (File root : getParameters().getRoots().get()) {
        for (String path : annotation.folders()) {
          Path folder = root.toPath().resolve(path).normalize();
          // The project's folder holds the build's output, so it is never taken whole.
          inputs.addAll(project.startsWith(folder) ? List.of() : filesBelow(folder));
        }
        if (!project.startsWith(root.toPath())) {
          filesBelow(root.toPath()).stream()
              .filter(file -> file.toFile().getName().matches(BUNDLE_OR_ITS_SETTING))
              .forEach(inputs::add);
        }
      }
    }
    return inputs.stream()
        .map(file -> project.relativize(file).toString().replace(File.separatorChar, '/'))
        .toList();
  }

  static List<Path> filesBelow(Path folder) {
    try (Stream<Path> paths =
        Files.isDirectory(folder)
            ? Files.walk(folder, FileVisitOption.FOLLOW_LINKS)
            : Stream.of()) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
