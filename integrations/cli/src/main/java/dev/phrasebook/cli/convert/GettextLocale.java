package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Chooses a PO file's locale. The path outranks the header, since gettext loads files by it. */
final class GettextLocale {
  private GettextLocale() {}

  static Tag of(Path file, String header, Consumer<String> note) throws IOException {
    Tag declared = declared(header).orElse(null);
    Tag named = named(file).orElse(null);
    if (named == null) {
      return declared != null ? declared : guess(file, note);
    }
    if (declared == null || named.isSameLocale(declared) || refines(named, declared)) {
      return named;
    }
    boolean addsScript = refines(declared, named) && !declared.isSameLanguage(named);
    Tag chosen = addsScript ? declared : named;
    note.accept(
        "The path says %s and the Language header %s. The file is read as %s. If that is wrong, make them agree."
            .formatted(named, declared, chosen));
    return chosen;
  }

  private static boolean refines(Tag exact, Tag general) {
    return exact.id().startsWith(general.id() + "-")
        || (exact.isSameLanguage(general) && general.id().matches("[a-z]+-[a-z]{4}"));
  }

  private static Optional<Tag> declared(String name) {
    return LocaleNames.ofAny(name)
        .or(
            () ->
                Optional.of(Tag.of(name))
                    .filter(tag -> Tag.isWellFormed(name) && Tag.of(tag.language()).isStandard()));
  }

  /** From {@code de/LC_MESSAGES/app.po}, {@code de.po}, {@code de/app.po} or {@code app.de.po}. */
  private static Optional<Tag> named(Path file) {
    if (name(file, 1).equals("LC_MESSAGES")) {
      return declared(name(file, 2));
    }
    return LocaleNames.of(LocaleNames.stem(file))
        .filter(LocaleNames::isLikely)
        .or(() -> LocaleNames.ofFolder(file))
        .or(
            () ->
                LocaleNames.ending(file)
                    .map(LocaleNames.Split::locale)
                    .filter(locale -> !LocaleNames.isAlsoAWord(locale)));
  }

  private static Tag guess(Path file, Consumer<String> note) throws IOException {
    Tag guess =
        Stream.of(0, 1, 2)
            .flatMap(up -> LocaleNames.ofAny(name(file, up)).stream())
            .filter(locale -> !locale.id().equals("in"))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        Source.display(file)
                            + " names no language. Add a Language header, or name the file or its folder after the locale."));
    note.accept(
        "The file is read as " + guess + ", by its path. If that is wrong, add a Language header.");
    return guess;
  }

  private static String name(Path file, int up) {
    int index = file.getNameCount() - 1 - up;
    String name = index < 0 ? "" : file.getName(index).toString();
    return up == 0 ? LocaleNames.stem(file) : name;
  }
}
