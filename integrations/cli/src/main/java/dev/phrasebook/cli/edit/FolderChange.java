package dev.phrasebook.cli.edit;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.write.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Changes to locale folders that have been read back and found right.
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
  /** The entries of one catalogue that change, and what the user should know. */
  record Effect(List<LeafKey> leaves, List<String> warnings) {}

  /** Fails unless a catalogue reads as intended. */
  interface Proof {
    Effect of(Layers catalog, TrialCopy trial) throws IOException;
  }

  /**
   * Proves the changes for each catalogue, and has the confirmations follow.
   *
   * @param renamed gives what a key is called afterwards
   */
  static FolderChange of(
      List<FileChange> files,
      Map<Layers, TrialCopy> trials,
      UnaryOperator<String> renamed,
      Proof proof)
      throws IOException {
    Set<LeafKey> leaves = new LinkedHashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    Set<Path> folders = new HashSet<>();
    List<FileChange> confirmations = new ArrayList<>();
    // The fewer the layers, the fewer of a shared folder's confirmed texts are overridden.
    for (Layers catalog :
        trials.keySet().stream().sorted(comparing(each -> each.folders().size())).toList()) {
      TrialCopy trial = requireNonNull(trials.get(catalog));
      Effect effect = proof.of(catalog, trial);
      leaves.addAll(effect.leaves());
      warnings.addAll(effect.warnings());
      for (Path folder : catalog.folders()) {
        if (folders.add(folder)) {
          confirmations.addAll(ConfirmationUpdate.afterTidying(folder, trial, renamed));
        }
      }
    }
    return new FolderChange(files, List.copyOf(leaves), List.copyOf(warnings), confirmations);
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
