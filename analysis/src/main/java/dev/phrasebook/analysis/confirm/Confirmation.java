package dev.phrasebook.analysis.confirm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * Says that a translation stands for a source text.
 *
 * @param source the checksum of the default locale's message
 * @param translation the checksum of the translated message
 * @param unreviewed whether only a machine says so
 */
public record Confirmation(String key, int source, int translation, boolean unreviewed) {
  /** Returns the checksum of a message. Users' files hold these, so the rule must not change. */
  public static int checksum(Message message) {
    CRC32 checksum = new CRC32();
    new TreeMap<>(message.texts())
        .forEach(
            (form, text) -> {
              checksum.update(form.getBytes(UTF_8));
              checksum.update(0);
              checksum.update(text.source().getBytes(UTF_8));
              checksum.update(0);
            });
    return (int) checksum.getValue();
  }

  /** Returns the checksums of the default locale by key. A link has that of its target. */
  public static Map<String, Integer> sources(CheckedCatalog catalog) {
    Tag locale = catalog.settings().defaultLocale();
    Map<String, Integer> sources = new HashMap<>();
    for (String key : catalog.of(locale).keySet()) {
      Definition end = catalog.endOf(locale, key);
      if (end != null) {
        sources.put(key, checksum(end.message()));
      }
    }
    return sources;
  }

  /** Returns by key what would confirm a locale's messages. A link has no words to confirm. */
  public static Map<String, Confirmation> of(
      Map<String, Definition> messages, Map<String, Integer> sources) {
    Map<String, Confirmation> confirmations = new HashMap<>();
    messages.forEach(
        (key, definition) -> {
          Integer source = sources.get(key);
          if (source != null && !(definition.message() instanceof Link)) {
            confirmations.put(
                key, new Confirmation(key, source, checksum(definition.message()), false));
          }
        });
    return confirmations;
  }

  /** Returns the same for a key that has been renamed. */
  public Confirmation withKey(String renamed) {
    return new Confirmation(renamed, source, translation, unreviewed);
  }

  /** Returns the same as a machine's word, or as a person's. */
  public Confirmation withUnreviewed(boolean byMachine) {
    return new Confirmation(key, source, translation, byMachine);
  }
}
