package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.convert.Piece.Choice;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Plural;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/** Makes plurals of the numbered texts of one PO file's entries. */
final class GettextPlurals {
  private final Tag locale;
  private final CountedForms<Integer> indexes;

  GettextPlurals(Tag locale, LongUnaryOperator expression) {
    this.locale = locale;
    indexes =
        CountedForms.of(locale, n -> (int) Math.max(0, Math.min(99, expression.applyAsLong(n))));
  }

  /** How many texts an entry needs. */
  int indexes() {
    return Collections.max(indexes.branches().values()) + 1;
  }

  Choice plural(List<List<Piece>> texts, Consumer<String> note) {
    Map<String, List<Piece>> forms = new LinkedHashMap<>();
    indexes.branches().forEach((form, index) -> forms.put(form, texts.get(index)));
    // gettext knows no fractions, which are all that some languages have other for.
    forms.putIfAbsent(Piece.OTHER, texts.get(texts.size() - 1));
    if (indexes.disputed() >= 0 && texts.stream().distinct().count() > 1) {
      note.accept(
          "Plural-Forms and CLDR's rule for %s differ, first at the count %s. Check the forms."
              .formatted(locale, indexes.disputed()));
    }
    for (int i = 0; i < texts.size(); i++) {
      if (!forms.containsValue(texts.get(i))) {
        note.accept(
            "msgstr[" + i + "] is left out, because no plural form of " + locale + " takes it.");
      }
    }
    return new Choice(Choice.Kind.PLURAL, Plural.COUNT, forms);
  }
}
