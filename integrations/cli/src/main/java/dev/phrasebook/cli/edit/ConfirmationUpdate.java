package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.confirm.Confirmation;
import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works out the changes that keep a folder's confirmations true. */
public final class ConfirmationUpdate {
  /** Git then merges by keeping the lines of both sides, which is always right for these files. */
  private static final String GIT_ATTRIBUTES = "*.txt merge=union\n";

  /** What becomes of a translation's line. */
  private enum Action {
    /** It stays as it is, or absent. */
    LEAVE,
    /** It takes today's texts, but a translation that was outdated stays so. */
    REFRESH,
    /** It takes today's texts. */
    CONFIRM
  }

  private interface Rule {
    /** Decides from a translation's texts before the change, if it had any, and after it. */
    Action decide(@Nullable Confirmation was, Confirmation now);
  }

  private final Path folder;
  private final Analysis before;
  private final Analysis after;
  private final UnaryOperator<String> renamed;
  private final Map<String, Integer> oldSources;
  private final Map<String, Integer> newSources;

  private ConfirmationUpdate(Path folder, TrialCopy trial, UnaryOperator<String> renamed) {
    this.folder = folder;
    this.before = trial.before();
    this.after = trial.after();
    this.renamed = renamed;
    oldSources = Confirmation.sources(before.catalog());
    newSources = Confirmation.sources(after.catalog());
  }

  /**
   * Records every translation of some locales, and forgets those that are gone.
   *
   * @param stillHolds the keys whose translations are confirmed even if they are outdated
   */
  public static List<FileChange> confirming(
      Path folder, Analysis analysis, Collection<Tag> locales, Predicate<String> stillHolds)
      throws IOException {
    Rule rule = (was, now) -> stillHolds.test(now.key()) ? Action.CONFIRM : Action.REFRESH;
    List<FileChange> changes =
        new ConfirmationUpdate(folder, new TrialCopy(analysis, analysis), key -> key)
            .revise(locales, rule, true);
    if (!ConfirmationFile.areKeptIn(folder)) {
      Path attributes = folder.resolve(ConfirmationFile.FOLDER).resolve(".gitattributes");
      changes.add(new FileChange(attributes, "", GIT_ATTRIBUTES));
    }
    return changes;
  }

  /**
   * Follows changes that leave the meaning of each text alone, so what is outdated stays so, and
   * nothing else becomes so.
   *
   * @param renamed gives what a key is called afterwards
   */
  static List<FileChange> afterTidying(Path folder, TrialCopy trial, UnaryOperator<String> renamed)
      throws IOException {
    Rule rule = (was, now) -> now.equals(was) ? Action.LEAVE : Action.REFRESH;
    return ConfirmationFile.areKeptIn(folder)
        ? new ConfirmationUpdate(folder, trial, renamed).reviseAll(rule)
        : List.of();
  }

  /** Follows an import, which confirms each translation that it changes. */
  public static List<FileChange> afterImport(Path folder, Analysis before, List<FileChange> files)
      throws IOException {
    Rule rule =
        (was, now) ->
            was == null || was.translation() != now.translation() ? Action.CONFIRM : Action.LEAVE;
    return ConfirmationFile.areKeptIn(folder)
        ? new ConfirmationUpdate(folder, TrialCopy.of(folder, before, files), key -> key)
            .reviseAll(rule)
        : List.of();
  }

  private List<FileChange> reviseAll(Rule rule) throws IOException {
    Set<Tag> locales = new LinkedHashSet<>(before.writtenLocales());
    locales.addAll(after.writtenLocales());
    return revise(locales, rule, false);
  }

  /**
   * Returns the files that change.
   *
   * @param sweep whether to drop lines whose translation was absent before the change. Such a line
   *     may be for a text of a folder that this one overrides.
   */
  private List<FileChange> revise(Collection<Tag> locales, Rule rule, boolean sweep)
      throws IOException {
    List<FileChange> changes = new ArrayList<>();
    for (Tag locale : locales) {
      if (locale.equals(before.defaultLocale())) {
        continue;
      }
      ConfirmationFile file = read(locale);
      Map<String, Confirmation> fresh = freshLines(locale, rule);
      Set<Confirmation> lines = new LinkedHashSet<>(fresh.values());
      for (Confirmation line : file.confirmations()) {
        String key = renamed.apply(line.key());
        if (!fresh.containsKey(key)
            && (has(after, locale, key) || !(sweep || has(before, locale, line.key())))) {
          lines.add(line.withKey(key));
        }
      }
      if (lines.size() != file.confirmations().size() || !lines.containsAll(file.confirmations())) {
        changes.add(new FileChange(file.path(), file.text(), file.textWith(lines)));
      }
    }
    return changes;
  }

  private Map<String, Confirmation> freshLines(Tag locale, Rule rule) {
    Map<String, Confirmation> was = renamed(Confirmation.of(before.messages(locale), oldSources));
    Map<String, Confirmation> outdated = renamed(before.outdated().of(locale));
    Map<String, Confirmation> lines = new HashMap<>();
    for (Confirmation now : Confirmation.of(after.messages(locale), newSources).values()) {
      String key = now.key();
      Action action = rule.decide(was.get(key), now);
      if (action != Action.LEAVE) {
        int source = (action == Action.CONFIRM ? now : outdated.getOrDefault(key, now)).source();
        lines.put(key, new Confirmation(key, source, now.translation()));
      }
    }
    return lines;
  }

  private Map<String, Confirmation> renamed(Map<String, Confirmation> confirmations) {
    Map<String, Confirmation> byNewKey = new HashMap<>();
    for (Confirmation each : confirmations.values()) {
      String key = renamed.apply(each.key());
      byNewKey.put(key, each.withKey(key));
    }
    return byNewKey;
  }

  /** A broken translation counts, so that it is still outdated when it has been mended. */
  private static boolean has(Analysis analysis, Tag locale, String key) {
    return analysis.messages(locale).containsKey(key) || analysis.entry(locale, key) != null;
  }

  private ConfirmationFile read(Tag locale) throws IOException {
    try {
      return ConfirmationFile.read(folder, locale);
    } catch (UnreadableFile e) {
      throw new IOException(e.place() + ": " + e.getMessage(), e);
    }
  }
}
