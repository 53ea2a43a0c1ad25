package dev.phrasebook.analysis;

import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.format.LocaleData;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a translator is told beside a text, in exports, the report and the editor alike: how its
 * arguments will look, and which counts each form is for. An instance serves one thread.
 */
public final class TranslatorNotes {
  private final Snapshot snapshot;
  private final Map<Tag, ArgumentExamples> examples = new HashMap<>();

  /** Describes one state of a running catalogue. */
  public TranslatorNotes(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Describes the catalogue that a build would make of some folders. */
  public static TranslatorNotes of(Analysis analysis) {
    return new TranslatorNotes(analysis.catalog().snapshot());
  }

  /**
   * Returns a line for each formatted argument of a key, such as {@code %{total} is an amount of
   * money, like 1.234,50 €}. None ends in a full stop, which could be taken for part of the value.
   */
  public List<String> arguments(Tag locale, String key) {
    Signature signature = signature(key);
    List<String> lines = new ArrayList<>();
    for (Parameter parameter : signature == null ? List.<Parameter>of() : signature.parameters()) {
      ValueFormat format = parameter.format();
      if (format != null) {
        ArgumentExamples inLocale =
            examples.computeIfAbsent(
                locale, tag -> new ArgumentExamples(new LocaleData(snapshot, tag)));
        lines.add("%{" + parameter.name() + "} is " + inLocale.describe(parameter, format));
      }
    }
    if (signature != null) {
      signature
          .fixedParts()
          .forEach((name, part) -> lines.add("%{" + name + "} is the text of " + part.option()));
    }
    return lines;
  }

  /** Returns a line for each form that an ordinal needs in a locale; none for other keys. */
  public List<String> ordinalForms(Tag locale, String key) {
    Signature signature = signature(key);
    if (signature == null || !signature.ordinal()) {
      return List.of();
    }
    PluralRule rule = signature.ruleIn(locale);
    List<PluralForm> forms = rule.categories().stream().sorted().toList();
    return forms.stream().map(form -> form.key() + ": " + counts(form, forms, rule, true)).toList();
  }

  /**
   * Says which counts a form is for, or nothing if it is no plural form.
   *
   * @param all the names of the forms that the translator is asked for
   */
  public String form(Tag locale, String key, String form, Collection<String> all) {
    Signature signature = signature(key);
    PluralForm wanted = PluralForm.ofKey(Keys.last(form));
    if (signature == null
        || wanted == null
        || signature.shape() == Signature.Shape.LIST
        || (signature.shape() == Signature.Shape.SELECT && !form.contains("."))) {
      return "";
    }
    List<PluralForm> siblings =
        Stream.of(PluralForm.values())
            .filter(each -> all.contains(Keys.join(Keys.parent(form), each.key())))
            .toList();
    return counts(wanted, siblings, signature.ruleIn(locale), signature.ordinal());
  }

  private static String counts(
      PluralForm wanted, List<PluralForm> all, PluralRule rule, boolean ordinal) {
    Map<PluralForm, Template> forms = new EnumMap<>(PluralForm.class);
    all.forEach(each -> forms.put(each, Template.parse("")));
    Plural plural = new Plural(forms, 0);
    // Hardly anything comes in 0th, so that position is the last to serve as an example.
    LongStream candidates =
        ordinal
            ? LongStream.concat(LongStream.rangeClosed(1, 1000), LongStream.of(0))
            : LongStream.concat(LongStream.rangeClosed(0, 200), LongStream.of(1_000_000));
    List<String> counts =
        candidates
            .filter(count -> plural.formFor(rule, count) == wanted)
            .limit(ordinal ? 3 : 5)
            .mapToObj(Long::toString)
            .toList();
    if (counts.isEmpty()) {
      return ordinal ? "For no position in this language." : "For fractions, such as 1.5.";
    }
    String noun = ordinal ? "position" : "count";
    return (counts.size() == 1 ? "For the " + noun + " " : "For " + noun + "s such as ")
        + String.join(", ", counts)
        + ".";
  }

  private @Nullable Signature signature(String key) {
    int id = snapshot.signatures().idOf(key);
    return id < 0 ? null : snapshot.signatures().get(id);
  }
}
