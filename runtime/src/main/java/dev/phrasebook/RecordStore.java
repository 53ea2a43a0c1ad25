package dev.phrasebook;

import java.util.Collection;
import java.util.List;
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

  /**
   * Stores a text whatever is stored now, or deletes it if it is null. This default reads and
   * replaces until no other writer comes between the two.
   *
   * @throws StoreException if the store fails
   */
  default void put(Field field, String locale, @Nullable String text) {
    for (int attempt = 0; attempt < 1000; attempt++) {
      String present = read(List.of(field)).getOrDefault(field, Map.of()).get(locale);
      if (replace(field, locale, text, present)) {
        return;
      }
    }
    throw new StoreException(
        this + " keeps refusing to replace " + field + " in " + locale + ".", null);
  }
}
