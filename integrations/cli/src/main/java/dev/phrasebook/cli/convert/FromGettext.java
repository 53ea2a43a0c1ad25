package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.gettext.PluralExpression;
import dev.phrasebook.cli.gettext.PoEntry;
import dev.phrasebook.cli.gettext.PoFile;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads PO files. The msgids become the default locale, under keys that are made from them. */
final class FromGettext {
  private record Catalogue(
      String name, boolean template, Tag locale, GettextPlurals plurals, List<PoEntry> entries) {}

  private record Msgid(TextOrigin at, PoEntry entry, List<String> texts) {}

  private final Drafts drafts;
  private final GettextPlurals sourcePlurals;
  private final Map<String, Msgid> sources = new LinkedHashMap<>();
  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<List<String>, Set<String>> formats = new HashMap<>();
  private final GettextKeys keys = new GettextKeys();

  FromGettext(Drafts drafts) {
    this.drafts = drafts;
    sourcePlurals = new GettextPlurals(drafts.defaultLocale(), PluralExpression.parse(""));
  }

  void read(List<Path> files) throws IOException {
    List<Catalogue> catalogues = new ArrayList<>();
    for (Path path : files) {
      catalogues.add(open(path));
    }
    List<PoEntry> all =
        catalogues.stream()
            .flatMap(each -> each.entries().stream())
            .filter(entry -> !entry.obsolete())
            .toList();
    // Some editors drop flags, and the arguments of all languages must agree.
    for (PoEntry entry : all) {
      formats
          .computeIfAbsent(identity(entry), unused -> new HashSet<>())
          .addAll(entry.flags().stream().filter(flag -> flag.endsWith("-format")).toList());
    }
    PipeNamespaces pipes = new PipeNamespaces(all);
    for (Catalogue catalogue : catalogues) {
      catalogue.entries().forEach(entry -> read(entry, catalogue, pipes));
    }
    // A msgid is the text only where no file of the default locale gives another.
    sources.values().stream()
        .filter(source -> !drafts.has(drafts.defaultLocale(), source.at().key()))
        .forEach(source -> add(source.at(), source.entry(), source.texts(), sourcePlurals));
  }

  private Catalogue open(Path path) throws IOException {
    InputFile file = InputFile.read(path);
    PoFile po = PoFile.read(file);
    if (po.header().isEmpty() && po.entries().isEmpty()) {
      drafts.note(file.name(), "The file is empty. It may be cut short.");
    }
    boolean template = path.toString().toLowerCase(Locale.ROOT).endsWith(".pot");
    Tag locale =
        template
            ? drafts.defaultLocale()
            : GettextLocale.of(
                path, po.field("Language"), sentence -> drafts.note(file.name(), sentence));
    return new Catalogue(
        file.name(),
        template,
        locale,
        plurals(locale, template ? "" : po.field("Plural-Forms"), file),
        po.entries());
  }

  private void read(PoEntry entry, Catalogue catalogue, PipeNamespaces pipes) {
    String place = catalogue.name() + ":" + entry.line();
    if (entry.obsolete()) {
      drafts.note(place, "\"" + entry.id() + "\" is obsolete, and is left out.");
      return;
    }
    String namespace =
        namespaces.computeIfAbsent(
            entry.id(), id -> pipes.of(id, sentence -> drafts.note(place, sentence)));
    String key = keys.of(entry, namespace);
    List<String> source =
        entry.plural() == null ? List.of(entry.id()) : List.of(entry.id(), entry.plural());
    TextOrigin original = new TextOrigin(drafts.defaultLocale(), key, place, entry.comments());
    sources.putIfAbsent(key, new Msgid(original, entry, source));
    if (entry.texts().stream().allMatch(String::isEmpty)) {
      return;
    }
    Tag locale = catalogue.locale();
    if (catalogue.template() && !entry.texts().equals(source)) {
      drafts.note(
          place,
          "The msgstr is read as "
              + locale
              + ", since a .pot file is a template. If it is a translation, name the file after its locale, as in de.po.");
    }
    TextOrigin at = new TextOrigin(locale, key, place, entry.comments());
    if (entry.fuzzy()
        || entry.texts().contains("")
        || (entry.plural() != null && entry.texts().size() < catalogue.plurals().indexes())) {
      at.notes(drafts)
          .accept((entry.fuzzy() ? "is fuzzy" : "lacks a plural form") + ", and is left out.");
    } else {
      add(at, entry, entry.texts(), catalogue.plurals());
    }
  }

  private void add(TextOrigin at, PoEntry entry, List<String> texts, GettextPlurals plurals) {
    Consumer<String> note = sentence -> drafts.note(at.place(), sentence);
    FormatFlags format =
        new FormatFlags(entry, formats.getOrDefault(identity(entry), Set.of()), note);
    String namespace = namespaces.getOrDefault(entry.id(), "");
    drafts.read(
        at,
        () -> {
          List<List<Piece>> read =
              texts.stream()
                  .map(
                      text ->
                          text.startsWith(namespace) ? text.substring(namespace.length()) : text)
                  .map(text -> format.read(text, pattern -> JavaPattern.inPo(pattern, at, drafts)))
                  .toList();
          return entry.plural() == null ? read.get(0) : List.of(plurals.plural(read, note));
        });
  }

  private static List<String> identity(PoEntry entry) {
    return List.of(entry.context(), entry.id());
  }

  private static GettextPlurals plurals(Tag locale, String header, InputFile file)
      throws IOException {
    try {
      // A file that was never filled in still has the header of gettext's template.
      return new GettextPlurals(
          locale, PluralExpression.parse(header.contains("EXPRESSION") ? "" : header));
    } catch (IllegalArgumentException e) {
      throw new IOException(file.name() + " cannot be converted: " + e.getMessage() + ".", e);
    }
  }
}
