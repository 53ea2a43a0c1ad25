package dev.phrasebook.processor;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.confirm.Confirmation;
import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.FileContent;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.model.SkippedLocale;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.LocaleKeys;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.cache.BuildOutput;
import dev.phrasebook.processor.cache.KeyRequirements;
import dev.phrasebook.processor.cache.ReusableOutput;
import dev.phrasebook.processor.write.CatalogWriter;
import dev.phrasebook.processor.write.EncodedMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Builds the output of some locale folders incrementally. It skips the translations whose files are
 * unchanged, and starts again if one of them turns out to be stale.
 */
final class CatalogBuild {
  private final ReusableOutput earlier;
  private final Map<Tag, ReusableOutput.Translation> reused;
  private final Map<Path, Long> hashes;
  private final Analysis analysis;
  private final boolean hasConfirmations;
  private final LocaleTrees trees;
  private final Map<Tag, LocaleKeys> keys = new LinkedHashMap<>();

  /** The default locale's top keys, as tags. A file with such a root may hold a namespace. */
  private final Set<Tag> topKeys = new HashSet<>();

  private final KeyIndex index;
  private final TemplateNeeds needs;
  private final CheckedCatalog catalog;
  private final KeyRequirements requirements;

  /**
   * What a build gave.
   *
   * @param allRead whether each file could be read. One that could not may be readable next time,
   *     though it has not changed.
   */
  record Result(BuildOutput output, ReusableOutput parts, Policy policy, boolean allRead) {}

  private CatalogBuild(
      Analysis.Request request,
      List<KeyUse> templateUses,
      ReusableOutput earlier,
      Map<Tag, ReusableOutput.Translation> reused,
      Map<Path, Long> hashes)
      throws IOException {
    this.earlier = earlier;
    this.reused = reused;
    this.hashes = hashes;
    Map<Tag, SkippedLocale> skipped = new HashMap<>();
    reused.forEach((locale, translation) -> skipped.put(locale, translation.skipped()));
    Map<Tag, Map<String, Integer>> checksums = new HashMap<>();
    reused.forEach((locale, translation) -> checksums.put(locale, translation.checksums()));
    analysis = Analysis.skipping(skipped, request).withConfirmations(request.folders(), checksums);
    hasConfirmations = request.folders().stream().anyMatch(ConfirmationFile::areKeptIn);
    trees = analysis.trees();
    Entry.Group original = trees.roots().get(analysis.defaultLocale());
    if (original != null) {
      original.children().keySet().forEach(key -> topKeys.add(Tag.of(key)));
    }
    Workers.available().inOrder(trees.settings().locales(), this::keysOf, keys::put);
    KeyIndex unexposed = KeyIndex.of(analysis.catalog(), keys.values(), trees.incomplete());
    needs = TemplateNeeds.of(unexposed, templateUses);
    catalog = analysis.meeting(needs).catalog();
    index =
        needs.exposures().isEmpty()
            ? unexposed
            : KeyIndex.of(catalog, keys.values(), trees.incomplete());
    Map<Path, Long> originals = new HashMap<>(hashes);
    originals.keySet().retainAll(filesOf(analysis.defaultLocale()).keySet());
    requirements = KeyRequirements.of(catalog, needs, originals);
  }

  /**
   * Reads, checks and encodes what differs from an earlier build.
   *
   * @param hashes those of the locale files, which may be none if nothing is cached
   */
  static Result run(
      Analysis.Request request,
      List<KeyUse> templateUses,
      Generator generator,
      ReusableOutput earlier,
      Map<Path, Long> hashes)
      throws IOException {
    Map<Tag, ReusableOutput.Translation> reused = new HashMap<>(earlier.translations());
    reused.values().removeIf(translation -> !translation.isUnchanged(hashes));
    CatalogBuild build;
    do {
      build = new CatalogBuild(request, templateUses, earlier, Map.copyOf(reused), hashes);
    } while (reused.keySet().removeAll(build.wronglySkipped()));
    return build.finish(generator);
  }

  private LocaleKeys keysOf(Tag locale) {
    ReusableOutput.Translation known = reused.get(locale);
    return known != null
        ? known.keys()
        : LocaleKeys.of(analysis.catalog(), locale, trees.roots().get(locale));
  }

  private Map<Path, FileContent> filesOf(Tag locale) {
    Map<Path, FileContent> files = new HashMap<>(trees.files());
    files.values().removeIf(file -> !file.locales().contains(locale));
    return files;
  }

