package dev.phrasebook.maven;

import dev.phrasebook.analysis.model.Library;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * Finds the library that a folder extends. The goals do not ask Maven for dependencies up front,
 * since they also serve builds that were never compiled.
 */
record LibraryFinder(
    MavenSession session, MavenProject module, ProjectDependenciesResolver resolver) {

  /** Returns the tool's {@code CLASS=JAR} for the first of some classes that is a catalogue. */
  String find(List<String> classNames) throws IOException {
    // The build's own modules come first, as what is installed of them may be older.
    Optional<String> found =
        find(
            classNames,
            session.getAllProjects().stream()
                .map(each -> Path.of(each.getBuild().getOutputDirectory()))
                .toList());
    if (found.isEmpty()) {
      found = find(classNames, dependencies());
    }
    return found.orElseThrow(
        () ->
            new IOException(
                "No dependency of %s has the catalogue %s. Compile the library first, or give -Dphrasebook.extending=CLASS=JAR."
                    .formatted(module.getArtifactId(), String.join(" or ", classNames))));
  }

  private static Optional<String> find(List<String> classNames, List<Path> places)
      throws IOException {
    for (String className : classNames) {
      for (Path place : places) {
        if (Library.find(className, place).isPresent()) {
          return Optional.of(className + "=" + place);
        }
      }
    }
    return Optional.empty();
  }

  private List<Path> dependencies() {
    DependencyResolutionResult result;
    try {
      result =
          resolver.resolve(
              new DefaultDependencyResolutionRequest(module, session.getRepositorySession()));
    } catch (DependencyResolutionException partly) { // What is missing may not be the library.
      result = partly.getResult();
    }
    return result.getResolvedDependencies().stream()
        .map(dependency -> dependency.getArtifact().getFile().toPath())
        .toList();
  }
}
