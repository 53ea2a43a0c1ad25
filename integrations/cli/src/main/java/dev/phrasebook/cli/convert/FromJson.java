package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads flat or nested JSON, whose texts are ICU's or i18next's. */
final class FromJson {
  private enum Dialect {
    ICU,
    I18NEXT
  }

  private final Drafts drafts;

  FromJson(Drafts drafts) {
    this.drafts = drafts;
  }

  void read(List<Path> files) throws IOException {
    Map<Path, List<JsonEntry>> byFile = new LinkedHashMap<>();
    for (Path file : files) {
      Optional<JsonLocale> locale = JsonLocale.of(file, files, drafts);
      if (locale.isPresent()) {
        List<JsonEntry> entries = new ArrayList<>();
        for (Json member : Json.read(InputFile.read(file)).members()) {
          collect(member, locale.get().namespace(), locale.get(), entries);
        }
        byFile.put(file, entries);
      }
    }
    Set<Dialect> ofAll = byFile.values().stream().flatMap(FromJson::signs).collect(toSet());
    List<JsonEntry> ofI18next = new ArrayList<>();
    byFile.forEach(
        (file, entries) -> {
          if (dialect(file, entries, ofAll) == Dialect.ICU) {
            entries.forEach(this::addIcu);
          } else {
            ofI18next.addAll(entries);
          }
        });
    new FromI18next(ofI18next, drafts).read();
  }

  private void collect(Json json, String parent, JsonLocale file, List<JsonEntry> entries) {
    String key = Keys.normalize(Keys.join(parent, json.name()));
    TextOrigin at = new TextOrigin(file.locale(), key, json.place(), description(json));
    Json value = json.member("defaultMessage").filter(Json::isText).orElse(json);
    if (value.isText()) {
      if (!value.isUntranslated(at, drafts)) {
        entries.add(new JsonEntry(at, file.namespace(), List.of(value.text()), false));
      }
    } else if (json.isListOfTexts()) {
      List<String> items = json.members().stream().map(Json::text).toList();
      entries.add(new JsonEntry(at, file.namespace(), items, true));
    } else if (json.members().isEmpty() && !json.isObject()) {
      at.notes(drafts).accept("is left out: it has no text.");
    } else {
      json.members().forEach(member -> collect(member, key, file, entries));
    }
  }

  /** FormatJS takes a text or an object for a description. */
  private static List<String> description(Json message) {
    return message.member("description").stream()
        .flatMap(
            json ->
                Stream.concat(
                    Stream.of(json.text()),
                    json.members().stream().map(each -> each.name() + ": " + each.text())))
        .flatMap(String::lines)
        .toList();
  }

  /** One vote for a dialect from each text or key that is typical of it. */
  private static Stream<Dialect> signs(List<JsonEntry> entries) {
    Stream<Dialect> ofTexts =
        entries.stream()
            .flatMap(entry -> entry.texts().stream())
            .flatMap(text -> sign(text).stream());
    Set<String> keys = entries.stream().map(entry -> entry.at().key()).collect(toSet());
    return Stream.concat(
        ofTexts,
        keys.stream()
            .filter(key -> I18nextKeys.showsPlural(key, keys))
            .map(key -> Dialect.I18NEXT));
  }

  private static Optional<Dialect> sign(String text) {
    if (IcuPattern.chooses(text) || (IcuPattern.hasArguments(text) && !text.contains("$t("))) {
      return Optional.of(Dialect.ICU);
    }
    return I18nextText.hasSyntax(text) ? Optional.of(Dialect.I18NEXT) : Optional.empty();
  }

  private Dialect dialect(Path file, List<JsonEntry> entries, Set<Dialect> ofAll) {
    List<Dialect> signs = signs(entries).toList();
    long icu = signs.stream().filter(Dialect.ICU::equals).count();
    long i18next = signs.size() - icu;
    if (icu > 0 && i18next > 0) {
      drafts.note(
          Source.display(file),
          "The file has the syntax of both ICU and i18next. It is read as %s."
              .formatted(icu > i18next ? "ICU's" : "i18next's"));
    }
    if (!signs.isEmpty()) {
      return icu > i18next ? Dialect.ICU : Dialect.I18NEXT;
    }
    if (ofAll.size() == 1) {
      return ofAll.iterator().next();
    }
    for (JsonEntry entry : entries) {
      if (entry.texts().stream().anyMatch(text -> text.matches("(?s).*(''|'[{}]).*"))) {
        drafts.note(
            entry.at().says("keeps its apostrophes, since nothing shows that the file is ICU's."));
      }
    }
    return Dialect.I18NEXT;
  }

  private void addIcu(JsonEntry entry) {
    Consumer<String> note = entry.at().notes(drafts);
    drafts.read(entry.at(), () -> entry.pieces(text -> IcuPattern.inJson(text, note)));
  }
}
