package dev.phrasebook.redis;

import dev.phrasebook.Edit;
import dev.phrasebook.Wording;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The stored form of an edit: the versioned lines of a wording, with a line for each part. */
final class HistoryFormat {
  static final int LENGTH = 20;

  private HistoryFormat() {}

  static String encode(Wording of, Edit edit) {
    Map<String, String> lines = new HashMap<>();
    lines.put("time", edit.time().toString());
    lines.put("author", edit.author());
    edit.before().forEach((form, text) -> lines.put("before." + form, text));
    edit.after().forEach((form, text) -> lines.put("after." + form, text));
    return new Wording(of.locale(), of.key(), lines).encode();
  }

  /** Returns nothing for an entry that is damaged, or of a later format. */
  static Optional<Edit> decode(String locale, String key, String stored) {
    try {
      return Wording.tryDecode(locale, key + " (history)", stored)
          .map(Wording::forms)
          .map(
              lines ->
                  new Edit(
                      Instant.parse(lines.getOrDefault("time", "")),
                      lines.getOrDefault("author", ""),
                      below("before.", lines),
                      below("after.", lines)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static Map<String, String> below(String prefix, Map<String, String> lines) {
    Map<String, String> forms = new HashMap<>();
    lines.forEach(
        (name, text) -> {
          if (name.startsWith(prefix)) {
            forms.put(name.substring(prefix.length()), text);
          }
        });
    return forms;
  }
}
