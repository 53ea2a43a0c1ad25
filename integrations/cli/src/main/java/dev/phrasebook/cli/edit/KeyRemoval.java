package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.uses.SourceUsage;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes texts, links and lists from the files of a folder. */
public final class KeyRemoval {
  private KeyRemoval() {}

  /** Works out the removal of what the translations have and the default locale has not. */
  public static FolderChange ofExtraKeys(Path folder, Analysis before) throws IOException {
    return of(folder, before, new ExtraKeys(before));
  }

  /**
   * Works out the removal, from all locales, of the keys that an application does not use. An extra
   * key that it does use stays.
   *
   * @param sources folders of code and of whatever else may name a key
   * @param templates folders of Thymeleaf templates
   * @throws IOException if there is no code to look at, or a file cannot be read
   */
  public static FolderChange ofUnusedKeys(
      Path folder, Analysis before, List<Path> sources, List<Path> templates) throws IOException {
    KeyUsage usage =
        SourceUsage.of(
            before.catalog(),
            before.findings().policy(),
            folder,
            Stream.concat(sources.stream(), templates.stream()).toList());
    StringKeys.inTemplates(templates).forEach(usage::add);
    Set<String> unused = removable(usage.unused(), before);
    ExtraKeys extra = new ExtraKeys(before);
    return of(
        folder,
        before,
        leaf ->
            extra.test(leaf)
                ? !isReached(leaf.key(), usage)
                : before.ownerOf(leaf.key()).filter(unused::contains).isPresent());
  }

  /** A namespace that was left with a key such as {@code other} alone would turn into a plural. */
  private static Set<String> removable(List<String> unused, Analysis before) {
    Set<String> removable = new HashSet<>(unused);
    Set<String> delicate =
        before.messages(before.defaultLocale()).keySet().stream()
            .filter(key -> !removable.contains(key) && PluralForm.ofKey(Keys.last(key)) != null)
            .map(Keys::parent)
            .filter(namespace -> !namespace.isEmpty())
            .collect(Collectors.toSet());
    removable.removeIf(key -> Keys.lineage(key).anyMatch(delicate::contains));
    return removable;
  }

  /** An extra key has no signature, so any key above it may be the message that it is a form of. */
  private static boolean isReached(String extraKey, KeyUsage usage) {
    return Keys.lineage(extraKey).anyMatch(usage::reaches);
  }

  /**
   * Works out the changes. What a remaining link or alias needs stays, with a warning.
   *
   * @param unwanted is asked about each text, link and list, and about untranslated entries
   */
  private static FolderChange of(Path folder, Analysis before, Predicate<LeafKey> unwanted)
      throws IOException {
    Map<LeafKey, Value> leaves = LeafKey.all(before.trees());
    Set<LeafKey> linked = linked(before.trees(), leaves, unwanted);
    Set<LeafKey> kept = new HashSet<>(linked);
    while (true) {
      Predicate<LeafKey> goes = leaf -> unwanted.test(leaf) && !kept.contains(leaf);
      List<FileChange> files =
          FolderChange.edit(
              folder,
              before,
              (file, editor) -> {
                if (!file.isSettings()) {
                  editor.remove(goes);
                }
              });
      TrialCopy trial = TrialCopy.of(folder, before, files);
      Map<LeafKey, Value> after = LeafKey.all(trial.after().trees());
      // An entry that overrides one from << has to stay, or the merged text would show instead.
      List<LeafKey> uncovered =
          trial.surprises(leaves).stream().filter(after::containsKey).toList();
      if (kept.addAll(uncovered)) {
        continue;
      }
      List<LeafKey> removed =
          leaves.keySet().stream().filter(goes).filter(leaf -> !after.containsKey(leaf)).toList();
      removed.forEach(leaves::remove);
      List<String> warnings = new ArrayList<>(FolderChange.verify(trial, leaves, key -> key));
      for (LeafKey leaf : leaves.keySet()) {
        if (unwanted.test(leaf)) {
          warnings.add(
              leaf
                  + " stays, because "
                  + (linked.contains(leaf)
                      ? "a link points to it."
                      : "an anchor, an alias or a list ties it to other entries."));
        }
      }
      return new FolderChange(
          files, removed, warnings, ConfirmationUpdate.afterTidying(folder, trial, key -> key));
    }
  }

  /** The unwanted leaves that a remaining link can reach, in any fallback locale. */
  private static Set<LeafKey> linked(
      LocaleTrees trees, Map<LeafKey, Value> leaves, Predicate<LeafKey> unwanted) {
    List<List<Tag>> chains =
        trees.roots().keySet().stream()
            .map(locale -> Fallbacks.chain(locale, trees.settings()))
            .toList();
    List<LeafKey> candidates = leaves.keySet().stream().filter(unwanted).toList();
    List<LeafKey> staying =
        new ArrayList<>(leaves.keySet().stream().filter(unwanted.negate()).toList());
    Set<LeafKey> linked = new HashSet<>();
    for (int i = 0; i < staying.size(); i++) {
      LeafKey link = staying.get(i);
      String target = LeafKey.target(requireNonNull(leaves.get(link)));
      if (target == null) {
        continue;
      }
      for (LeafKey leaf : candidates) {
        if ((LeafKey.isWithin(leaf.key(), target) || LeafKey.isWithin(target, leaf.key()))
            && chains.stream()
                .anyMatch(chain -> chain.contains(link.locale()) && chain.contains(leaf.locale()))
            && linked.add(leaf)) {
          staying.add(leaf);
        }
      }
    }
    return linked;
  }
}
