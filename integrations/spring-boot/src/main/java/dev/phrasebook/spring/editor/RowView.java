package dev.phrasebook.spring.editor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One key in one language, as the page shows it.
 *
 * @param id its {@link Draft#row}
 * @param foreign whether it is a draft in another language than the page's
 * @param inherited the name of the locale whose text it shows, or empty
 * @param button the name of its Revert and Restore buttons
 * @param consent the name of the checkbox that lets it be saved, or empty if it needs none
 */
record RowView(
    String id,
    String key,
    EditorPage.Language language,
    boolean foreign,
    List<String> parameters,
    List<String> notes,
    List<Field> fields,
    String inherited,
    boolean missing,
    boolean edited,
    boolean saved,
    boolean draft,
    boolean conflict,
    List<String> faults,
    List<String> warnings,
    String button,
    String consent,
    String historyAddress,
    @Nullable HistoryView history) {
  record Field(String name, String form, String source, String text, String theirs, String hint) {}
}
