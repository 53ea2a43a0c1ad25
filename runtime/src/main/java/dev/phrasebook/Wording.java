package dev.phrasebook;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.log.Log;
import dev.phrasebook.internal.message.Keys;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Text for one key in one locale, which takes the place of the whole compiled message.
 *
 * <pre>{@code
 * Wording.of(Locale.GERMAN, "greeting", "Moin %{name}!");
 * new Wording("de", "inbox.unread", Map.of("one", "Eine Nachricht", "other", "%{count} Nachrichten"));
 * }</pre>
 *
 * @param locale a tag, which is given its usual spelling: {@code pt_br} becomes {@code pt-BR}
 * @param key the dotted key
 * @param forms the texts by the name of their form: the empty name for plain text, {@code one},
 *     {@code female}, {@code female.one}, or a list item's index. With none, there is no override.
 */
public record Wording(String locale, String key, Map<String, String> forms) {
  private static final String VERSION = "v1";

  /** Normalizes the locale and the key, and copies the forms. */
  public Wording {
    // A store has few locales and many wordings, which share their names.
    locale = Tag.of(locale).inUsualCase().toString().intern();
    key = Keys.normalize(key);
    forms = Map.copyOf(forms);
    if (forms.size() > 1) { // Most have one form, which needs no tree to be in order.
      forms = Collections.unmodifiableMap(new TreeMap<>(forms));
    }
  }

  /** Returns plain text for a key. */
  public static Wording of(Locale locale, String key, String text) {
    return of(locale, key, Map.of("", text));
  }

  /** Returns forms for a key. */
  public static Wording of(Locale locale, String key, Map<String, String> forms) {
    return new Wording(Tag.of(locale).toString(), key, forms);
  }

  /** Returns the forms as one string for a store, which starts with the version of its format. */
  public String encode() {
    StringJoiner lines = new StringJoiner("\n").add(VERSION);
    forms.forEach((form, text) -> lines.add(escape(form).replace("=", "\\e") + "=" + escape(text)));
    return lines.toString();
  }

  /**
   * Reads what {@link #encode} gave.
   *
   * @param stored null if the store has nothing
   * @throws StoreException if it is damaged, or of a later release's format
   */
  public static Wording decode(String locale, String key, @Nullable String stored) {
    String[] lines =
        requireNonNullElse(stored, VERSION)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .split("\n", 0);
    Map<String, String> forms = new HashMap<>();
    boolean sound = lines.length > 0 && lines[0].equals(VERSION);
    for (int i = 1; sound && i < lines.length; i++) {
      String line = lines[i];
      int sign = line.indexOf('=');
      sound =
          sign >= 0
              && forms.put(unescape(line.substring(0, sign)), unescape(line.substring(sign + 1)))
                  == null;
    }
    if (!sound) {
      throw new StoreException(
          "What is stored for "
              + locale
              + "."
              + key
              + " is not in the format "
              + VERSION
              + ". It is damaged, or a later release wrote it.",
          null);
    }
    return new Wording(locale, key, forms);
  }

  /** Like {@link #decode}, but logs a failure, so that one bad entry does not hide the others. */
  public static Optional<Wording> tryDecode(String locale, String key, String stored) {
    try {
      return Optional.of(decode(locale, key, stored));
    } catch (StoreException e) {
      Log.warnOnce(e.getMessage() + " It is skipped.");
      return Optional.empty();
    }
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\0", "\\0");
  }

  private static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int known =
          text.charAt(i) == '\\' && i + 1 < text.length()
              ? "\\nr0e".indexOf(text.charAt(i + 1))
              : -1;
      plain.append(known < 0 ? text.charAt(i) : "\\\n\r\0=".charAt(known));
      i += known < 0 ? 0 : 1;
    }
    return plain.toString();
  }
}
