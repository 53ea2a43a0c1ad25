package dev.phrasebook.cli;

import dev.phrasebook.code.project.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where a project's code is, and what it takes to read it. */
final class ProjectOptions {
  @Option(
      names = "--sources",
      paramLabel = "DIR",
      description =
          "A folder of code and templates, of any module that uses the keys; may be repeated.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "The jars and class folders that the sources are compiled with, as for javac.")
  private List<String> classPath = new ArrayList<>();

  @Option(
      names = "--root",
      paramLabel = "MODULE=DIR",
      description = "The -Aphrasebook.root of a module's folder, if it has one; may be repeated.")
  private Map<Path, Path> roots = new HashMap<>();

  /** The plugins name here the sources that tell the catalogues, but are not to be searched. */
  @Option(names = "--annotations", hidden = true)
  private List<Path> annotations = new ArrayList<>();

  List<Path> sources() {
    return FolderOptions.existing("--sources", sources);
  }

  List<Path> classPath() {
    return classPath.stream()
        .flatMap(entries -> Stream.of(entries.split(File.pathSeparator, -1)))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  /** Learns the catalogues. One of them is expected to have the given folder. */
  Project read(Path localeFolder) throws IOException {
    Map<Path, Path> absolute = new HashMap<>();
    roots.forEach((module, root) -> absolute.put(module.toAbsolutePath().normalize(), root));
    return Project.read(
        Stream.concat(annotations.stream(), sources().stream()).toList(),
        classPath(),
        absolute,
        List.of(localeFolder));
  }
}
