package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/** Maps the keys of an R18n plural to CLDR's categories, by trying counts on both. */
final class R18nPlurals {
  private final Tag locale;
  private final PluralRule rule;

  R18nPlurals(Tag locale) {
    this.locale = locale;
    rule = PluralRule.of(locale);
  }

  Value.Group forms(Map<String, Value> texts, Consumer<String> note) {
    Map<PluralForm, Value> forms = new EnumMap<>(PluralForm.class);
    boolean disputed = false;
    // 1 and 0 come last: where they are exceptions to their category, they have forms of their own.
    for (int step = 2; step <= 1001; step++) {
      int count = step < 1000 ? step : 1001 - step;
      Value text = texts.getOrDefault(key(count, texts.containsKey("2")), texts.get("n"));
      Value usual = text == null ? null : forms.putIfAbsent(rule.category(count), text);
      if (text == null || usual == null || usual.equals(text)) {
        continue;
      }
      if (count == 1) {
        forms.put(PluralForm.EXACTLY_ONE, text);
      } else if (count == 0) {
        // Latvian's zero is also for 10 to 20.
        boolean shared = rule.category(0) == PluralForm.ZERO;
        forms.put(shared ? PluralForm.EXACTLY_ZERO : PluralForm.ZERO, text);
      } else if (!disputed) {
        disputed = true;
        note.accept("has other forms in R18n than in CLDR, first at the count " + count + ".");
      }
    }
    texts.forEach(
        (name, text) -> {
          PluralForm form = name.matches("\\d+") ? null : PluralForm.ofKey(name);
          if (name.equals("n")) {
            forms.putIfAbsent(PluralForm.OTHER, text);
          } else if (form != null) {
            forms.put(form, text);
          } else if (!forms.containsValue(text)) {
            note.accept(
                "has the form " + name + ", which " + locale + " does not use. It is left out.");
          }
        });
    Value.Group group = new Value.Group();
    forms.forEach((form, text) -> group.put(form.key(), text));
    return group;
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
