package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.toMap;

import dev.phrasebook.analysis.model.LocaleNames;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads Flutter's ARB files: ICU patterns, each with what {@code @key} says about it. */
final class FromArb {
  private static final Map<String, String> TYPES =
      Map.of("String", "String", "int", "long", "double", "Number", "num", "Number");
  private static final Map<String, String> DATES =
      Map.of("yMd", "numeric", "yMMMd", "medium", "yMMMMd", "long", "yMMMMEEEEd", "full");
  private static final Pattern ESCAPE = Pattern.compile("''|'[{}]+'");

  private final Drafts drafts;

  FromArb(Drafts drafts) {
    this.drafts = drafts;
  }

  void read(List<Path> files) throws IOException {
    for (Path file : files) {
      Json root = Json.read(InputFile.read(file));
      locale(file, root, files).ifPresent(locale -> read(root, locale));
    }
  }

  private Optional<Tag> locale(Path file, Json root, List<Path> files) {
    Optional<Json> declared = root.member("@@locale");
    if (declared.isEmpty()) {
      return JsonLocale.of(file, files, drafts).map(JsonLocale::locale);
    }
    String place = declared.get().place();
    Optional<Tag> locale = LocaleNames.ofAny(declared.get().text());
    Optional<Tag> named = LocaleNames.ending(file).map(LocaleNames.Split::locale);
    if (locale.isEmpty()) {
      drafts.note(place, "The file is left out, because @@locale names no known locale.");
    } else if (named.isPresent() && !named.equals(locale)) {
      drafts.note(
          place,
          "The name says %s and @@locale %s. The file is read as %s."
              .formatted(named.get(), locale.get(), locale.get()));
    }
    return locale;
  }

  private void read(Json root, Tag locale) {
    Map<String, Json> byName =
        root.members().stream().collect(toMap(Json::name, each -> each, (first, last) -> last));
    for (Json message : root.members()) {
      if (!message.name().startsWith("@")) {
        read(message, Optional.ofNullable(byName.get("@" + message.name())), locale);
      }
    }
  }

  private void read(Json message, Optional<Json> about, Tag locale) {
    List<String> comments =
        about.stream().flatMap(json -> json.textOf("description").lines()).toList();
    TextOrigin at = new TextOrigin(locale, message.name(), message.place(), comments);
    Consumer<String> note = at.notes(drafts);
    if (!message.isText()) {
      note.accept("is left out: it is no text.");
      return;
    }
    if (message.isUntranslated(at, drafts)) {
      return;
    }
    about.flatMap(json -> json.member("placeholders")).stream()
        .flatMap(placeholders -> placeholders.members().stream())
        .forEach(each -> declare(at, each));
    drafts.read(at, () -> IcuPattern.inJson(pattern(message.text(), note), note));
  }

  /** In Flutter an apostrophe is text, unless the project sets {@code use-escaping}. */
  private static String pattern(String text, Consumer<String> note) {
    if (!ESCAPE.matcher(text).find()) {
      return text.replace("'", "''");
    }
    note.accept("has its apostrophes read as escapes, which Flutter does only with use-escaping.");
    return text;
  }

  private void declare(TextOrigin at, Json placeholder) {
    String written = placeholder.textOf("format");
    String format = format(written, placeholder.member("optionalParameters").orElse(placeholder));
    if (format.isEmpty() && !written.isEmpty()) {
      at.notes(drafts)
          .accept(
              "loses the format %s of %s, which has no counterpart. Declare one with @format."
                  .formatted(written, placeholder.name()));
    }
    String type = TYPES.getOrDefault(placeholder.textOf("type"), "");
    drafts.declare(at.key(), new Drafts.Declared(placeholder.name(), type, format));
  }

  private static String format(String name, Json options) {
    String digits = options.textOf("decimalDigits");
    String currency = options.textOf("name");
    return switch (name) {
      case "decimalPattern" -> IcuPattern.AUTO;
      case "percentPattern" -> "percent";
      case "decimalPatternDigits" -> digits.matches("\\d") ? "number(" + digits + ")" : "";
      case "decimalPercentPattern" -> digits.matches("\\d") ? "percent(" + digits + ")" : "";
      case "simpleCurrency" ->
          currency.matches("[A-Z]{3}") && digits.isEmpty() ? "currency(" + currency + ")" : "";
      default -> DATES.containsKey(name) ? "date(" + DATES.get(name) + ")" : "";
    };
  }
}
