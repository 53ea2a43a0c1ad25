package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * What a translator is given.
 *
 * @param source the default locale
 * @param target the locale to translate into
 * @param units one for each text, and so several for a plural, a select or a list
 */
public record Handout(Tag source, Tag target, List<Unit> units) {
  /**
   * One text to translate.
   *
   * @param id the key, followed by the name of the form if it has one
   * @param source the default locale's text
   * @param target the translation so far, or empty
   * @param note the comment on the key, and the counts that a plural form is for
   */
  public record Unit(String id, String source, String target, String note) {
    /**
     * A checksum of the translation so far, by which an import notices that it has changed since.
     */
    public String stamp() {
      return Handout.stamp(target);
    }
  }

  static String stamp(String translation) {
    CRC32 checksum = new CRC32();
    checksum.update(translation.getBytes(UTF_8));
    return "%08x".formatted(checksum.getValue());
  }

  /** Collects a locale's texts: all, or those of the keys that it lacks. Links are left out. */
  public static Handout of(Analysis analysis, Tag target, boolean onlyMissing) {
    Tag source = analysis.defaultLocale();
    PluralRule rule = PluralRule.of(target);
    List<Unit> units = new ArrayList<>();
    for (String key : onlyMissing ? analysis.missingKeys(target) : analysis.expectedKeys(target)) {
      Definition original = analysis.original(key);
      Message translation = analysis.written(target, key).message();
      if (translation instanceof Link) {
        continue;
      }
      Map<String, String> slots = Forms.slots(original.message(), translation, rule);
      slots.forEach(
          (form, text) -> {
            String sourceText = Forms.source(original.message(), form);
            boolean plural =
                !(original.message() instanceof Items)
                    && (!(original.message() instanceof Select) || form.contains("."));
            String note =
                original.note() + "\n" + (plural ? describe(form, slots.keySet(), rule) : "");
            if (!sourceText.isEmpty() || !text.isEmpty()) {
              units.add(new Unit(Keys.join(key, form), sourceText, text, note.strip()));
            }
          });
    }
    return new Handout(source, target, units);
  }

  private static String describe(String form, Set<String> all, PluralRule rule) {
    PluralForm wanted = PluralForm.ofKey(Keys.last(form));
    if (wanted == null) {
      return "";
    }
    Map<PluralForm, Template> forms = new EnumMap<>(PluralForm.class);
    Stream.of(PluralForm.values())
        .filter(each -> all.contains(Keys.join(Keys.parent(form), each.key())))
        .forEach(each -> forms.put(each, Template.parse("")));
    Plural plural = new Plural(forms, 0);
    List<String> counts =
        LongStream.concat(LongStream.rangeClosed(0, 200), LongStream.of(1_000_000))
            .filter(count -> plural.formFor(rule, count) == wanted)
            .limit(5)
            .mapToObj(Long::toString)
            .toList();
    return counts.isEmpty()
        ? "For fractions, such as 1.5."
        : (counts.size() == 1 ? "For the count " : "For counts such as ")
            + String.join(", ", counts)
            + ".";
  }
}
