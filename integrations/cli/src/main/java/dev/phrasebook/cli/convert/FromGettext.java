package dev.phrasebook.cli.convert;

import static java.util.Comparator.comparingInt;

import dev.phrasebook.cli.gettext.PluralExpression;
import dev.phrasebook.cli.gettext.PoEntry;
import dev.phrasebook.cli.gettext.PoFile;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.cli.yaml.Value;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.processor.model.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads PO files. The msgids become the default locale, under keys that are made from them. */
final class FromGettext {
  private final Drafts drafts;
  private final GettextKeys keys = new GettextKeys();

  FromGettext(Drafts drafts) {
    this.drafts = drafts;
  }

  void read(List<Path> files) throws IOException {
    Map<String, Draft> sources = new LinkedHashMap<>();
    for (Path path : files) {
      InputFile file = InputFile.read(path);
      PoFile po = PoFile.read(file);
      boolean template = path.toString().toLowerCase(Locale.ROOT).endsWith(".pot");
      Tag locale = template ? drafts.defaultLocale() : locale(path, po);
      GettextPlurals plurals = plurals(locale, template ? "" : po.field("Plural-Forms"), file);
      GettextPlurals sourcePlurals = plurals(drafts.defaultLocale(), "", file);
      for (PoEntry entry : po.entries()) {
        String place = file.name() + ":" + entry.line();
        if (entry.obsolete()) {
          drafts.note(place, "\"" + entry.id() + "\" is obsolete, and is left out.");
          continue;
        }
        String key = keys.of(entry);
        List<String> source =
            entry.plural() == null ? List.of(entry.id()) : List.of(entry.id(), entry.plural());
        sources.computeIfAbsent(key, unused -> draft(entry, source, sourcePlurals, place));
        if (entry.texts().stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (entry.fuzzy()
            || entry.texts().contains("")
            || (entry.plural() != null && entry.texts().size() < plurals.indexes())) {
          drafts.note(
              place,
              locale
                  + "."
                  + key
                  + (entry.fuzzy() ? " is fuzzy" : " lacks a plural form")
                  + ", and is left out.");
        } else {
          drafts.put(locale, key, draft(entry, entry.texts(), plurals, place));
        }
      }
    }
    sources.forEach(drafts::putSource);
  }

  private Draft draft(PoEntry entry, List<String> texts, GettextPlurals plurals, String place) {
    Consumer<String> note = sentence -> drafts.note(place, sentence);
    Printf printf = new Printf(entry, note);
    List<Value.Text> converted =
        texts.stream()
            .map(text -> printf.convert(GettextKeys.withoutNamespace(text, entry)))
            .toList();
    return new Draft(
        place,
        entry.plural() == null ? converted.get(0) : plurals.forms(converted, note),
        entry.comments());
  }

  private static GettextPlurals plurals(Tag locale, String header, InputFile file)
      throws IOException {
    try {
      // A file that was never filled in still has the words of gettext's template.
      return new GettextPlurals(
          locale, PluralExpression.parse(header.contains("EXPRESSION") ? "" : header));
    } catch (IllegalArgumentException e) {
      throw new IOException(file.name() + " cannot be converted: " + e.getMessage() + ".", e);
    }
  }

  /**
   * From the header, else from {@code de.po}, {@code de/app.po} or {@code de/LC_MESSAGES/app.po}.
   */
  private static Tag locale(Path path, PoFile po) throws IOException {
    List<Tag> named =
        IntStream.rangeClosed(1, Math.min(3, path.getNameCount()))
            .mapToObj(up -> Tag.of(tag(path.getName(path.getNameCount() - up).toString())))
            .toList();
    Tag declared = Tag.of(tag(po.field("Language")));
    if (Tag.isWellFormed(declared.id()) && Tag.of(declared.language()).isStandard()) {
      // Headers often leave out the region or the script that the path has.
      return named.stream()
          .filter(tag -> Tag.isWellFormed(tag.id()) && tag.id().startsWith(declared.id() + "-"))
          .findFirst()
          .orElse(declared);
    }
    return named.stream()
        .filter(Tag::isStandard)
        .min(comparingInt(tag -> tag.language().length()))
        .orElseThrow(
            () ->
                new IOException(
                    Source.display(path)
                        + " names no language. Add a Language header, or name the file or its folder after the locale."));
  }

  /** POSIX names may have an encoding and a modifier: {@code sr_RS.UTF-8@latin}. */
  private static String tag(String posix) {
    String name = posix.replaceFirst("\\.[^@]*", "");
    return name.replaceFirst("^([a-z]+)(.*)@latin$", "$1-Latn$2").replace('@', '-');
  }
}
