package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.FileContent;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.work.Workers;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads folders again after a change, and reuses the tree of each locale whose files are unchanged.
 * This spares an import a second copy of all trees, and about a third of its time.
 */
public final class Rereader {
  private final LocaleTrees earlier;
  private final Set<Path> unchanged = new HashSet<>();
  private final Set<Tag> affected = new HashSet<>();

  private Rereader(LocaleTrees earlier, List<List<LocaleFile>> folders) {
    this.earlier = earlier;
    folders.forEach(this::addUnchangedFiles);
    addLocalesOfChangedFiles(earlier);
  }

  private void addUnchangedFiles(List<LocaleFile> folder) {
    Map<LocaleFile, Tag> bundled = TreeReader.bundleLocales(folder, earlier.settings());
    for (LocaleFile file : folder) {
      FileContent content = earlier.files().get(file.path());
      if (content != null
          && !content.inDoubt()
          && Objects.equals(content.bundleLocale(), bundled.get(file))
          && hasText(file, content.source().text())) {
        unchanged.add(file.path());
      }
    }
  }

  /**
   * Returns the trees that {@link TreeReader} would. The findings of files that it skips are not
   * reported again.
   *
   * @param earlier what the folders gave before, with the same settings
   */
  public static LocaleTrees read(
      LocaleTrees earlier,
      List<List<LocaleFile>> folders,
      LocaleSettings settings,
      Findings findings,
      Workers workers) {
    Rereader rereader = new Rereader(earlier, folders);
    Findings found;
    LocaleTrees part;
    do { // A changed file may turn out to hold another locale, whose other files are needed too.
      found = findings.blank();
      part = TreeReader.read(folders, rereader.needed(), Map.of(), settings, found, workers);
    } while (rereader.addLocalesOfChangedFiles(part));
    LocaleTrees whole = rereader.completed(part, settings);
    if (!earlier.incomplete().isEmpty()
        || !part.incomplete().isEmpty()
        || whole.roots().size() > Limits.LOCALES) {
      return TreeReader.read(folders, Map.of(), settings, findings, workers);
    }
    findings.addAll(found);
    return whole;
  }

  private static boolean hasText(LocaleFile file, String text) {
    try {
      return Decoder.decode(file).text().equals(text);
    } catch (UnreadableFile reportedWhenRead) {
      return false;
    }
  }

  private boolean addLocalesOfChangedFiles(LocaleTrees trees) {
    int known = affected.size();
    trees
        .files()
        .forEach(
            (path, content) -> {
              if (!unchanged.contains(path)) {
                affected.addAll(content.locales());
              }
            });
    return affected.size() > known;
  }

  /**
   * The files to read: the changed ones, the others of their locales, and those of the default
   * locale, whose keys tell locales from namespaces.
   */
  private Predicate<LocaleFile> needed() {
    Set<Tag> locales = new HashSet<>(affected);
    locales.add(earlier.settings().defaultLocale());
    return file ->
        !unchanged.contains(file.path()) || !Collections.disjoint(earlier.localesIn(file), locales);
  }

  private LocaleTrees completed(LocaleTrees part, LocaleSettings settings) {
    Map<Tag, Entry.Group> roots = new HashMap<>(earlier.roots());
    roots.keySet().removeAll(affected);
    part.roots().forEach(roots::putIfAbsent);
    Map<Path, FileContent> files = new HashMap<>(earlier.files());
    files.keySet().retainAll(unchanged);
    files.putAll(part.files());
    return LocaleTrees.of(settings, roots, part.incomplete(), files, Map.of());
  }
}
