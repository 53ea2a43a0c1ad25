package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Maps gettext's plural indexes to CLDR's categories, by trying counts on both. */
final class GettextPlurals {
  private final Tag locale;
  private final Map<PluralForm, Integer> indexOf = new EnumMap<>(PluralForm.class);
  private long disputed = -1;

  GettextPlurals(Tag locale, LongUnaryOperator expression) {
    this.locale = locale;
    PluralRule rule = PluralRule.of(locale);
    // 0 and 1 come last: where they are exceptions to their category, they have forms of their own.
    for (long count :
        LongStream.concat(LongStream.rangeClosed(2, 1000), LongStream.of(1_000_000, 1, 0))
            .toArray()) {
      int index = (int) Math.max(0, Math.min(99, expression.applyAsLong(count)));
      Integer usual = indexOf.putIfAbsent(rule.category(count), index);
      if (usual == null || usual == index) {
        continue;
      }
      if (count <= 1) {
        indexOf.put(count == 0 ? PluralForm.EXACTLY_ZERO : PluralForm.EXACTLY_ONE, index);
      } else if (disputed < 0) {
        disputed = count;
      }
    }
  }

  /** How many texts an entry needs. */
  int indexes() {
    return Collections.max(indexOf.values()) + 1;
  }

  Value.Group forms(List<Value> texts, Consumer<String> note) {
    Value.Group forms = new Value.Group();
    indexOf.forEach((form, index) -> forms.put(form.key(), texts.get(index)));
    // gettext knows no fractions, which are all that some languages have other for.
    forms.members().putIfAbsent(PluralForm.OTHER.key(), texts.get(texts.size() - 1));
    if (disputed >= 0 && texts.stream().distinct().count() > 1) {
      note.accept(
          "Plural-Forms and CLDR's rule for "
              + locale
              + " differ, first at the count "
              + disputed
              + ". Check the forms.");
    }
    for (int i = 0; i < texts.size(); i++) {
      if (!forms.members().containsValue(texts.get(i))) {
        note.accept(
            "msgstr[" + i + "] is left out, because no plural form of " + locale + " takes it.");
      }
    }
    return forms;
  }
}
