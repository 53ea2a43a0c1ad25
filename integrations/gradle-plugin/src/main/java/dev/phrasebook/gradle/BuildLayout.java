package dev.phrasebook.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ProjectDependency;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/** Where all projects of a build have their sources and libraries. */
final class BuildLayout {
  private BuildLayout() {}

  /** Any project of the build may use a key, also one without this plugin. */
  static List<File> sources(Project root) {
    List<File> folders = new ArrayList<>();
    for (Project project : root.getAllprojects()) {
      folders.add(project.file("src"));
      sourceSets(project)
          .flatMap(set -> set.getAllSource().getSrcDirs().stream())
          .filter(folder -> !project.getProjectDir().toPath().startsWith(folder.toPath()))
          .forEach(folders::add);
    }
    return folders;
  }

  static Map<File, File> roots(Project root) {
    Map<File, File> roots = new HashMap<>();
    for (Project project : root.getAllprojects()) {
      sourceSets(project)
          .filter(SourceSet::isMain)
          .flatMap(set -> PhrasebookPlugin.root(project, set).stream())
          .forEach(folder -> roots.put(project.getProjectDir(), folder));
    }
    return roots;
  }

  /**
   * Returns what all projects are compiled with, and builds none of it. A project may not resolve
   * another's configurations, so this one resolves copies of their dependencies.
   */
  static FileCollection classPath(Project project) {
    Configuration libraries = project.getConfigurations().create("phrasebookClassPath");
    libraries.setCanBeConsumed(false);
    libraries
        .getAttributes()
        .attribute(Usage.USAGE_ATTRIBUTE, project.getObjects().named(Usage.class, Usage.JAVA_API));
    Set<Project> all = project.getRootProject().getAllprojects();
    libraries.withDependencies(
        copies ->
            all.forEach(
                each ->
                    sourceSets(each)
                        .map(
                            set ->
                                each.getConfigurations()
                                    .getByName(set.getCompileClasspathConfigurationName()))
                        .flatMap(declared -> declared.getAllDependencies().stream())
                        .filter(dependency -> !(dependency instanceof ProjectDependency))
                        .forEach(dependency -> copies.add(dependency.copy()))));
    return project.files(
        project.provider(
            () ->
                all.stream()
                    .flatMap(BuildLayout::sourceSets)
                    .flatMap(set -> set.getOutput().getClassesDirs().getFiles().stream())
                    .toList()),
        libraries.getIncoming().artifactView(view -> view.setLenient(true)).getFiles());
  }

  private static Stream<SourceSet> sourceSets(Project project) {
    return Stream.ofNullable(project.getExtensions().findByType(SourceSetContainer.class))
        .flatMap(Set::stream);
  }
}
