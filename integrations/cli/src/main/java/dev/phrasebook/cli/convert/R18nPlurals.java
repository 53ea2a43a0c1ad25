package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Plural;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Makes a plural of the texts that R18n has under keys such as {@code 1} and {@code n}. */
final class R18nPlurals {
  private final Tag locale;
  private final PluralRule rule;

  R18nPlurals(Tag locale) {
    this.locale = locale;
    rule = PluralRule.of(locale);
  }

  Choice plural(Map<String, List<Piece>> texts, Consumer<String> note) {
    CountedForms<List<Piece>> counted =
        CountedForms.of(
            locale, n -> texts.getOrDefault(key(n, texts.containsKey("2")), texts.get("n")));
    if (counted.disputed() >= 0) {
      note.accept(
          "has other forms in R18n than in CLDR, first at the count " + counted.disputed() + ".");
    }
    Map<String, List<Piece>> forms = counted.branches();
    texts.forEach(
        (name, text) -> {
          if (name.equals("n")) {
            forms.putIfAbsent(Piece.OTHER, text);
          } else if (name.matches("zero|one|two|few|many|other")) {
            forms.put(
                name.equals("zero") && rule.category(0) != PluralForm.ZERO ? "=0" : name, text);
          } else if (!forms.containsValue(text)) {
            note.accept(
                "has the form " + name + ", which " + locale + " does not use. It is left out.");
          }
        });
    return new Choice(Choice.Kind.PLURAL, Plural.COUNT, forms);
  }

  /** The key that R18n looks up for a count. */
  private String key(int count, boolean hasTwo) {
    if (count <= 1) {
      return String.valueOf(count);
    }
    return switch (locale.language()) {
      case "ar" ->
          switch (rule.category(count)) {
            case TWO -> "2";
            case FEW -> "3";
            case MANY -> "4";
            default -> "n";
          };
      case "cs", "sk", "hr", "sr" -> count <= 4 ? "2" : "n";
      case "ru", "uk", "pl", "lv" -> byCategory(count);
      // A 2 in another language shows that the application brought a rule of its own.
      default -> hasTwo ? byCategory(count) : "n";
    };
  }

  private String byCategory(int count) {
    PluralForm category = rule.category(count);
    boolean paucal = category == PluralForm.TWO || category == PluralForm.FEW;
    return category == PluralForm.ONE ? "1" : paucal && category == rule.category(2) ? "2" : "n";
  }
}
