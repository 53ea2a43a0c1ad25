package dev.phrasebook.code.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The catalogues of all the modules that some folders of sources hold. */
public record Project(List<CatalogFolders> catalogs) {
  /**
   * Reads the annotations. The sources need not compile.
   *
   * @param classPath where constants and libraries' classes may be; it may be empty
   * @param roots the {@code -Aphrasebook.root} of the modules that have one, by their folders
   * @param known locale folders that are known to be in use. If no annotation leads to them, and a
   *     path is found below no root, one of these that ends in it tells the root.
   */
  public static Project read(
      List<Path> sources, List<Path> classPath, Map<Path, Path> roots, List<Path> known)
      throws IOException {
    Project project = new Project(new AnnotationSearch(classPath, roots, List.of()).in(sources));
    return project.catalogs.isEmpty()
            || known.stream().allMatch(folder -> project.holding(folder).isPresent())
        ? project
        : new Project(new AnnotationSearch(classPath, roots, known).in(sources));
  }

  /** Returns the first catalogue that has a folder among its layers. */
  public Optional<CatalogFolders> holding(Path folder) {
    return catalogs.stream().filter(each -> each.folders().contains(folder)).findFirst();
  }

  /** Returns the catalogues that reword a generated class. */
  public List<CatalogFolders> extending(String className) {
    return catalogs.stream()
        .filter(each -> each.extending() && each.className().equals(className))
        .toList();
  }

  /**
   * Whether a file is in a module whose own catalogues do not hold a folder, so that a key there
   * may mean another text.
   */
  public boolean isInOtherModule(Path file, Path folder) {
    List<CatalogFolders> own =
        catalogs.stream()
            .filter(each -> !each.extending() && module(each.source()).equals(module(file)))
            .toList();
    return !own.isEmpty()
        && !module(file).equals(module(folder))
        && own.stream().noneMatch(each -> each.folders().contains(folder));
  }

  /** The folder that holds {@code src}, or else the file's own. */
  private static Path module(Path file) {
    Path at = file;
    while (at != null && !at.endsWith("src")) {
      at = at.getParent();
    }
    return Objects.requireNonNullElse((at == null ? file : at).getParent(), file);
  }
}
