package dev.phrasebook.cli.tidy;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.yaml.FileChange;
import dev.phrasebook.cli.yaml.Leaf;
import dev.phrasebook.cli.yaml.Trial;
import dev.phrasebook.cli.yaml.Value;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Removes any choice of leaves from a folder. */
public final class Removal {
  private Removal() {}

  /**
   * Works out the changes. What a remaining link or alias needs stays, with a warning.
   *
   * @param unwanted is asked about each text, link and list, and about untranslated entries
   */
  public static Revision of(Path folder, Analysis before, Predicate<Leaf> unwanted)
      throws IOException {
    Map<Leaf, Value> leaves = Leaf.all(before.trees());
    Set<Leaf> linked = linked(before, leaves, unwanted);
    Set<Leaf> kept = new HashSet<>(linked);
    while (true) {
      Predicate<Leaf> goes = leaf -> unwanted.test(leaf) && !kept.contains(leaf);
      List<FileChange> files =
          Revision.edit(
              folder,
              before,
              (file, editor) -> {
                if (!file.isSettings()) {
                  editor.remove(goes);
                }
              });
      Trial trial = Trial.of(folder, before, files);
      Map<Leaf, Value> after = Leaf.all(trial.after().trees());
      // An entry that overrides one from << has to stay, or the merged text would show instead.
      List<Leaf> uncovered = trial.surprises(leaves).stream().filter(after::containsKey).toList();
      if (kept.addAll(uncovered)) {
        continue;
      }
      List<Leaf> removed =
          leaves.keySet().stream().filter(goes).filter(leaf -> !after.containsKey(leaf)).toList();
      removed.forEach(leaves::remove);
      List<String> warnings = new ArrayList<>(Revision.verify(trial, leaves, key -> key));
      for (Leaf leaf : leaves.keySet()) {
        if (unwanted.test(leaf)) {
          warnings.add(
              leaf
                  + " stays, because "
                  + (linked.contains(leaf)
                      ? "a link points to it."
                      : "an anchor, an alias or a list ties it to other entries."));
        }
      }
      return new Revision(files, removed, warnings);
    }
  }

  /** The unwanted leaves that a link which stays can lead to or through, in any fallback. */
  private static Set<Leaf> linked(
      Analysis analysis, Map<Leaf, Value> leaves, Predicate<Leaf> unwanted) {
    Map<Tag, List<Tag>> chains = new HashMap<>();
    analysis
        .trees()
        .roots()
        .keySet()
        .forEach(
            locale -> chains.put(locale, Fallbacks.chain(locale, analysis.trees().settings())));
    List<Leaf> candidates = leaves.keySet().stream().filter(unwanted).toList();
    List<Leaf> staying =
        new ArrayList<>(leaves.keySet().stream().filter(unwanted.negate()).toList());
    Set<Leaf> linked = new HashSet<>();
    for (int i = 0; i < staying.size(); i++) {
      Leaf link = staying.get(i);
      String target = Leaf.target(requireNonNull(leaves.get(link)));
      if (target == null) {
        continue;
      }
      for (Leaf leaf : candidates) {
        if ((Leaf.isWithin(leaf.key(), target) || Leaf.isWithin(target, leaf.key()))
            && chains.values().stream()
                .anyMatch(chain -> chain.contains(link.locale()) && chain.contains(leaf.locale()))
            && linked.add(leaf)) {
          staying.add(leaf);
        }
      }
    }
    return linked;
  }
}
