package dev.phrasebook.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.phrasebook.cli.io.Journal.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
  private final List<String> notes = new ArrayList<>();
  private Path folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) throws IOException {
    folder = Files.createDirectory(root.toRealPath().resolve("project"));
  }

  @Test
  void aChangeThatHasBegunIsFinished() throws IOException {
    killAfter(3, 1);

    Recovery.run(folder, notes::add);

    assertThat(contents()).containsExactly("new", "new", "new");
    assertThat(notes).singleElement().asString().startsWith("Finished");
  }

  @Test
  void aChangeWithoutAllItsDraftsIsUndone() throws IOException {
    killAfter(1, 0);
    Files.writeString(folder.resolve("c"), "mine");

    Recovery.run(folder, notes::add);

    assertThat(contents()).containsExactly("old", "old", "mine");
    assertThat(notes).singleElement().asString().startsWith("Undid");
  }

  @Test
  void aChangeThatTheUserHasRevertedIsUndone() throws IOException {
    killAfter(3, 1);
    Files.writeString(folder.resolve("a"), "old");

    Recovery.run(folder, notes::add);

    assertThat(contents()).containsExactly("old", "old", "old");
  }

  @Test
  void editedFilesAreKeptAndThoseWithoutTheChangeAreNamed() throws IOException {
    killAfter(3, 1);
    Files.writeString(folder.resolve("a"), "new and mine");
    Files.writeString(folder.resolve("b"), "ne");

    assertThatIOException()
        .isThrownBy(() -> Recovery.run(folder, notes::add))
        .withMessageEndingWith(":\n  " + folder.resolve("b"));
    assertThat(contents()).containsExactly("new and mine", "ne", "new");
  }

  @Test
  void aMovedProjectIsRecovered() throws IOException {
    killAfter(3, 2);
    folder = Files.move(folder, folder.resolveSibling("moved"));

    Recovery.run(folder, notes::add);

    assertThat(contents()).containsExactly("new", "new", "new");
  }

  /** Leaves what a command does that is killed while it changes three files. */
  private void killAfter(int drafted, int swapped) throws IOException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (String name : List.of("a", "b", "c")) {
      files.put(Files.writeString(folder.resolve(name), "old"), "new".getBytes(UTF_8));
    }
    try (Journal journal = Journal.create(folder)) {
      journal.list(files);
      for (Draft draft : journal.drafts().subList(0, drafted)) {
        Files.writeString(draft.path(), "new");
      }
      if (drafted == files.size()) {
        journal.markDrafted();
      }
      for (Draft draft : journal.drafts().subList(0, swapped)) {
        AtomicFiles.swap(draft);
      }
    }
  }

  /** The text of every file, hidden ones too. */
  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        contents.add(Files.readString(file));
      }
    }
    return contents;
  }
}
