package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The locale of a JSON or ARB file, and the namespace of its keys, which may be empty. */
record JsonLocale(Tag locale, String namespace) {
  private static final String DEFAULT_NAMESPACE = "translation";

  /** Reads {@code de/common.json}, {@code de.json} or {@code app_de.json}, in this order. */
  static Optional<JsonLocale> of(Path file, List<Path> all, Drafts drafts) {
    String name = name(file);
    Optional<LocaleNames.Split> ending = ending(file);
    Optional<Tag> folder =
        Optional.ofNullable(file.toAbsolutePath().getParent())
            .map(Path::getFileName)
            .flatMap(parent -> LocaleNames.of(parent.toString()))
            .filter(LocaleNames::isLikely);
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
    } else if (isDoubtful(file, ending.get(), all)) {
      drafts.note(
          Source.display(file),
          "The file is read as " + ending.get().locale() + ", by the end of its name.");
    }
    return ending.map(split -> new JsonLocale(split.locale(), ""));
  }

  /** The locale in which a file's name ends. */
  static Optional<LocaleNames.Split> ending(Path file) {
    return LocaleNames.splits(name(file)).stream()
        .filter(split -> LocaleNames.isLikely(split.locale()))
        .findFirst();
  }

  /** Alone, {@code user_id} need not be Indonesian. */
  private static boolean isDoubtful(Path file, LocaleNames.Split split, List<Path> all) {
    return !split.base().isEmpty()
        && all.stream()
            .filter(other -> !other.equals(file))
            .flatMap(other -> ending(other).stream())
            .noneMatch(other -> other.base().equals(split.base()));
  }

  private static String name(Path file) {
    return LocaleNames.withoutExtension(String.valueOf(file.getFileName()));
  }
}
