package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Locales;
import dev.phrasebook.Wording;
import dev.phrasebook.internal.locale.Tag;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.util.DigestUtils;

/**
 * What a row's fields hold. All else is in the fields' names, by which a browser restores typing
 * after Back. So a draft can reach no other row, and no newer text than it was written against.
 *
 * @param base the {@link #digest} of the texts that the row had before the typing
 * @param texts by form; none to take the override away
 */
record Draft(Locale locale, String key, String base, Map<String, String> texts) {
  /** Starts the name of a text field. */
  static final String FIELD = "draft:";

  /** Starts the name of a Revert or Restore button, whose value is a {@link FormsField}. */
  static final String BUTTON = "put:";

  private static final String LEFT_TO_RIGHT_MARK = "\u200E";

  /** Returns the rows of a post that were changed. */
  static List<Draft> typed(Map<String, String[]> post, Locales locales) {
    Map<String, Draft> rows = new LinkedHashMap<>();
    post.forEach(
        (name, values) -> {
          if (name.startsWith(FIELD)) {
            int end = name.lastIndexOf(':');
            Draft row =
                rows.computeIfAbsent(
                    name.substring(0, end), id -> named(id, new LinkedHashMap<>(), locales));
            String text = values[0].replace("\r\n", "\n");
            row.texts.put(
                URLDecoder.decode(name.substring(end + 1), UTF_8),
                locales.isRightToLeft(row.locale)
                    ? text.replace(LEFT_TO_RIGHT_MARK + "%{", "%{")
                    : text);
          }
        });
    List<Draft> changed = new ArrayList<>(rows.values());
    changed.removeIf(row -> digest(row.texts).equals(row.base));
    return changed;
  }

  /** Reads what {@link #name} gave. */
  static Draft named(String name, Map<String, String> texts, Locales locales) {
    String[] parts = name.split(":", -1);
    if (parts.length != 4) {
      throw new IllegalArgumentException(FormsField.DAMAGED);
    }
    Locale locale =
        Listing.language(parts[1], locales)
            .orElseThrow(() -> new IllegalArgumentException(Listing.UNKNOWN_LANGUAGE));
    return new Draft(locale, URLDecoder.decode(parts[2], UTF_8), parts[3], texts);
  }

  /**
   * Marks placeholders in a right-to-left text, which would else look like <code>{count}%</code>.
   */
  static String shown(String text, boolean rightToLeft) {
    return rightToLeft ? text.replace("%{", LEFT_TO_RIGHT_MARK + "%{") : text;
  }

  /** Is the same for texts that differ only in empty forms, or in what a browser changes. */
  static String digest(Map<String, String> texts) {
    Map<String, String> sent = new HashMap<>(texts);
    sent.values().removeIf(String::isEmpty);
    sent.replaceAll(
        (form, text) -> text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD'));
    return digest(new Wording("en", "", sent).encode());
  }

  static String digest(String text) {
    return DigestUtils.md5DigestAsHex(text.getBytes(UTF_8)).substring(0, 16);
  }

  /** Tells the row from those of other keys and languages. */
  String row() {
    return row(locale, key);
  }

  static String row(Locale locale, String key) {
    return digest(Tag.of(locale) + " " + key);
  }

  String name(String kind, Locales locales) {
    return kind + locales.tag(locale) + ":" + URLEncoder.encode(key, UTF_8) + ":" + base;
  }

  String fieldName(String form, Locales locales) {
    return name(FIELD, locales) + ":" + URLEncoder.encode(form, UTF_8);
  }
}
