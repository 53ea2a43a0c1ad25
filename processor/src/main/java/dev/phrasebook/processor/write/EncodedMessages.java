package dev.phrasebook.processor.write;

import dev.phrasebook.analysis.model.Definition;
import java.util.List;
import java.util.Map;

/**
 * A locale's messages as its file holds them, but not yet in the order of the default locale's
 * keys.
 *
 * @param keys the key of each
 * @param bytes one after the other
 * @param ends where each ends. One that takes no bytes is left out of the file.
 */
@SuppressWarnings("ArrayRecordComponent")
public record EncodedMessages(List<String> keys, byte[] bytes, int[] ends) {

  /** Encodes those of some keys that have a message. */
  public static EncodedMessages of(List<String> keys, Map<String, Definition> messages) {
    CatalogEncoder encoder = new CatalogEncoder();
    int[] ends = new int[keys.size()];
    for (int i = 0; i < ends.length; i++) {
      Definition definition = messages.get(keys.get(i));
      if (definition != null) {
        encoder.message(definition.message());
      }
      ends[i] = encoder.size();
    }
    return new EncodedMessages(keys, encoder.bytes(), ends);
  }

  /** Encodes all of some messages. */
  public static EncodedMessages of(Map<String, Definition> messages) {
    return of(List.copyOf(messages.keySet()), messages);
  }

  int start(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  int length(int index) {
    return ends[index] - start(index);
  }
}
