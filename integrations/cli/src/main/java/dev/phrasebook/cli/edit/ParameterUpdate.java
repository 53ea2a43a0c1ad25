package dev.phrasebook.cli.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.cli.edit.KeySieve.Problem;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Plural;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives the parameters of many messages their names and types, and declares them in order. */
public final class ParameterUpdate {
  /**
   * What has been worked out and proved. Nothing is written yet.
   *
   * @param after the same catalogues, in the same order, with their analysis as it will be
   * @param refused the keys that are left as they were, each with the reason
   */
  public record Result(FolderChange change, Catalogs after, Map<String, String> refused) {}

  private final Catalogs catalogs;
  private final List<FileChange> settings;
  private final Map<String, ParameterChange> wanted = new TreeMap<>();
  private final Map<String, ArgsLine> lines = new HashMap<>();
  private final Map<String, String> refused = new TreeMap<>();
  private @Nullable Result proved;

  private ParameterUpdate(Catalogs catalogs, List<FileChange> settings) {
    this.catalogs = catalogs;
    this.settings = settings;
  }

  /**
   * Works out the changes, without the keys for which they would change anything else.
   *
   * @param parameters for each key, its parameters in their present order, with the names and types
   *     that they are to have. {@link Parameter#OBJECT} leaves a type as it is, and formats are
   *     ignored.
   * @param settings the boolean settings to switch on in {@code locale.yml}, which is made if there
   *     is none
   * @throws IOException if a file cannot be read, or the settings cannot be switched on
   */
  public static Result of(
      Catalogs catalogs, Map<String, List<Parameter>> parameters, Set<String> settings)
      throws IOException {
    ParameterUpdate update = new ParameterUpdate(catalogs, switchOn(catalogs, settings));
    parameters.forEach(update::plan);
    update.refused.putAll(KeySieve.refusals(List.copyOf(update.wanted.keySet()), update::attempt));
    update.requireSoundSettings();
    return requireNonNull(update.proved);
  }

  private static List<FileChange> switchOn(Catalogs catalogs, Set<String> names)
      throws IOException {
    if (names.isEmpty()) {
      return List.of();
    }
    LocaleFile file =
        LocaleFile.in(catalogs.folder()).stream()
            .filter(LocaleFile::isSettings)
            .findFirst()
            .orElse(new LocaleFile(catalogs.folder(), catalogs.folder().resolve("locale.yml")));
    Outline old =
        Files.exists(file.path()) ? Outline.read(file, Set.of()) : new Outline(file, Set.of(), "");
    Map<String, Value> values = new TreeMap<>();
    names.forEach(name -> values.put(name, new Value.Plain("true")));
    String text = Splicer.apply(old, old.documents(), values, Set.of()).text();
    return text.equals(old.text())
        ? List.of()
        : List.of(new FileChange(file.path(), old.text(), text));
  }

  private void plan(String key, List<Parameter> parameters) {
    Analysis before =
        catalogs.reachedBy(List.of()).stream()
            .map(Layers::analysis)
            .filter(each -> each.catalog().signatures().idOf(key) >= 0)
            .findFirst()
            .orElse(null);
    if (before == null || before.signature(key).parameters().size() != parameters.size()) {
      refused.put(key, "the default locale has no such message with that many parameters");
      return;
    }
    ParameterChange change =
        ParameterChange.between(before.signature(key).parameters(), parameters);
    Map<String, String> renames = change.names().renames();
    if (renames.containsKey(Plural.COUNT) || renames.containsValue(Plural.COUNT)) {
      refused.put(key, PlaceholderRename.COUNT_STAYS);
    } else if (!change.equals(ParameterChange.NONE)
        || !(parameters.isEmpty() || ArgsLine.isAbove(before, key))) {
      wanted.put(key, change);
      lines.put(key, change.line(before, key));
    }
  }

  /** Unless some keys have passed with the settings, tries these alone. */
  private void requireSoundSettings() throws IOException {
    List<Problem> problems = proved == null ? attempt(List.of()) : List.of();
    if (!problems.isEmpty()) {
      throw FolderChange.refusal(problems.get(0).reason());
    }
  }

  /** Tries these keys together, and takes them as the result if nothing is wrong. */
  private List<Problem> attempt(List<String> keys) throws IOException {
    Map<String, ParameterChange> changes = new HashMap<>();
    keys.forEach(key -> changes.put(key, requireNonNull(wanted.get(key))));
    Map<Layers, ParameterProof> proofs = new LinkedHashMap<>();
    catalogs.all().forEach(each -> proofs.put(each, new ParameterProof(each.analysis(), changes)));
    List<Problem> problems = new ArrayList<>();
    proofs.values().forEach(proof -> problems.addAll(proof.unlikeLinks()));
    if (!problems.isEmpty()) {
      return problems;
    }
    List<FileChange> files = new ArrayList<>(settings);
    try {
      if (!keys.isEmpty()) {
        files.addAll(
            catalogs.edit(each -> step(each, requireNonNull(proofs.get(each)), changes.keySet())));
      }
    } catch (UnsafeChange e) {
      return List.of(new Problem(List.of(), requireNonNull(e.getMessage())));
    }
    Map<Layers, TrialCopy> trials =
        keys.isEmpty() && files.isEmpty() ? Map.of() : catalogs.tryOut(files);
    trials.forEach(
        (each, trial) -> problems.addAll(requireNonNull(proofs.get(each)).problems(trial)));
    if (problems.isEmpty()) {
      FolderChange.Proof effect =
          (each, trial) ->
              new FolderChange.Effect(requireNonNull(proofs.get(each)).changedLeaves(), List.of());
      FolderChange change = FolderChange.of(files, trials, same -> same, effect);
      proved = new Result(change, catalogs.after(trials), refused);
    } else if (!keys.isEmpty()
        && problems.stream()
            .flatMap(each -> each.suspects().stream())
            .noneMatch(changes::containsKey)) {
      requireSoundSettings(); // Or else bisection would try every key in vain.
    }
    return problems;
  }

  private Catalogs.Step step(Layers catalog, ParameterProof proof, Set<String> keys) {
    Map<String, ArgsLine> own = new HashMap<>(lines);
    own.keySet().retainAll(keys);
    return (file, editor) -> {
      editor.renamePlaceholders(proof::namesAt);
      editor.declare(own, catalog.analysis());
    };
  }
}
