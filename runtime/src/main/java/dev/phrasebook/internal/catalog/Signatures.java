package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys of the default locale. A key's number, which typed calls use, is its position here. */
public final class Signatures {
  private final List<Signature> all;
  private final Map<String, Integer> ids;

  /** Numbers the signatures in the given order. */
  public Signatures(List<Signature> all) {
    this.all = List.copyOf(all);
    this.ids = new HashMap<>(2 * all.size());
    for (Signature signature : all) {
      ids.put(signature.key(), ids.size());
    }
  }

  /** Every signature, by number. */
  public List<Signature> all() {
    return all;
  }

  /** Returns the signature with this number. */
  public Signature get(int id) {
    return all.get(id);
  }

  /** Returns a key's number, or -1 if the default locale lacks it. */
  public int idOf(String key) {
    Integer id = ids.get(key);
    return id == null ? -1 : id;
  }

  /** Returns the key of the message that a path names or leads into, as {@code files.one} does. */
  public Optional<String> ownerOf(String path) {
    return Keys.lineage(path).filter(ids::containsKey).findFirst();
  }
}