  private Set<Tag> wronglySkipped() {
    if (!index.complete()
        || !trees.roots().containsKey(analysis.defaultLocale())
        || keys.size() > Limits.LOCALES) {
      return reused.keySet();
    }
    Predicate<ReusableOutput.Translation> stale = requirements.outdates(earlier.requirements());
    Set<Tag> wrong = new HashSet<>(trees.roots().keySet());
    wrong.addAll(trees.incomplete());
    reused.forEach(
        (locale, translation) -> {
          if (stale.test(translation)
              || (topKeys.contains(locale) && !requirements.equals(earlier.requirements()))
              || !Collections.disjoint(trees.files().keySet(), translation.files().keySet())) {
            wrong.add(locale);
          }
        });
    return wrong;
  }

  private Result finish(Generator generator) {
    CatalogWriter writer = new CatalogWriter(catalog);
    boolean sameSource =
        requirements.equals(earlier.requirements()) && generator.confirms(earlier.types());
    String source = sameSource ? earlier.source() : generator.source(catalog, writer.fingerprint());
    Map<String, String> types = sameSource ? earlier.types() : generator.askedTypes();

    Map<Tag, EncodedMessages> messages = new HashMap<>();
    Workers.available().inOrder(trees.settings().locales(), this::messagesOf, messages::put);

    // Files in the order of their paths, and then what has no place, as Findings sorts them.
    Map<Path, List<BuildOutput.Diagnostic>> byFile =
        new TreeMap<>(Comparator.nullsLast(Comparator.<Path>naturalOrder()));
    Set<Tag> notReusable = new HashSet<>(Set.of(analysis.defaultLocale()));
    for (Finding finding : analysis.findings().all()) {
      Path file = finding.place() == null ? null : finding.place().source().path();
      byFile
          .computeIfAbsent(file, each -> new ArrayList<>())
          .add(BuildOutput.Diagnostic.of(finding));
      FileContent content = trees.files().get(file);
      if (content != null
          && content.locales().contains(analysis.defaultLocale())
          && !finding.key().isEmpty()) {
        notReusable.add(
            Tag.of(Keys.split(finding.key()).get(0))); // A link of that locale leads here.
      }
    }
    Map<Tag, ReusableOutput.Translation> translations = new HashMap<>(reused);
    for (Tag locale : trees.roots().keySet()) {
      if (!notReusable.contains(locale)) {
        translation(locale, requireNonNull(messages.get(locale)), byFile)
            .ifPresent(each -> translations.put(locale, each));
      }
    }
    reused
        .values()
        .forEach(
            each -> each.files().forEach((path, file) -> byFile.put(path, file.diagnostics())));

    return new Result(
        new BuildOutput(
            types,
            byFile.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(BuildOutput.Diagnostic::level))
                .toList(),
            source,
            writer.files(
                generator.name().simpleName(), locale -> requireNonNull(messages.get(locale))),
            index,
            needs),
        new ReusableOutput(types, source, requirements, translations),
        analysis.findings().policy(),
        trees.incomplete().isEmpty()
            && analysis.errors().stream().noneMatch(error -> error.check() == Check.SYNTAX));
  }

  private EncodedMessages messagesOf(Tag locale) {
    ReusableOutput.Translation known = reused.get(locale);
    return known != null
        ? known.messages()
        : EncodedMessages.of(requireNonNull(keys.get(locale)).keys(), catalog.of(locale));
  }

  /** Returns nothing for a locale that shares a file with another, or was not checked. */
  private Optional<ReusableOutput.Translation> translation(
      Tag locale, EncodedMessages messages, Map<Path, List<BuildOutput.Diagnostic>> diagnostics) {
    LocaleKeys own = requireNonNull(keys.get(locale));
    boolean needsAllKeys = own.hasLinks();
    Map<Path, ReusableOutput.File> files = new HashMap<>();
    for (FileContent file : filesOf(locale).values()) {
      Path path = file.source().path();
      Long hash = hashes.get(path);
      if (hash == null || file.locales().size() > 1 || !catalog.messages().containsKey(locale)) {
        return Optional.empty();
      }
      needsAllKeys |= file.inDoubt() && (!file.likelyLocale() || topKeys.contains(locale));
      files.put(
          path,
          new ReusableOutput.File(
              hash,
              Objects.toString(file.bundleLocale(), ""),
              diagnostics.getOrDefault(path, List.of())));
    }
    Map<String, Integer> checksums = new HashMap<>();
    if (hasConfirmations) {
      analysis
          .messages(locale)
          .forEach((key, each) -> checksums.put(key, Confirmation.checksum(each.message())));
    }
    return Optional.of(
        new ReusableOutput.Translation(files, needsAllKeys, own, messages, checksums));
  }
}
