package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.uses.KeyUsage;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes texts, links and lists from the files of locale folders. */
public final class KeyRemoval {
  private final Catalogs catalogs;

  /** Each is asked about its catalogue's texts, links and lists, and about untranslated entries. */
  private final Map<Layers, Predicate<LeafKey>> unwanted = new HashMap<>();

  private final Set<LeafKey> linked = new HashSet<>();
  private final Set<LeafKey> kept = new HashSet<>();

  /** The rule is not asked about folders that extend a library: they lose what the library does. */
  private KeyRemoval(Catalogs catalogs, Function<Layers, Predicate<LeafKey>> rule) {
    this.catalogs = catalogs;
    for (Layers catalog : catalogs.all()) {
      Layers library = catalog.library();
      unwanted.put(catalog, library == null ? rule.apply(catalog) : lostWith(library, catalog));
      Map<LeafKey, Value> leaves =
          LeafKey.all((library == null ? catalog : library).analysis().trees());
      if (library != null) {
        leaves.putAll(LeafKey.all(catalog.analysis().trees()));
      }
      linked.addAll(linked(catalog.analysis(), leaves, leaf -> isUnwanted(catalog, leaf)));
    }
    kept.addAll(linked);
  }

  /** Works out the removal of what the translations have and the default locale has not. */
  public static FolderChange ofExtraKeys(Catalogs catalogs) throws IOException {
    return new KeyRemoval(catalogs, each -> new ExtraKeys(each.analysis())).change();
  }

  /**
   * Works out the removal, from all locales, of the keys that an application does not use. An extra
   * key that it does use stays.
   *
   * @param usages one for each catalogue that extends no library
   */
  public static FolderChange ofUnusedKeys(Catalogs catalogs, Map<Layers, KeyUsage> usages)
      throws IOException {
    Map<Layers, Predicate<LeafKey>> rules = new HashMap<>();
    Set<String> used = new HashSet<>(); // By any of the catalogues, which may share the key.
    for (Map.Entry<Layers, KeyUsage> each : usages.entrySet()) {
      Layers catalog = each.getKey();
      KeyUsage usage = each.getValue();
      Analysis before = catalog.analysis();
      Set<String> unused = removable(usage.unused(), before);
      before.catalog().signatures().all().stream()
          .map(Signature::key)
          .filter(key -> !unused.contains(key))
          .forEach(used::add);
      ExtraKeys extra = new ExtraKeys(before);
      rules.put(
          catalog,
          leaf ->
              extra.test(leaf)
                  ? !isReached(leaf.key(), usage)
                  : before.ownerOf(leaf.key()).filter(key -> !used.contains(key)).isPresent());
    }
    return new KeyRemoval(catalogs, each -> requireNonNull(rules.get(each))).change();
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

  private Predicate<LeafKey> lostWith(Layers library, Layers extension) {
    Analysis original = library.analysis();
    Policy policy = extension.analysis().findings().policy();
    return leaf ->
        (original.ownerOf(leaf.key()).isPresent() || has(library, leaf))
            && isUnwanted(library, leaf)
            && !isWantedElsewhere(library, leaf)
            && !policy.ignores(Check.EXTRA_KEY, leaf.locale(), leaf.key());
  }

  private boolean isUnwanted(Layers catalog, LeafKey leaf) {
    return requireNonNull(unwanted.get(catalog)).test(leaf);
  }

  private boolean isWantedElsewhere(Layers catalog, LeafKey leaf) {
    return catalogs.all().stream()
        .filter(
            other -> other.library() == null && other.folders().stream().anyMatch(catalog::holds))
        .anyMatch(other -> !isUnwanted(other, leaf) && has(other, leaf));
  }

  private static boolean has(Layers catalog, LeafKey leaf) {
    return catalog.analysis().entry(leaf.locale(), leaf.key()) != null;
  }

  /** Works out the changes. What a remaining link or alias needs stays, with a warning. */
  private FolderChange change() throws IOException {
    while (true) {
      List<FileChange> files = catalogs.edit(each -> this::edit);
      Map<Layers, TrialCopy> trials = catalogs.tryOut(files);
      if (!kept.addAll(trials.values().stream().flatMap(KeyRemoval::uncovered).toList())) {
        return FolderChange.of(files, trials, key -> key, this::prove);
      }
    }
  }

  /** A file keeps what any catalogue that reads it wants. */
  private void edit(LocaleFile file, FileEditor editor) throws IOException {
    List<Layers> readers = catalogs.all().stream().filter(each -> each.holds(file.path())).toList();
    if (!file.isSettings()) {
      editor.remove(
          leaf ->
              !kept.contains(leaf) && readers.stream().allMatch(each -> isUnwanted(each, leaf)));
    }
  }

  /** An entry that overrides one from << has to stay, or the merged text would show instead. */
  private static Stream<LeafKey> uncovered(TrialCopy trial) {
    Map<LeafKey, Value> after = LeafKey.all(trial.after().trees());
    return trial.surprises(LeafKey.all(trial.before().trees())).stream().filter(after::containsKey);
  }

  private FolderChange.Effect prove(Layers catalog, TrialCopy trial) throws IOException {
    Map<LeafKey, Value> leaves = LeafKey.all(trial.before().trees());
    Map<LeafKey, Value> after = LeafKey.all(trial.after().trees());
    List<LeafKey> removed =
        leaves.keySet().stream()
            .filter(
                leaf ->
                    !after.containsKey(leaf) && !kept.contains(leaf) && isUnwanted(catalog, leaf))
            .toList();
    removed.forEach(leaves::remove);
    List<String> warnings = new ArrayList<>(FolderChange.verify(trial, leaves, key -> key));
    for (LeafKey leaf : leaves.keySet()) {
      if (isUnwanted(catalog, leaf) && !isWantedElsewhere(catalog, leaf)) {
        warnings.add(
            leaf
                + " stays, because "
                + (linked.contains(leaf)
                    ? "a link points to it."
                    : "an anchor, an alias or a list ties it to other entries."));
      }
    }
    return new FolderChange.Effect(removed, warnings);
  }

  /** The unwanted leaves that a remaining link can reach, in any fallback locale. */
  private static Set<LeafKey> linked(
      Analysis analysis, Map<LeafKey, Value> leaves, Predicate<LeafKey> unwanted) {
    List<List<Tag>> chains =
        analysis.writtenLocales().stream()
            .map(locale -> Fallbacks.chain(locale, analysis.settings()))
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
