package dev.phrasebook;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds translated content of records. Applications go through {@link Records}. */
public interface RecordStore {
  /** One attribute of one record, such as the name of the product 42. */
  record Field(String type, String id, String attribute) {}

  /**
   * Returns the texts of fields by locale, in one round trip where it can. A field without any is
   * left out.
   *
   * @throws StoreException if the store fails
   */
  Map<Field, Map<String, String>> read(Collection<Field> fields);

  /**
   * Atomically stores a text, or deletes it if it is null.
   *
   * @param basedOn the text that must be stored now, or null if there must be none
   * @return false, with nothing changed, if another text is stored
   * @throws StoreException if the store fails
   */
  boolean replace(Field field, String locale, @Nullable String text, @Nullable String basedOn);
}
