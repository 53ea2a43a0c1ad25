package dev.phrasebook.analysis.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A folder as it reads with some files changed. The folder itself is not touched.
 *
 * @param before the folder as it is
 * @param after the folder with the changes
 */
record TrialCopy(Analysis before, Analysis after) {
  /** Makes the changes in a copy, and reads all of it back. */
  static TrialCopy of(Path folder, Analysis before, List<FileChange> files) throws IOException {
    if (files.isEmpty()) {
      return new TrialCopy(before, before);
    }
    Path copy = Files.createTempDirectory("phrasebook");
    try {
      for (LocaleFile file : LocaleFile.in(folder)) {
        Files.write(inCopy(copy, folder.relativize(file.path())), Files.readAllBytes(file.path()));
      }
      for (FileChange file : files) {
        Files.write(inCopy(copy, folder.relativize(file.path())), file.bytes());
      }
      Tag defaultLocale = before.trees().settings().defaultLocale();
      return new TrialCopy(
          before, Analysis.of(new Analysis.Request(List.of(copy), defaultLocale, false)));
    } finally {
      try (Stream<Path> written = Files.walk(copy)) {
        for (Path file : written.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static Path inCopy(Path copy, Path name) throws IOException {
    Path target = copy.resolve(name);
    Files.createDirectories(requireNonNull(target.getParent()));
    return target;
  }

  /** The leaves of any locale that are missing, different or new, against what is expected. */
  List<LeafKey> surprises(Map<LeafKey, Value> expected) {
    Map<LeafKey, Value> actual = LeafKey.all(after.trees());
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

  /** Whether a finding stands for real damage, and not for a team's stricter taste. */
  static boolean breaks(Finding finding) {
    return finding.level() == Check.Level.ERROR
        && finding.check().defaultLevel() == Check.Level.ERROR;
  }

  /** A finding on one line, without its place in the copy. */
  static String describe(Finding finding) {
    return "[" + finding.check().id() + "] " + finding.message();
  }
}
