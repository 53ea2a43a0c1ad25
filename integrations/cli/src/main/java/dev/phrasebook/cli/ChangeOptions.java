package dev.phrasebook.cli;

import com.github.difflib.UnifiedDiffUtils;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.FolderChange;
import dev.phrasebook.cli.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Writes a command's changes to files, or shows them in a dry run. */
final class ChangeOptions {
  @Option(names = "--dry-run", description = "Shows the changes, and writes nothing.")
  private boolean dryRun;

  boolean dryRun() {
    return dryRun;
  }

  /** Writes all files or none. A dry run fails on a read-only file as the real one would. */
  void apply(Path folder, List<FileChange> changes, Terminal terminal) throws IOException {
    if (dryRun) {
      changes.forEach(change -> printDiff(change, terminal));
      AtomicFiles.requireWritable(changes.stream().map(FileChange::path).toList());
    } else {
      AtomicFiles.write(FileChange.contents(changes), folder, terminal::note);
    }
  }

  /** Applies a change, and sums it up with one verb for a dry run and another for a real one. */
  void finish(
      Path folder,
      FolderChange change,
      List<FileChange> sources,
      Terminal terminal,
      String would,
      String did)
      throws IOException {
    terminal.printEach(Terminal.Colour.YELLOW, "warning: ", change.warnings());
    apply(
        folder,
        Stream.of(change.files(), change.confirmations(), sources).flatMap(List::stream).toList(),
        terminal);
    terminal.print(
        (dryRun ? would : did)
            + " "
            + Terminal.count(change.leaves().size(), "text")
            + " in "
            + Terminal.count(change.files().size(), "file")
            + (sources.isEmpty()
                ? ""
                : ", and the uses in " + Terminal.count(sources.size(), "other file"))
            + ".");
  }

  private static void printDiff(FileChange change, Terminal terminal) {
    String name = Source.display(change.path());
    List<String> before = change.before().lines().toList();
    for (String line :
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, before, LineDiff.of(before, change.after().lines().toList()), 2)) {
      terminal.print(
          line.startsWith("+")
              ? Terminal.Colour.GREEN
              : line.startsWith("-") ? Terminal.Colour.RED : Terminal.Colour.NONE,
          line,
          "");
    }
  }
}
