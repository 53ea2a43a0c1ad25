package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.TranslatorNotes;
import dev.phrasebook.analysis.confirm.Confirmation;
import dev.phrasebook.analysis.confirm.SourceTexts;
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
  /** Why a translation is not to be taken for done. */
  public enum Mark {
    NONE(""),
    OUTDATED(
        "The source has changed since this was translated. Correct the translation, or tell the developers if it still holds."),
    UNREVIEWED(
        "A machine translated this. Correct it if it is wrong; what comes back counts as reviewed.");

    private final String note;

    Mark(String note) {
      this.note = note;
    }
  }

  /**
   * One text to translate.
   *
   * @param id the key, followed by the name of the form if it has one
   * @param source the default locale's text
   * @param target the translation so far, or empty
   * @param note the comment on the key, the counts that a plural form is for, and how formatted
   *     arguments look
   * @param earlierSource what an outdated translation was made from, or empty if that is unknown
   */
  public record Unit(
      String id, String source, String target, String note, Mark mark, String earlierSource) {
    /** Makes one without a mark. */
    public Unit(String id, String source, String target, String note) {
      this(id, source, target, note, Mark.NONE, "");
    }

    /** Returns this with a further note. */
    public Unit noting(String more) {
      return new Unit(id, source, target, lines(note, more), mark, earlierSource);
    }

    private Unit marked(Mark why, String earlier) {
      String was = earlier.isEmpty() ? "" : "The source was: " + earlier;
      return new Unit(id, source, target, lines(why.note, was, note), why, earlier);
    }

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

  /** Collects a locale's texts, without marks. Links are left out. */
  public static Handout of(Analysis analysis, Tag target) {
    Set<String> keys = new HashSet<>(analysis.expectedKeys(target));
    keys.addAll(analysis.outdatedKeys(target));
    keys.addAll(analysis.unreviewedKeys(target));
    return of(analysis, target, keys);
  }

  /** The same for some keys, in the order of the default locale. */
  public static Handout of(Analysis analysis, Tag target, Set<String> keys) {
    Tag source = analysis.defaultLocale();
    TranslatorNotes notes = TranslatorNotes.of(analysis);
    List<Unit> units = new ArrayList<>();
    for (String key : analysis.messages(source).keySet().stream().filter(keys::contains).toList()) {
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
                lines(original.note(), notes.form(target, key, form, slots.keySet()), arguments);
            if (!sourceText.isEmpty() || !text.isEmpty()) {
              units.add(new Unit(Keys.join(key, form), sourceText, text, note));
            }
          });
    }
    return new Handout(source, target, units);
  }

  /** Returns this with a mark and a note on each outdated or unreviewed translation. */
  public Handout marked(Analysis analysis, SourceTexts earlier) {
    Set<String> outdated = Set.copyOf(analysis.outdatedKeys(target));
    Set<String> unreviewed = Set.copyOf(analysis.unreviewedKeys(target));
    List<Unit> marked = new ArrayList<>();
    for (Unit unit : units) {
      String key = analysis.ownerOf(unit.id()).orElseThrow();
      if (outdated.contains(key)) {
        marked.add(unit.marked(Mark.OUTDATED, earlierSource(analysis, earlier, key, unit)));
      } else {
        marked.add(unreviewed.contains(key) ? unit.marked(Mark.UNREVIEWED, "") : unit);
      }
    }
    return new Handout(source, target, marked);
  }

  private String earlierSource(Analysis analysis, SourceTexts earlier, String key, Unit unit) {
    Confirmation line = requireNonNull(analysis.reviews().of(target).outdated().get(key));
    Message was =
        Forms.parse(earlier.forms().getOrDefault(line.source(), Map.of()), analysis.signature(key));
    String form = Keys.normalize(unit.id().substring(key.length()));
    String text = was == null ? "" : Forms.source(was, form);
    return text.equals(unit.source()) ? "" : text;
  }

  private static String lines(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining("\n")).strip();
  }
}
