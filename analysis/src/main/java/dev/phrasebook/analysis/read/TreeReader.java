package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.FileContent;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.SkippedLocale;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.rule.Check;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads folders of locale files into one tree for each locale. */
public final class TreeReader {
  private final LocaleSettings settings;
  private final Set<Tag> configured;
  private final Findings findings;
  private final Map<Tag, Node.ExpandedSize> sizes = new HashMap<>();
  private final OriginalKeys original = new OriginalKeys();
  private final Set<Tag> incomplete = new HashSet<>();

  private final Map<Path, FileContent> contents = new HashMap<>();
  private final Set<LocaleFile> overfull;
  private final Workers workers;

  private TreeReader(
      List<LocaleFile> files, LocaleSettings settings, Findings findings, Workers workers) {
    this.settings = settings;
    this.findings = findings;
    this.workers = workers;
    configured = configured(settings);
    overfull = EntryCounter.overfull(files, configured, findings);
  }

  /**
   * Reads the files of each folder. Later folders override earlier ones without a finding. Workers
   * only parse: trees are built in the order of the files, on which limits and findings depend.
   */
  public static LocaleTrees read(
      List<List<LocaleFile>> folders,
      Map<Tag, SkippedLocale> skipped,
      LocaleSettings settings,
      Findings findings,
      Workers workers) {
    return read(folders, file -> true, skipped, settings, findings, workers);
  }

  static LocaleTrees read(
      List<List<LocaleFile>> folders,
      Predicate<LocaleFile> wanted,
      Map<Tag, SkippedLocale> skipped,
      LocaleSettings settings,
      Findings findings,
      Workers workers) {
    Map<LocaleFile, Tag> bundled = new HashMap<>();
    folders.forEach(folder -> bundled.putAll(bundleLocales(folder, settings)));
    Map<Path, String> skippedFiles = new HashMap<>();
    Map<Tag, List<String>> skippedKeys = new HashMap<>();
    skipped.forEach(
        (locale, each) -> {
          skippedFiles.putAll(each.files());
          skippedKeys.put(locale, each.keys());
        });
    Predicate<LocaleFile> needed =
        wanted.and(
            file -> !Objects.toString(bundled.get(file), "").equals(skippedFiles.get(file.path())));
    TreeReader reader =
        new TreeReader(
            folders.stream().flatMap(List::stream).filter(needed).toList(),
            settings,
            findings,
            workers);
    Map<Tag, Entry.Group> roots = new HashMap<>();
    for (List<LocaleFile> folder : folders) {
      reader
          .readFolder(
              folder.stream().filter(file -> !file.isSettings()).filter(needed).toList(), bundled)
          .forEach(
              (locale, tree) -> Merger.merge(roots, locale, tree, (key, earlier, later) -> {}));
    }
    LocaleTrees trees =
        LocaleTrees.of(settings, roots, reader.incomplete, reader.contents, skippedKeys);
    StrayDeclarations.report(trees, findings);
    return trees;
  }

  private static Set<Tag> configured(LocaleSettings settings) {
    Set<Tag> configured = new HashSet<>(settings.available());
    configured.add(settings.defaultLocale());
    configured.addAll(settings.fallbacks().keySet());
    configured.addAll(settings.names().keySet());
    return configured;
  }

  static Map<LocaleFile, Tag> bundleLocales(List<LocaleFile> folder, LocaleSettings settings) {
    return FileLocales.inBundles(folder, settings.defaultLocale(), configured(settings));
  }

  private Map<Tag, Entry.Group> readFolder(List<LocaleFile> files, Map<LocaleFile, Tag> bundled) {
    Map<LocaleFile, Map<Tag, Entry.Group>> trees = new HashMap<>();
    // Files whose top keys may be namespaces wait until the default locale has been read.
    for (boolean mayWait : List.of(true, false)) {
      workers.<LocaleFile, Optional<ParsedFile>>inOrder(
          files.stream().filter(file -> !trees.containsKey(file)).toList(),
          file -> overfull.contains(file) ? Optional.empty() : ParsedFile.ahead(file),
          (file, ahead) ->
              tryFile(file, ahead, bundled.get(file), mayWait)
                  .ifPresent(read -> trees.put(file, read)));
    }
    Map<Tag, Entry.Group> roots = new LinkedHashMap<>();
    for (LocaleFile file : files) {
      trees
          .getOrDefault(file, Map.of())
          .forEach(
              (locale, tree) ->
                  Merger.merge(
                      roots,
                      locale,
                      tree,
                      (key, earlier, later) -> reportOverride(locale, key, earlier, later)));
    }
    return roots;
  }

