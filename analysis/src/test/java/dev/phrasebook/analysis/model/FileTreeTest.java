package dev.phrasebook.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTreeTest {
  @TempDir Path root;
  @TempDir Path outside;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createFile(root.resolve("z"));
    Files.createFile(Files.createDirectory(root.resolve(".hidden")).resolve("a"));
    Files.createFile(outside.resolve("b"));
    Files.createSymbolicLink(root.resolve("linked"), outside);
    Files.createSymbolicLink(outside.resolve("loop"), root);
    Files.createSymbolicLink(root.resolve("broken"), root.resolve("nothing"));
  }

  @Test
  void linksAreFollowedButNotInCircles() throws IOException {
    assertThat(names(FileTree.files(root))).containsExactly(".hidden/a", "linked/b", "z");
  }

  @Test
  void theDepthAndSkippedFoldersLimitTheWalk() throws IOException {
    assertThat(names(FileTree.files(root, 1, path -> false))).containsExactly("z");
    assertThat(names(FileTree.files(root, 2, FileTree::isHidden))).containsExactly("linked/b", "z");
  }

  @Test
  void entriesIncludeFoldersAndBrokenLinks() throws IOException {
    assertThat(names(FileTree.visibleEntries(root)))
        .containsExactlyInAnyOrder("broken", "linked", "linked/b", "linked/loop", "z");
  }

  @Test
  void aFileStandsForItself() throws IOException {
    assertThat(names(FileTree.files(root.resolve("z")))).containsExactly("z");
  }

  @Test
  void aMissingFolderFailsUnlessOnlyReadableFilesAreWanted() {
    Path missing = root.resolve("missing");

    assertThatThrownBy(() -> FileTree.files(missing)).isInstanceOf(NoSuchFileException.class);
    assertThat(FileTree.readableFiles(missing, 1, path -> false)).isEmpty();
  }

  @Test
  void deletingStopsAtLinks() throws IOException {
    FileTree.delete(root, path -> !path.equals(root));

    assertThat(root).isEmptyDirectory();
    assertThat(outside.resolve("b")).exists();
  }

  private List<String> names(List<Path> paths) {
    return paths.stream().map(path -> root.relativize(path).toString().replace('\\', '/')).toList();
  }
}
