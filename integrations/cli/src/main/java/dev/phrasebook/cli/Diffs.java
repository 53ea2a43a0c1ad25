package dev.phrasebook.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.yaml.FileChange;
import java.util.List;

/** Shows what a dry run would change. */
final class Diffs {
  private Diffs() {}

  /** Prints a change as a unified diff. */
  static void print(FileChange change, Terminal terminal) {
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
