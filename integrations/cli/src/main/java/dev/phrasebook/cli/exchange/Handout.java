package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.TranslatorNotes;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private static final String OUTDATED =
      "The source has changed since this was translated. Correct the translation, or tell the developers if it still holds.";

  /**
   * One text to translate.
   *
   * @param id the key, followed by the name of the form if it has one
   * @param source the default locale's text
   * @param target the translation so far, or empty
   * @param note the comment on the key, the counts that a plural form is for, and how formatted
   *     arguments look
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

  /**
   * Collects a locale's texts: all, or those of the keys that are missing or outdated. Links are
   * left out.
   */
  public static Handout of(Analysis analysis, Tag target, boolean onlyMissing) {
    Tag source = analysis.defaultLocale();
    TranslatorNotes notes = TranslatorNotes.of(analysis);
    List<Unit> units = new ArrayList<>();
    Set<String> outdated = Set.copyOf(analysis.outdatedKeys(target));
    Set<String> wanted = new HashSet<>(outdated);
    wanted.addAll(onlyMissing ? analysis.missingKeys(target) : analysis.expectedKeys(target));
    for (String key :
        analysis.messages(source).keySet().stream().filter(wanted::contains).toList()) {
      Definition original = analysis.original(key);
      Message translation = analysis.written(target, key).message();
      if (translation instanceof Link || original.message() instanceof Link) {
        continue;
      }
      Map<String, String> slots =
          Forms.slots(original.message(), translation, analysis.signature(key).ruleIn(target));
      String arguments = String.join("\n", notes.arguments(target, key));
      slots.forEach(
          (form, text) -> {
            String sourceText = Forms.source(original.message(), form);
            String note =
                Stream.of(
                        outdated.contains(key) ? OUTDATED : "",
                        original.note(),
                        notes.form(target, key, form, slots.keySet()),
                        arguments)
                    .filter(part -> !part.isEmpty())
                    .collect(joining("\n"));
            if (!sourceText.isEmpty() || !text.isEmpty()) {
              units.add(new Unit(Keys.join(key, form), sourceText, text, note.strip()));
            }
          });
    }
    return new Handout(source, target, units);
  }
}
