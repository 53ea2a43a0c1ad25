package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.cli.edit.KeySieve.Problem;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  private final Path folder;
  private final Analysis before;
  private final Tag locale;
  private final TargetFiles targets;
  private final Set<String> sharedKeys;
  private final Map<String, Placement> placements = new LinkedHashMap<>();
  private final Map<String, String> refusals = new TreeMap<>();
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
    KeySieve.refusals(List.copyOf(placements.keySet()), this::attempt).forEach(this::refuse);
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

  /** Tries these keys together, and takes them as the result if nothing is wrong. */
  private List<Problem> attempt(List<String> keys) throws IOException {
    List<FileChange> changes;
    TrialCopy trial;
    try {
      changes = changes(keys);
      trial = TrialCopy.of(folder, before, changes);
      List<String> reordered = reordered(trial).filter(keys::contains).toList();
      if (!reordered.isEmpty()) {
        changes = withArgs(changes, reordered, trial.after());
        trial = TrialCopy.of(folder, before, changes);
      }
    } catch (UnsafeChange e) {
      return List.of(new Problem(List.of(), requireNonNull(e.getMessage())));
    }
    List<Finding> findings = trial.newFindings(key -> key);
    List<Problem> problems = new ArrayList<>(damage(trial, keys));
    findings.stream()
        .filter(TrialCopy::breaks)
        .forEach(
            finding -> problems.add(problem(finding.key(), "afterwards " + finding.message())));
    reordered(trial)
        .map(
            key ->
                problem(
                    locale + "." + key, "its parameters would change, and it " + ArgsLine.NO_PLACE))
        .forEach(problems::add);
    if (problems.isEmpty()) {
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

  private Problem problem(String fullKey, String reason) {
    return new Problem(
        fullKey.startsWith(locale + ".")
            ? Keys.lineage(fullKey.split("\\.", 2)[1]).toList()
            : List.of(),
        reason);
  }

  /** The keys whose parameters would move or be lost, as new source texts can have it. */
  private Stream<String> reordered(TrialCopy trial) {
    Signatures after = trial.after().catalog().signatures();
    return before.catalog().signatures().all().stream()
        .filter(old -> after.idOf(old.key()) >= 0)
        .filter(
            old ->
                Collections.indexOfSubList(trial.after().signature(old.key()).names(), old.names())
                    != 0)
        .map(Signature::key);
  }

  /** Adds the lines that keep the parameters of some keys as they were. */
  private List<FileChange> withArgs(List<FileChange> changes, List<String> keys, Analysis reworded)
      throws IOException {
    Map<String, ArgsLine> lines = new HashMap<>();
    for (String key : keys) {
      List<Parameter> parameters = before.signature(key).parameters();
      lines.put(key, ArgsLine.of(reworded, key, parameters, PlaceholderNames.UNCHANGED));
    }
    List<FileChange> declared = new ArrayList<>();
    for (FileChange change : changes) {
      FileEditor editor = new FileEditor(new LocaleFile(folder, change.path()), locale, change);
      editor.declare(lines, reworded);
      declared.add(editor.change());
    }
    return declared;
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
        .map(leaf -> problem(leaf.toString(), leaf + " would not read back as intended"))
        .toList();
  }

  private List<FileChange> changes(List<String> keys) throws IOException {
    Map<Path, Map<String, Value>> byFile = new TreeMap<>();
    Set<LeafKey> dropped = new HashSet<>();
    for (String key : keys) {
      Placement placement = requireNonNull(placements.get(key));
      for (String path : placement.dropped()) {
        dropped.add(new LeafKey(locale, path));
        byFile.putIfAbsent(targets.of(key, path), new LinkedHashMap<>());
      }
      placement
          .values()
          .forEach(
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
      LocaleFile target = new LocaleFile(folder, file.getKey());
      FileChange change = FileChange.of(target, locale, shared, file.getValue(), sharedKeys);
      if (!dropped.isEmpty()) {
        FileEditor editor = new FileEditor(target, locale, change);
        editor.remove(dropped::contains);
        change = editor.change();
      }
      changes.add(change);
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
