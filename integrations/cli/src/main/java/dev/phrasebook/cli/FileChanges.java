package dev.phrasebook.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.cli.sources.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes changes to locale files, or shows them in a dry run. */
final class FileChanges {
  private FileChanges() {}

  /** Writes all files or none. A dry run fails on a read-only file as the real one would. */
  static void apply(List<FileChange> changes, boolean dryRun, Terminal terminal)
      throws IOException {
    apply(changes, List.of(), dryRun, terminal);
  }

  /** The same, with some of the application's own files. */
  static void apply(
      List<FileChange> localeFiles, List<SourceFile> sources, boolean dryRun, Terminal terminal)
      throws IOException {
    if (dryRun) {
      List<FileChange> changes =
          Stream.concat(localeFiles.stream(), sources.stream().map(SourceFile::change)).toList();
      changes.forEach(change -> printDiff(change, terminal));
      AtomicFiles.requireWritable(changes.stream().map(FileChange::path).toList());
    } else {
      Map<Path, byte[]> contents = FileChange.contents(localeFiles);
      for (SourceFile source : sources) {
        contents.put(source.change().path(), source.contents());
      }
      AtomicFiles.write(contents);
    }
  }

  private static void printDiff(FileChange change, Terminal terminal) {
    String name = Source.display(change.path());
    List<String> before = change.before().lines().toList();
    for (String line :
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, before, DiffUtils.diff(before, change.after().lines().toList()), 2)) {
      terminal.print(
          line.startsWith("+")
              ? Terminal.Colour.GREEN
              : line.startsWith("-") ? Terminal.Colour.RED : Terminal.Colour.NONE,
          line,
          "");
    }
  }
}