  /**
   * Returns a file's trees: none if it is unreadable, and an empty optional if it must wait for the
   * default locale.
   */
  private Optional<Map<Tag, Entry.Group>> tryFile(
      LocaleFile file, Optional<ParsedFile> ahead, @Nullable Tag bundleLocale, boolean mayWait) {
    FileLocales locales = new FileLocales(file, configured, bundleLocale);
    if (!overfull.contains(file)) {
      try {
        ParsedFile parsed = ahead.isPresent() ? ahead.get() : ParsedFile.of(file);
        if (mayWait && parsed.documents().stream().anyMatch(locales::isInDoubt)) {
          return Optional.empty();
        }
        Map<Tag, Entry.Group> roots = readFile(parsed.source(), parsed.documents(), locales);
        contents.put(
            file.path(),
            new FileContent(
                parsed.source(),
                new LinkedHashSet<>(roots.keySet()),
                bundleLocale,
                !mayWait,
                !mayWait && locales.holdsOneLikelyLocale(parsed.documents())));
        return Optional.of(roots);
      } catch (UnreadableFile e) {
        e.reportTo(findings);
      }
    }
    incomplete.add(locales.hint().orElse(settings.defaultLocale()));
    return Optional.of(Map.of());
  }

  private Map<Tag, Entry.Group> readFile(
      Source source, List<Node.Mapping> documents, FileLocales locales) throws UnreadableFile {
    Map<Tag, Entry.Group> roots = new LinkedHashMap<>();
    for (Node.Mapping document : documents) {
      Map<Tag, Node.Member> seen = new HashMap<>();
      for (Node.Member root : locales.roots(source, document, original, findings)) {
        Tag locale = Tag.of(root.key());
        requireRoom(source, locale, root);
        TreeBuilder builder =
            new TreeBuilder(source, locale, !locale.equals(settings.defaultLocale()), findings);
        boolean dotted = root.value().start() == root.offset();
        Node.Member earlier = dotted ? null : seen.put(locale, root);
        if (earlier != null) {
          builder.reportDuplicate(
              "", new Place(source, earlier.offset()), new Place(source, root.offset()));
        }
        Entry.Group tree = builder.root(root);
        if (tree != null) {
          if (locale.equals(settings.defaultLocale())) {
            original.add(tree);
          }
          Merger.merge(roots, locale, tree, builder::reportDuplicate);
        }
      }
    }
    return roots;
  }

  /** Runs before aliases expand, which is what could exhaust the memory. */
  private void requireRoom(Source source, Tag locale, Node.Member root) throws UnreadableFile {
    Node.ExpandedSize total =
        sizes.getOrDefault(locale, Node.ExpandedSize.NONE).plus(root.value().expandedSize());
    if (total.isTooLarge()) {
      String limit =
          total.entries() > Limits.ENTRIES
              ? Limits.show(Limits.ENTRIES) + " entries"
              : Limits.show(Limits.CHARACTERS) + " characters";
      throw new UnreadableFile(
          Check.LIMIT,
          source,
          root.offset(),
          locale
              + " has more than "
              + limit
              + " once aliases expand. Look for aliases of aliases, or split the catalogue.");
    }
    if (sizes.size() == Limits.LOCALES && !sizes.containsKey(locale)) {
      throw new UnreadableFile(
          Check.LIMIT,
          source,
          root.offset(),
          "There are more than "
              + Limits.show(Limits.LOCALES)
              + " locales. If the root keys are not locales, put them under one.");
    }
    sizes.put(locale, total);
  }

  private void reportOverride(Tag locale, String key, Entry earlier, Entry later) {
    if (!content(earlier).equals(content(later))) {
      findings.entry(
          Check.OVERRIDDEN_KEY,
          locale,
          key,
          later.origin().keyPlace(),
          "replaces a different text in "
              + earlier.origin().keyPlace().fileAndLine()
              + ". Delete one, or move the override to a later folder of path.");
    }
  }

  private static Object content(Entry entry) {
    if (entry instanceof Entry.Text text) {
      return text.value();
    }
    if (entry instanceof Entry.Reference reference) {
      return new Link(reference.target());
    }
    return entry instanceof Entry.Sequence list
        ? list.items().stream().map(Entry.Text::value).toList()
        : entry;
  }
}
