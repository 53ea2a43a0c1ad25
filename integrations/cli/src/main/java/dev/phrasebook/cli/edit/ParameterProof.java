package dev.phrasebook.cli.edit;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.cli.edit.KeySieve.Problem;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that changes to parameters do to one catalogue what they should, and nothing else. */
final class ParameterProof {
  private final Analysis before;
  private final Map<String, ParameterChange> changes;
  private final List<LeafKey> changedLeaves = new ArrayList<>();

  /** For each key, the others that it takes a text or a type from. Only a failure needs them. */
  private final Map<String, List<String>> sources = new HashMap<>();

  ParameterProof(Analysis before, Map<String, ParameterChange> changes) {
    this.before = before;
    this.changes = changes;
  }

  /** The new names in a message, or in one of its forms. */
  PlaceholderNames namesAt(String path) {
    return changeOf(before.ownerOf(path).orElse(path)).names();
  }

  private ParameterChange changeOf(String key) {
    return changes.getOrDefault(key, ParameterChange.NONE);
  }

  /** A link hands its arguments to its target by name, so both must be renamed alike. */
  List<Problem> unlikeLinks() {
    List<Problem> problems = new ArrayList<>();
    for (Tag locale : before.catalog().messages().keySet()) {
      before
          .messages(locale)
          .forEach(
              (key, definition) -> {
                if (definition.message() instanceof Link link
                    && !namesAt(key).equals(namesAt(link.target()))) {
                  problems.add(
                      new Problem(
                          List.of(namesAt(key).renames().isEmpty() ? link.target() : key),
                          "%s.%s links to %s, and their arguments would have different names"
                              .formatted(locale, key, link.target())));
                }
              });
    }
    return problems;
  }

  /** The texts that were to change in the trial that {@link #problems} has seen. */
  List<LeafKey> changedLeaves() {
    return changedLeaves;
  }

  List<Problem> problems(TrialCopy trial) {
    List<Problem> problems = new ArrayList<>();
    for (LeafKey leaf : trial.surprises(expectedLeaves())) {
      problems.add(
          problem(
              leaf.key(),
              leaf + " would not read back as intended; look for an anchor, an alias or <<"));
    }
    for (Finding finding : trial.newFindings(same -> same)) {
      String key = finding.key().substring(finding.key().indexOf('.') + 1);
      problems.add(problem(key, "afterwards " + finding.message()));
    }
    for (Tag locale : before.catalog().messages().keySet()) {
      Set<String> was = before.messages(locale).keySet();
      Set<String> now = trial.after().messages(locale).keySet();
      Stream.concat(was.stream(), now.stream())
          .filter(key -> was.contains(key) != now.contains(key))
          .forEach(
              key -> problems.add(problem(key, locale + "." + key + " would show another text")));
    }
    for (Signature old : before.catalog().signatures().all()) {
      if (trial.after().catalog().signatures().idOf(old.key()) >= 0) {
        checkSignature(old, trial.after(), problems);
      }
    }
    return problems;
  }

  private Map<LeafKey, Value> expectedLeaves() {
    Map<LeafKey, Value> leaves = LeafKey.all(before.trees());
    for (Map.Entry<LeafKey, Value> leaf : leaves.entrySet()) {
      Value renamed = namesAt(leaf.getKey().key()).in(leaf.getValue());
      if (!renamed.equals(leaf.setValue(renamed))) {
        changedLeaves.add(leaf.getKey());
      }
    }
    return leaves;
  }

  private void checkSignature(Signature old, Analysis after, List<Problem> problems) {
    String key = old.key();
    Signature wanted = changeOf(key).applyTo(old);
    // A trial does not read the templates.
    Signature actual = after.signature(key).withExposures(old.exposures());
    if (changes.containsKey(key) && after.extension() == null && !ArgsLine.isAbove(after, key)) {
      problems.add(problem(key, key + " " + ArgsLine.NO_PLACE));
    } else if (!actual.equals(wanted)) {
      problems.add(
          problem(key, "%s would take (%s), not (%s)".formatted(key, show(actual), show(wanted))));
    }
  }

  private static String show(Signature signature) {
    return signature.parameters().stream()
        .map(
            each ->
                each.name()
                    + ": "
                    + each.type()
                    + (each.format() == null ? "" : " as " + each.format()))
        .collect(joining(", "));
  }

  private Problem problem(String path, String reason) {
    String key = before.ownerOf(path).orElse(path);
    if (sources.isEmpty()) {
      before.catalog().messages().keySet().forEach(this::findSources);
    }
    List<String> suspects = new ArrayList<>(List.of(key));
    suspects.addAll(sources.getOrDefault(key, List.of()));
    return new Problem(suspects, reason);
  }

  /** Follows links, parts, and aliases, whose values stand at one place in a file. */
  private void findSources(Tag locale) {
    Map<Place, String> firstAt = new HashMap<>();
    before
        .messages(locale)
        .forEach(
            (key, definition) -> {
              List<String> own = sources.computeIfAbsent(key, unused -> new ArrayList<>());
              if (definition.message() instanceof Link link) {
                own.add(link.target());
              }
              if (locale.equals(before.defaultLocale())) {
                before.signature(key).parts().values().forEach(part -> own.add(part.option()));
              }
              Entry entry = before.entry(locale, key);
              if (entry != null) {
                Place value = new Place(entry.origin().source(), entry.origin().start());
                own.add(firstAt.computeIfAbsent(value, unused -> key));
              }
            });
  }
}
