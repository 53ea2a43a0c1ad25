package dev.phrasebook.cli.io;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.io.Journal.Draft;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Finishes or undoes the change of a command that was killed while it wrote. */
public final class Recovery {
  private Recovery() {}

  /**
   * Settles the changes whose journals are in a folder, and says how.
   *
   * @throws IOException if a change skips files that were edited since
   */
  public static void run(Path folder, Consumer<String> notes) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return;
    }
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder.toRealPath(), Journal.GLOB)) {
      for (Path file : files) {
        try (Journal journal = Journal.open(file)) {
          if (Files.exists(file)) {
            settle(journal, notes);
          }
        } catch (NoSuchFileException e) {
          if (Files.exists(file)) { // Otherwise its writer has just ended.
            throw e;
          }
        }
      }
    }
  }

  private static void settle(Journal journal, Consumer<String> notes) throws IOException {
    boolean begun = false;
    List<Draft> pending = new ArrayList<>();
    List<String> edited = new ArrayList<>();
    for (Draft draft : journal.isDrafted() ? journal.drafts() : List.<Draft>of()) {
      String now = Journal.checksum(draft.target());
      boolean old = now.equals(draft.before());
      boolean waiting = Journal.checksum(draft.path()).equals(draft.after());
      if (now.equals(draft.after()) || (!old && !waiting)) {
        begun |= !old;
      } else if (waiting && (old || AtomicFiles.isHalfWritten(draft))) {
        begun |= !old;
        pending.add(draft);
      } else {
        edited.add(Source.display(draft.target()));
      }
    }
    if (!begun) {
      journal.discard();
      notes.accept("Undid the change of an interrupted command. No file has any of it.");
      return;
    }
    for (Draft draft : pending) {
      AtomicFiles.swap(draft);
    }
    journal.discard();
    if (!edited.isEmpty()) {
      throw new IOException(
          "Finished the change of an interrupted command, except in the files that were edited since. Make it by hand in:\n  "
              + String.join("\n  ", edited));
    }
    notes.accept("Finished the change of an interrupted command. Every file has it now.");
  }
}
