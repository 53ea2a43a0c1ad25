package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.model.BundleNames;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.analysis.model.LocaleNames.Split;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Chooses the locale of each {@code .properties} file, and lists the choices that are guesses. */
final class BundleFileLocales {
  private final Map<String, Set<String>> keys = new TreeMap<>();
  private final List<Path> paths;
  private final BundleNames names;
  private final Drafts drafts;

  BundleFileLocales(List<BundleFile> files, Drafts drafts) {
    for (BundleFile file : files) {
      String name = LocaleNames.stem(file.path());
      keys.computeIfAbsent(name, unused -> new HashSet<>()).addAll(file.texts().keySet());
    }
    this.names = new BundleNames(keys.keySet(), this::keys, drafts.defaultLocale(), Set.of());
    this.paths = files.stream().map(BundleFile::path).toList();
    this.drafts = drafts;
  }

  /** The file's locale, or empty if the file is left out. */
  Optional<Tag> of(Path file) {
    String name = LocaleNames.stem(file);
    Tag base = drafts.defaultLocale();
    Optional<Split> sure = names.split(name);
    Split split = ending(file).orElse(null);
    if (split == null) {
      return isLeftOut(file) ? Optional.empty() : Optional.of(byFolder(file));
    }
    Tag named = split.locale();
    boolean word = LocaleNames.isAlsoAWord(named);
    if (sure.isEmpty() && word && names.isBase(name)) {
      return Optional.of(base);
    }
    Tag chosen = sure.isEmpty() && word ? base : named;
    boolean guess = word ? !names.sharesKey(name, split.base()) : sure.isEmpty();
    if (guess && !named.equals(base) && !named.id().contains("-")) {
      drafts.note(
          Source.display(file),
          "The name may end in the locale %s or be a base name. The file is read as %s. If that is wrong, end its name in _%s."
              .formatted(named, chosen, chosen.equals(base) ? named + " and a region" : base));
    }
    return Optional.of(chosen);
  }

  /** The name of the bundle that a file of this locale belongs to. */
  String baseName(Path file, Tag locale) {
    return ending(file)
        .filter(split -> split.locale().equals(locale))
        .map(Split::base)
        .orElse(LocaleNames.stem(file));
  }

  private Optional<Split> ending(Path file) {
    return LocaleNames.madeUpEnding(file, paths)
        .or(() -> names.split(LocaleNames.stem(file)))
        .map(split -> new Split(split.base(), split.locale().inUsualCase()))
        .or(() -> LocaleNames.ending(file));
  }

  /** A translation into what is no locale must not replace the default language's texts. */
  private boolean isLeftOut(Path file) {
    String name = LocaleNames.stem(file);
    for (String other : keys.keySet()) {
      Optional<String> base =
          name.startsWith(other + "_")
              ? Optional.of(other)
              : names
                  .split(other)
                  .filter(split -> split.locale().isSameLanguage(drafts.defaultLocale()))
                  .map(Split::base)
                  .filter(each -> each.isEmpty() || name.startsWith(each + "_"))
                  .filter(each -> keys(other).containsAll(keys(name)) && !names.isBase(name));
      if (base.isPresent() && !Collections.disjoint(keys(name), keys(other))) {
        drafts.note(
            Source.display(file),
            "The file is left out: it has keys of %s.properties, but %s is no locale. Rename it."
                .formatted(other, name.substring(base.get().length()).replaceFirst("^_", "")));
        return true;
      }
    }
    return false;
  }

  private Tag byFolder(Path file) {
    Tag locale = LocaleNames.ofFolder(file).orElse(drafts.defaultLocale());
    if (!locale.equals(drafts.defaultLocale())) {
      drafts.note(
          Source.display(file),
          "The file is read as %s, by its folder. If that is wrong, end its name in _%s."
              .formatted(locale, drafts.defaultLocale()));
    }
    return locale;
  }

  private Set<String> keys(String name) {
    return keys.getOrDefault(name, Set.of());
  }
}
