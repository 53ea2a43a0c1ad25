package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder as it reads with some files changed. The folder itself is not touched.
 *
 * @param before the folder as it is
 * @param after the folder with the changes, whose findings may lack those that cannot be new
 */
record TrialCopy(Analysis before, Analysis after) {
  /** Reads the folder with temporary files in place of the changed ones. */
  static TrialCopy of(Path folder, Analysis before, List<FileChange> files) throws IOException {
    return of(List.of(folder), before, files, null);
  }

  /** The same for layered folders, with what their library becomes if it changes. */
  static TrialCopy of(
      List<Path> folders, Analysis before, List<FileChange> files, @Nullable Library library)
      throws IOException {
    if (files.isEmpty()) {
      return new TrialCopy(before, before);
    }
    Path copy = Files.createTempDirectory("phrasebook");
    try {
      Map<Path, Path> standIns = new HashMap<>();
      for (FileChange file : files) {
        standIns.put(
            file.path(), Files.write(copy.resolve("file" + standIns.size()), file.bytes()));
      }
      return new TrialCopy(before, before.withChanges(folders, standIns, library));
    } finally {
      FileTree.delete(copy, path -> true);
    }
  }

  /** Whether a locale's files are as they were, so that it has the same leaves. */
  boolean isUntouched(Tag locale) {
    return after.trees().shares(locale, before.trees());
  }

  /** The leaves of any locale that are missing, different or new, against what is expected. */
  List<LeafKey> surprises(Map<LeafKey, Value> expected) {
    return surprises(expected, locale -> true);
  }

  /** The same for some locales, of which alone leaves are expected. */
  List<LeafKey> surprises(Map<LeafKey, Value> expected, Predicate<Tag> locales) {
    Map<LeafKey, Value> actual = LeafKey.of(after.trees(), locales);
    return Stream.concat(
            expected.keySet().stream()
                .filter(leaf -> !Objects.equals(expected.get(leaf), actual.get(leaf))),
            actual.keySet().stream().filter(leaf -> !expected.containsKey(leaf)))
        .toList();
  }

  /**
   * The errors and warnings that the changes bring.
   *
   * @param renamed gives what a key, without its locale, is called afterwards
   */
  List<Finding> newFindings(UnaryOperator<String> renamed) {
    Set<String> known = new HashSet<>();
    before.findings().all().forEach(finding -> known.add(identity(finding, renamed)));
    return after.findings().all().stream()
        .filter(finding -> finding.level() != Check.Level.NOTE)
        .filter(finding -> !known.contains(identity(finding, key -> key)))
        .toList();
  }

  private static String identity(Finding finding, UnaryOperator<String> renamed) {
    int start = finding.key().indexOf('.') + 1;
    return finding.check()
        + finding.key().substring(0, start)
        + renamed.apply(finding.key().substring(start));
  }

  /** Whether a finding is an error by default, and not only by the settings. */
  static boolean breaks(Finding finding) {
    return finding.level() == Check.Level.ERROR
        && finding.check().defaultLevel() == Check.Level.ERROR;
  }

  /** A finding on one line, without its place. */
  static String describe(Finding finding) {
    return "[" + finding.check().id() + "] " + finding.message();
  }
}
