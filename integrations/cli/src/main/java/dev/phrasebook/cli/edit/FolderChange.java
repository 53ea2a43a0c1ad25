package dev.phrasebook.cli.edit;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.write.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Changes to a folder that have been read back and found right.
 *
 * @param files the files that change
 * @param leaves the entries that change, by their old keys
 * @param warnings what the user should know
 * @param confirmations the files of confirmations that change with them
 */
public record FolderChange(
    List<FileChange> files,
    List<LeafKey> leaves,
    List<String> warnings,
    List<FileChange> confirmations) {
  /** What is done to each file. */
  interface Step {
    void apply(LocaleFile file, FileEditor editor) throws IOException;
  }

  static List<FileChange> edit(Path folder, Analysis analysis, Step step) throws IOException {
    List<FileChange> files = new ArrayList<>();
    for (LocaleFile file : LocaleFile.in(folder)) {
      FileEditor editor = new FileEditor(file, analysis);
      step.apply(file, editor);
      FileChange change = editor.change();
      if (!change.after().equals(change.before())) {
        files.add(change);
      }
    }
    return files;
  }

  /** Returns the new warnings, and fails on a new error or on any leaf that is not as expected. */
  static List<String> verify(
      TrialCopy trial, Map<LeafKey, Value> expected, UnaryOperator<String> renamed)
      throws IOException {
    List<LeafKey> surprises = trial.surprises(expected);
    if (!surprises.isEmpty()) {
      throw refusal(
          surprises.stream().limit(5).map(LeafKey::toString).collect(joining(", "))
              + (surprises.size() > 5 ? " and more" : "")
              + " would not read back as intended. Look for an anchor, an alias or << there, and write it out.");
    }
    List<String> warnings = new ArrayList<>();
    for (Finding finding : trial.newFindings(renamed)) {
      if (TrialCopy.breaks(finding)) {
        throw refusal("afterwards " + finding.message());
      }
      warnings.add(TrialCopy.describe(finding));
    }
    return warnings;
  }

  static IOException refusal(String reason) {
    return new IOException("Nothing was written, because " + reason);
  }
}
