package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The changes that put new messages into a folder. They are tried on a copy before any is written.
 */
public final class MessageUpdate {
  /** What went wrong in a trial, and where if that is known. */
  private record Problem(String fullKey, String reason) {}

  private final Path folder;
  private final Analysis before;
  private final Tag locale;
  private final TargetFiles targets;
  private final Set<String> sharedKeys;
  private final Map<String, Placement> placements = new LinkedHashMap<>();
  private final Map<String, String> refusals = new TreeMap<>();
  private List<String> accepted = List.of();
  private List<FileChange> files = List.of();
  private List<String> warnings = List.of();

  /** Works out the changes, without the messages that would not read back as intended. */
  public MessageUpdate(Path folder, Analysis before, Tag locale, Map<String, Message> messages)
      throws IOException {
    this.folder = folder;
    this.before = before;
    this.locale = locale;
    sharedKeys = SharedKeys.of(before);
    targets = new TargetFiles(folder, before, locale);
    messages.forEach(
        (key, message) -> {
          Placement placement = Placement.of(before, targets, sharedKeys, locale, key, message);
          String obstacle = placement.obstacle();
          if (obstacle == null) {
            placements.put(key, placement);
          } else {
            refuse(key, obstacle);
          }
        });
    settle(List.copyOf(placements.keySet()));
  }

  /** The files that change. */
  public List<FileChange> files() {
    return files;
  }

  /** What the build will say of the new messages. */
  public List<String> warnings() {
    return warnings;
  }

  /** Why an entry cannot be written safely, by its key. The other entries are written. */
  public Map<String, String> refusals() {
    return refusals;
  }

  /** Accepts or refuses each key. If a failure names no key, bisection finds it. */
  private void settle(List<String> keys) throws IOException {
    if (keys.isEmpty()) {
      return;
    }
    List<Problem> problems = attempt(Stream.concat(accepted.stream(), keys.stream()).toList());
    if (problems.isEmpty()) {
      return;
    }
    Set<String> rest = new LinkedHashSet<>(keys);
    for (Problem problem : problems) {
      if (problem.fullKey().startsWith(locale + ".")) {
        for (String key : Keys.lineage(problem.fullKey().split("\\.", 2)[1]).toList()) {
          if (rest.remove(key)) {
            refuse(key, problem.reason());
            break;
          }
        }
      }
    }
    if (rest.size() < keys.size()) {
      settle(List.copyOf(rest));
    } else if (keys.size() == 1) {
      refuse(keys.get(0), problems.get(0).reason());
    } else {
      settle(keys.subList(0, keys.size() / 2));
      settle(keys.subList(keys.size() / 2, keys.size()));
    }
  }

  /** Tries these keys together, and takes them as the result if nothing is wrong. */
  private List<Problem> attempt(List<String> keys) throws IOException {
    List<FileChange> changes;
    try {
      changes = changes(keys);
    } catch (UnsafeChange e) {
      return List.of(new Problem("", requireNonNull(e.getMessage())));
    }
    TrialCopy trial = TrialCopy.of(folder, before, changes);
    List<Finding> findings = trial.newFindings(key -> key);
    List<Problem> problems = new ArrayList<>(damage(trial, keys));
    findings.stream()
        .filter(TrialCopy::breaks)
        .forEach(
            finding -> problems.add(new Problem(finding.key(), "afterwards " + finding.message())));
    if (problems.isEmpty()) {
      accepted = keys;
      files = changes;
      warnings = new ArrayList<>(findings.stream().map(TrialCopy::describe).toList());
      for (String key : keys) {
        if (!trial.after().messages(locale).containsKey(key)) {
          warnings.add(locale + "." + key + " is written, but still broken. Run check to see why.");
        }
      }
    }
    return problems;
  }

  private List<Problem> damage(TrialCopy trial, List<String> keys) {
    Predicate<Tag> touched = each -> each.equals(locale) || !trial.isUntouched(each);
    Map<LeafKey, Value> expected = LeafKey.of(before.trees(), touched);
    keys.forEach(key -> requireNonNull(placements.get(key)).applyTo(expected, locale, sharedKeys));
    // What a link to a namespace stands for is in no tree.
    Stream<LeafKey> lost =
        before.messages(locale).keySet().stream()
            .filter(key -> !trial.after().messages(locale).containsKey(key))
            .map(key -> new LeafKey(locale, key));
    return Stream.concat(trial.surprises(expected, touched).stream(), lost)
        .map(leaf -> new Problem(leaf.toString(), leaf + " would not read back as intended"))
        .toList();
  }

  private List<FileChange> changes(List<String> keys) throws IOException {
    Map<Path, Map<String, Value>> byFile = new TreeMap<>();
    for (String key : keys) {
      Map<String, Value> values = requireNonNull(placements.get(key)).values();
      values.forEach(
          (path, value) -> {
            Path file = targets.of(key, path);
            byFile.computeIfAbsent(file, unused -> new LinkedHashMap<>()).put(path, value);
          });
    }
    List<FileChange> changes = new ArrayList<>();
    for (Map.Entry<Path, Map<String, Value>> file : byFile.entrySet()) {
      boolean shared =
          before.trees().roots().entrySet().stream()
              .anyMatch(
                  root ->
                      !root.getKey().equals(locale)
                          && root.getValue().origin().source().path().equals(file.getKey()));
      changes.add(
          FileChange.of(
              new LocaleFile(folder, file.getKey()), locale, shared, file.getValue(), sharedKeys));
    }
    changes.removeIf(change -> change.after().equals(change.before()));
    return changes;
  }

  private void refuse(String key, String reason) {
    refusals.put(
        key,
        "cannot be written, because " + reason.replaceFirst("\\.$", "") + ". Change it by hand.");
  }
}
