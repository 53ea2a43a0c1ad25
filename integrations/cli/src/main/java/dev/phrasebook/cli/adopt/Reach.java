package dev.phrasebook.cli.adopt;

import static java.util.stream.Collectors.groupingBy;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.code.project.CatalogFolders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Tells which code can see the generated class. All modules are compiled as one, which hides it.
 */
final class Reach {
  private final Program program;
  private final Path home;
  private final Map<Path, List<TreePath>> filesByRoot;
  private final Map<Path, Boolean> seeing = new HashMap<>();

  /** Takes the source root of the annotation. */
  Reach(Program program, Path home) {
    this.program = program;
    this.home = home;
    filesByRoot =
        program.nodes().keySet().stream()
            .map(TreePath::new)
            .collect(groupingBy(program::sourceRoot));
  }

  /** Code sees it if its source root names any class of the annotation's. */
  boolean sees(TreePath code) {
    Path root = program.sourceRoot(code);
    return root.equals(home) || seeing.computeIfAbsent(root, this::dependsOnHome);
  }

  private boolean dependsOnHome(Path root) {
    return filesByRoot.getOrDefault(root, List.of()).stream()
        .flatMap(file -> program.nodesOf(file.getCompilationUnit()).stream())
        .filter(path -> path.getLeaf() instanceof IdentifierTree)
        .map(path -> program.declaration(program.element(path)))
        .anyMatch(
            declaration -> declaration != null && program.sourceRoot(declaration).equals(home));
  }

  /** The folders in which the program's bundles may be. */
  List<Path> resources(CatalogFolders catalog) {
    return Stream.of(
            catalog.roots().folders().stream(),
            filesByRoot.keySet().stream(),
            filesByRoot.keySet().stream().map(root -> root.resolveSibling("resources")))
        .flatMap(each -> each)
        .distinct()
        .toList();
  }
}
