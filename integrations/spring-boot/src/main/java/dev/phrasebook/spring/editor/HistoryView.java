package dev.phrasebook.spring.editor;

import dev.phrasebook.Edit;
import dev.phrasebook.Overrides;
import dev.phrasebook.StoreException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One key's edits, as the page shows them.
 *
 * @param steps newest first
 * @param unreadable whether the store failed to give them
 */
record HistoryView(List<Step> steps, boolean unreadable) {
  /** In UTC, because a page without scripts cannot know its reader's zone. */
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  record Step(String author, String instant, String time, List<Version> versions) {}

  /**
   * What was stored before or after an edit.
   *
   * @param texts none if there was no override
   * @param restore its button's value, or empty if this is what is stored
   */
  record Version(String label, List<FormText> texts, String restore) {}

  record FormText(String form, String text) {}

  /** Asks the store. */
  static HistoryView read(
      Overrides overrides, Locale locale, Overrides.Entry entry, boolean rightToLeft) {
    try {
      return new HistoryView(
          overrides.history(locale, entry.key()).stream()
              .map(edit -> step(edit, entry, rightToLeft))
              .toList(),
          false);
    } catch (StoreException e) {
      Editor.LOG.log(System.Logger.Level.WARNING, "A history could not be read.", e);
      return new HistoryView(List.of(), true);
    }
  }

  private static Step step(Edit edit, Overrides.Entry entry, boolean rightToLeft) {
    return new Step(
        edit.author(),
        edit.time().toString(),
        TIME.format(edit.time()),
        List.of(
            version("Before", edit.before(), entry, rightToLeft),
            version("After", edit.after(), entry, rightToLeft)));
  }

  private static Version version(
      String label, Map<String, String> forms, Overrides.Entry entry, boolean rightToLeft) {
    List<String> fieldOrder = new ArrayList<>(entry.texts().keySet());
    return new Version(
        label,
        forms.entrySet().stream()
            .map(form -> new FormText(form.getKey(), Draft.shown(form.getValue(), rightToLeft)))
            .sorted(Comparator.comparingInt(text -> fieldOrder.indexOf(text.form())))
            .toList(),
        forms.equals(entry.stored()) ? "" : FormsField.encode(forms));
  }
}
