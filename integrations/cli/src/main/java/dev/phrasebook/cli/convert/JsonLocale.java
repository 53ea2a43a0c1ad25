package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.model.BundleNames;
import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The locale of a JSON or ARB file, and the namespace of its keys, which may be empty. */
record JsonLocale(Tag locale, String namespace) {
  private static final String DEFAULT_NAMESPACE = "translation";

  /** Reads {@code de/common.json}, {@code de.json} or {@code app_de.json}, in this order. */
  static Optional<JsonLocale> of(Path file, List<Path> all, Drafts drafts) {
    String name = LocaleNames.stem(file);
    Optional<LocaleNames.Split> ending =
        LocaleNames.madeUpEnding(file, all).or(() -> LocaleNames.ending(file));
    Optional<Tag> folder = LocaleNames.ofFolder(file);
    if (folder.isPresent()) {
      Tag locale = folder.get();
      if (ending.isPresent() && ending.get().locale().isSameLanguage(locale)) {
        return Optional.of(new JsonLocale(ending.get().locale(), ending.get().base()));
      }
      ending.ifPresent(
          other ->
              drafts.note(
                  Source.display(file),
                  "The folder says %s and the name %s. The file is read as %s."
                      .formatted(locale, other.locale(), locale)));
      return Optional.of(new JsonLocale(locale, name.equals(DEFAULT_NAMESPACE) ? "" : name));
    }
    if (ending.isEmpty()) {
      drafts.note(
          Source.display(file),
          "The file is left out, because its path names no locale. If it holds messages, name it like de.json or de/common.json.");
    } else if (!ending.get().base().isEmpty()
        && !file.toString().endsWith(".arb") // Flutter's names always end in their locale.
        && names(all, drafts).split(name).isEmpty()) {
      drafts.note(
          Source.display(file),
          "The file is read as " + ending.get().locale() + ", by the end of its name.");
    }
    return ending.map(split -> new JsonLocale(split.locale(), ""));
  }

  private static BundleNames names(List<Path> all, Drafts drafts) {
    Set<String> stems = Set.copyOf(all.stream().map(LocaleNames::stem).toList());
    return new BundleNames(stems, name -> Set.of(), drafts.defaultLocale(), Set.of());
  }
}
