package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.convert.BundlePattern.Choice;
import dev.phrasebook.cli.convert.BundlePattern.Part;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the plural forms that give what a pattern's choices give, for each whole count from 0. */
final class ChoiceForms {
  /** CLDR's rules repeat within this many counts, except for millions. */
  private static final int PERIOD = 100;

  private ChoiceForms() {}

  static Stream<Choice> choices(List<Part> parts) {
    return BundlePattern.deep(parts).filter(Choice.class::isInstance).map(Choice.class::cast);
  }

  /** Returns the forms, without choices, or nothing if no plural of this locale can do the same. */
  static Optional<Map<PluralForm, List<Part>>> of(List<Part> parts, Tag locale) {
    if (choices(parts).map(Choice::index).distinct().count() > 1
        || choices(parts).flatMap(each -> each.limits().stream()).anyMatch(n -> n > PERIOD)) {
      return Optional.empty();
    }
    PluralRule rule = PluralRule.of(locale);
    Map<PluralForm, List<Part>> forms = new EnumMap<>(PluralForm.class);
    for (long count = 2; count <= 3 * PERIOD; count++) {
      List<Part> text = chosen(parts, count);
      if (!forms.computeIfAbsent(rule.category(count), unused -> text).equals(text)) {
        return Optional.empty();
      }
    }
    List<Part> many = chosen(parts, Long.MAX_VALUE);
    forms.putIfAbsent(PluralForm.OTHER, many);

    List<Part> one = chosen(parts, 1);
    if (!forms.computeIfAbsent(rule.category(1), unused -> one).equals(one)) {
      forms.put(PluralForm.EXACTLY_ONE, one);
    }
    List<Part> none = chosen(parts, 0);
    if (forms.containsKey(PluralForm.ZERO)) {
      // Latvian's zero also serves 10 and 20, and would win over the form for exactly 0.
      if (!none.equals(forms.get(PluralForm.ZERO))) {
        if (!many.equals(forms.remove(PluralForm.ZERO))) {
          return Optional.empty();
        }
        forms.put(PluralForm.EXACTLY_ZERO, none);
      }
    } else if (rule.category(0) == PluralForm.ONE || !none.equals(forms.get(rule.category(0)))) {
      forms.put(PluralForm.ZERO, none);
    }
    return Optional.of(forms);
  }

  private static List<Part> chosen(List<Part> parts, long count) {
    return parts.stream()
        .flatMap(
            part ->
                part instanceof Choice choice
                    ? chosen(choice.textFor(count), count).stream()
                    : Stream.of(part))
        .toList();
  }
}
