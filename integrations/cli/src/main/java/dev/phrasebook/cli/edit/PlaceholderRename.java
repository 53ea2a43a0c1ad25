package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.catalog.Signatures;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Signature;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Renames a placeholder in all locales: in texts, in declarations and in linked messages. */
public final class PlaceholderRename {
  static final String COUNT_STAYS =
      "count chooses the plural form, so that name cannot be given or taken";

  private final Catalogs catalogs;
  private final String from;
  private final String to;
  private final PlaceholderNames names;

  /** The keys and namespaces in which the name changes. */
  private final Set<String> scope = new HashSet<>();

  private PlaceholderRename(Catalogs catalogs, String from, String to) {
    this.catalogs = catalogs;
    this.from = from;
    this.to = to;
    names = new PlaceholderNames(Map.of(from, to));
  }

  /** Works out the changes for a message, or for all messages of a namespace. */
  public static FolderChange of(Catalogs catalogs, String key, String from, String to)
      throws IOException {
    if (from.equals(Plural.COUNT) || to.equals(Plural.COUNT)) {
      throw FolderChange.refusal(COUNT_STAYS + ".");
    }
    return new PlaceholderRename(catalogs, from, to).revise(key);
  }

  private FolderChange revise(String key) throws IOException {
    List<FileChange> files = List.of();
    catalogs.reachedBy(files).forEach(each -> scope.add(each.analysis().ownerOf(key).orElse(key)));
    for (int covered = 0; covered < scope.size(); ) {
      covered = scope.size();
      files = catalogs.edit(each -> step(each.analysis()));
    }
    FolderChange change =
        FolderChange.of(files, catalogs.tryOut(files), same -> same, (each, trial) -> prove(trial));
    if (files.isEmpty()) {
      throw FolderChange.refusal(
          "no text or declaration of " + key + " has the placeholder " + from + ".");
    }
    return change;
  }

  /** Links may widen the scope, so that the catalogues before this one have to be edited again. */
  private Catalogs.Step step(Analysis before) throws IOException {
    followLinks(before);
    for (Signature signature : before.catalog().signatures().all()) {
      if (covers(signature.key()) && signature.supplies(from) && signature.supplies(to)) {
        throw FolderChange.refusal(
            signature.key() + " already has a placeholder " + to + ". Choose another name.");
      }
    }
    return (file, editor) -> editor.renamePlaceholders(this::namesAt);
  }

  private FolderChange.Effect prove(TrialCopy trial) throws IOException {
    Map<LeafKey, Value> leaves = LeafKey.all(trial.before().trees());
    Map<LeafKey, Value> expected = new LinkedHashMap<>(leaves);
    expected.replaceAll((leaf, value) -> namesAt(leaf.key()).in(value));
    List<LeafKey> changed =
        leaves.keySet().stream()
            .filter(leaf -> !Objects.equals(leaves.get(leaf), expected.get(leaf)))
            .toList();
    List<String> warnings = FolderChange.verify(trial, expected, same -> same);
    requireSameSignatures(trial.before(), trial.after().catalog().signatures());
    return new FolderChange.Effect(changed, warnings);
  }

  /** A link and its target are called with the same arguments. */
  private void followLinks(Analysis before) {
    Signatures signatures = before.catalog().signatures();
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Map<String, Definition> messages : before.catalog().messages().values()) {
        for (Map.Entry<String, Definition> each : messages.entrySet()) {
          int id = signatures.idOf(each.getKey());
          if (each.getValue().message() instanceof Link link
              && id >= 0
              && signatures.get(id).supplies(from)
              && covers(each.getKey()) != covers(link.target())) {
            grown |= scope.addAll(List.of(each.getKey(), link.target()));
          }
        }
      }
    }
  }

  private void requireSameSignatures(Analysis before, Signatures after) throws IOException {
    for (Signature old : before.catalog().signatures().all()) {
      List<Parameter> wanted = old.parameters().stream().map(namesAt(old.key())::in).toList();
      int id = after.idOf(old.key());
      if (id < 0 || !after.get(id).parameters().equals(wanted)) {
        throw FolderChange.refusal(
            "the parameters of "
                + old.key()
                + " would change in more than a name. If a namespace declares "
                + from
                + ", rename it for that namespace; if locale.yml gives it a format, give the new name the same.");
      }
    }
  }

  private boolean covers(String key) {
    return Keys.lineage(key).anyMatch(scope::contains);
  }

  private PlaceholderNames namesAt(String key) {
    return covers(key) ? names : PlaceholderNames.UNCHANGED;
  }
}
