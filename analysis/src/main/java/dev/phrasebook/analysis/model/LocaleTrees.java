package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The merged content of all locale files.
 *
 * @param settings the settings, with the locales that have texts
 * @param roots the tree of each locale that has texts
 * @param incomplete the locales of which a file could not be read, so that absence proves nothing
 * @param files what each readable file of texts holds, by its path
 * @param skipped the keys of each locale that has texts but no tree, since it was not read
 */
public record LocaleTrees(
    LocaleSettings settings,
    Map<Tag, Entry.Group> roots,
    Set<Tag> incomplete,
    Map<Path, FileContent> files,
    Map<Tag, List<String>> skipped) {

  /** Sorts the locales, and adds them to the settings. */
  public static LocaleTrees of(
      LocaleSettings settings,
      Map<Tag, Entry.Group> roots,
      Set<Tag> incomplete,
      Map<Path, FileContent> files,
      Map<Tag, List<String>> skipped) {
    Map<Tag, Entry.Group> sorted = new TreeMap<>(Comparator.comparing(Tag::id));
    sorted.putAll(roots);
    Set<Tag> locales = new LinkedHashSet<>();
    Stream.concat(roots.keySet().stream(), skipped.keySet().stream())
        .sorted(Comparator.comparing(Tag::id))
        .forEach(locales::add);
    locales.add(settings.defaultLocale());
    return new LocaleTrees(settings.withLocales(locales), sorted, incomplete, files, skipped);
  }

  /** The locales that a file has texts for. */
  public Set<Tag> localesIn(LocaleFile file) {
    FileContent content = files.get(file.path());
    return content == null ? Set.of() : content.locales();
  }

  /** The locales after which a file without texts is named, as {@code de.yml} is at first. */
  public List<Tag> begun() {
    return files.entrySet().stream()
        .filter(file -> file.getValue().locales().isEmpty())
        .flatMap(file -> LocaleNames.ending(file.getKey()).stream())
        .filter(name -> name.base().isEmpty() || !LocaleNames.isAlsoAWord(name.locale()))
        .map(LocaleNames.Split::locale)
        .sorted(Comparator.comparing(Tag::id))
        .toList();
  }

  /** Whether both hold the same instance of a locale's tree, because it was not read again. */
  @SuppressWarnings("ReferenceEquality")
  public boolean shares(Tag locale, LocaleTrees other) {
    return roots.containsKey(locale) && roots.get(locale) == other.roots.get(locale);
  }
}
