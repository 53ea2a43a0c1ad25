package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.confirm.Confirmation;
import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.confirm.SourceTexts;
import dev.phrasebook.analysis.read.UnreadableFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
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

  /**
   * What an import says of a locale's translations, besides their new texts.
   *
   * @param approved the keys that it vouches for, although they do not change
   * @param sourceUnseen the keys for which it does not show that anyone saw today's source
   * @param unreviewed whether a machine made it
   */
  public record Receipt(Set<String> approved, Set<String> sourceUnseen, boolean unreviewed) {}

  /**
   * A translation's checksums.
   *
   * @param was those before the change, if it had any
   * @param now those after it, which as a line confirm it
   * @param marked those after it, but still outdated or unreviewed if it was
   */
  private record Lines(@Nullable Confirmation was, Confirmation now, Confirmation marked) {}

  private interface Rule {
    /** Returns a translation's new line, or null if its lines stay as they are, or absent. */
    @Nullable Confirmation decide(Tag locale, Lines lines);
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
   * @param stillHolds the keys whose translations are confirmed even if they are outdated or
   *     unreviewed
   */
  public static List<FileChange> confirming(
      Path folder, Analysis analysis, Collection<Tag> locales, Predicate<String> stillHolds)
      throws IOException {
    Rule rule =
        (locale, lines) -> {
          if (!locales.contains(locale)) {
            return null;
          }
          return stillHolds.test(lines.now().key()) ? lines.now() : lines.marked();
        };
    return new ConfirmationUpdate(folder, new TrialCopy(analysis, analysis), key -> key)
        .revise(rule, locales);
  }

  /**
   * Follows changes that leave the meaning of each text alone, so what is outdated or unreviewed
   * stays so, and nothing else becomes so.
   *
   * @param renamed gives what a key is called afterwards
   */
  static List<FileChange> afterTidying(Path folder, TrialCopy trial, UnaryOperator<String> renamed)
      throws IOException {
    Rule rule = (locale, lines) -> lines.now().equals(lines.was()) ? null : lines.marked();
    return ConfirmationFile.areKeptIn(folder)
        ? new ConfirmationUpdate(folder, trial, renamed).revise(rule, Set.of())
        : List.of();
  }

  /**
   * Follows an import, which confirms each translation that it changes or approves. Only a
   * machine's texts make a folder start to keep confirmations.
   */
  public static List<FileChange> afterImport(
      Path folder, Analysis before, List<FileChange> files, Map<Tag, Receipt> receipts)
      throws IOException {
    if (!ConfirmationFile.areKeptIn(folder)
        && (files.isEmpty() || receipts.values().stream().noneMatch(Receipt::unreviewed))) {
      return List.of();
    }
    Rule rule =
        (locale, lines) -> {
          Receipt receipt = receipts.get(locale);
          String key = lines.now().key();
          boolean changed =
              lines.was() == null || lines.was().translation() != lines.now().translation();
          if (receipt == null || !(changed || receipt.approved().contains(key))) {
            return null;
          }
          return (receipt.sourceUnseen().contains(key) ? lines.marked() : lines.now())
              .withUnreviewed(receipt.unreviewed());
        };
    return new ConfirmationUpdate(folder, TrialCopy.of(folder, before, files), key -> key)
        .revise(rule, Set.of());
  }

  /**
   * Returns the files that change.
   *
   * @param swept the locales in which to drop lines whose translation was absent before the change.
   *     Such a line may be for a text of a folder that this one overrides.
   */
  private List<FileChange> revise(Rule rule, Collection<Tag> swept) throws IOException {
    Set<Tag> locales = new LinkedHashSet<>(before.writtenLocales());
    locales.addAll(after.writtenLocales());
    locales.remove(before.defaultLocale());
    List<FileChange> changes = new ArrayList<>();
    Set<Integer> sources = new HashSet<>();
    for (Tag locale : locales) {
      ConfirmationFile file = read(locale);
      Set<Confirmation> lines = revised(file, locale, rule, swept.contains(locale));
      if (lines.size() != file.confirmations().size() || !lines.containsAll(file.confirmations())) {
        changes.add(new FileChange(file.path(), file.text(), file.textWith(lines)));
      }
      lines.forEach(line -> sources.add(line.source()));
    }
    if (!changes.isEmpty() || !swept.isEmpty()) {
      SourceTexts texts = SourceTexts.read(folder);
      String revised = texts.textWith(sources, after.catalog());
      if (!revised.equals(texts.text())) {
        changes.add(new FileChange(texts.path(), texts.text(), revised));
      }
    }
    if (!ConfirmationFile.areKeptIn(folder)) {
      Path attributes = folder.resolve(ConfirmationFile.FOLDER).resolve(".gitattributes");
      changes.add(new FileChange(attributes, "", GIT_ATTRIBUTES));
    }
    return changes;
  }

  private Set<Confirmation> revised(ConfirmationFile file, Tag locale, Rule rule, boolean sweep) {
    Map<String, Confirmation> fresh = freshLines(locale, rule);
    Set<Confirmation> lines = new LinkedHashSet<>(fresh.values());
    for (Confirmation line : file.confirmations()) {
      String key = renamed.apply(line.key());
      if (!fresh.containsKey(key)
          && (has(after, locale, key) || !(sweep || has(before, locale, line.key())))) {
        lines.add(line.withKey(key));
      }
    }
    return lines;
  }

  private Map<String, Confirmation> freshLines(Tag locale, Rule rule) {
    Map<String, Confirmation> was = renamed(Confirmation.of(before.messages(locale), oldSources));
    Map<String, Confirmation> outdated = renamed(before.reviews().of(locale).outdated());
    Map<String, Confirmation> unreviewed = renamed(before.reviews().of(locale).unreviewed());
    Map<String, Confirmation> lines = new HashMap<>();
    for (Confirmation now : Confirmation.of(after.messages(locale), newSources).values()) {
      String key = now.key();
      int source = outdated.getOrDefault(key, now).source();
      Confirmation marked =
          new Confirmation(key, source, now.translation(), unreviewed.containsKey(key));
      Confirmation line = rule.decide(locale, new Lines(was.get(key), now, marked));
      if (line != null) {
        lines.put(key, line);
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
