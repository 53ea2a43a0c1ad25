package dev.phrasebook.maven;

import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.code.project.Declaration;
import dev.phrasebook.code.project.Roots;
import dev.phrasebook.code.project.plugins.BuildModule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The modules of the build, even those that -pl leaves out. The goals do not ask Maven for
 * dependencies up front, since they also serve builds that were never compiled.
 */
record MavenBuild(MavenSession session, ProjectDependenciesResolver resolver) {
  private static final String ROOT_OPTION = "-Aphrasebook.root=";

  static BuildModule read(MavenProject module) throws IOException {
    Path base = module.getBasedir().toPath();
    List<Path> roots =
        root(module).map(List::of).orElse(List.of(base.resolve("src/main/resources"), base));
    return new BuildModule(
        Declaration.in(module.getCompileSourceRoots().stream().map(base::resolve).toList()),
        new Roots(roots),
        Stream.concat(Stream.of(roots.get(0)), resources(module).map(base::resolve)).toList(),
        option -> "-Dphrasebook." + option.replace("default-locale", "defaultLocale"));
  }

  private static Stream<String> resources(MavenProject module) {
    return module.getResources().stream().map(Resource::getDirectory);
  }

  private static Optional<Path> root(MavenProject module) {
    Xpp3Dom compiler =
        module.getGoalConfiguration(
            "org.apache.maven.plugins", "maven-compiler-plugin", "default-compile", "compile");
    return Stream.ofNullable(compiler)
        .flatMap(settings -> Stream.ofNullable(settings.getChild("compilerArgs")))
        .flatMap(arguments -> Stream.of(arguments.getChildren()))
        .flatMap(argument -> Stream.ofNullable(argument.getValue()))
        .filter(argument -> argument.startsWith(ROOT_OPTION))
        .findFirst()
        .map(
            argument ->
                module.getBasedir().toPath().resolve(argument.substring(ROOT_OPTION.length())));
  }

  List<Path> sourceFolders() {
    List<Path> folders = new ArrayList<>();
    for (MavenProject module : session.getAllProjects()) {
      Path base = module.getBasedir().toPath();
      Stream.of(
              Stream.of("src"),
              module.getCompileSourceRoots().stream(),
              module.getTestCompileSourceRoots().stream(),
              resources(module))
          .flatMap(names -> names.map(base::resolve))
          // A resource folder that is the module's root would bring the build's output in.
          .filter(folder -> !base.startsWith(folder.normalize()))
          .forEach(folders::add);
    }
    return folders;
  }

  Map<File, File> rootOptions() {
    Map<File, File> roots = new HashMap<>();
    for (MavenProject module : session.getAllProjects()) {
      root(module).ifPresent(root -> roots.put(module.getBasedir(), root.toFile()));
    }
    return roots;
  }

  List<Path> resolveClassPath() {
    List<Path> entries = new ArrayList<>(outputs());
    session.getAllProjects().forEach(module -> entries.addAll(dependencies(module)));
    return entries;
  }

  /** Returns the tool's {@code CLASS=JAR} for the first of some classes that is a catalogue. */
  String library(MavenProject module, List<String> classNames) throws IOException {
    // The build's own modules come first, as what is installed of them may be older.
    Optional<String> found = find(classNames, outputs());
    if (found.isEmpty()) {
      found = find(classNames, dependencies(module));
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

  private List<Path> outputs() {
    return session.getAllProjects().stream()
        .map(each -> Path.of(each.getBuild().getOutputDirectory()))
        .toList();
  }

  private List<Path> dependencies(MavenProject module) {
    DependencyResolutionResult result;
    try {
      result =
          resolver.resolve(
              new DefaultDependencyResolutionRequest(module, session.getRepositorySession()));
    } catch (DependencyResolutionException partly) { // What is missing may not be needed.
      result = partly.getResult();
    }
    return result.getResolvedDependencies().stream()
        .map(dependency -> dependency.getArtifact().getFile().toPath())
        .toList();
  }
}
