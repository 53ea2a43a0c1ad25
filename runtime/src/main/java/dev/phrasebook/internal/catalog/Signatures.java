package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The keys of the default locale. A key's number, which typed calls use, is its position here. */
public final class Signatures {
  private final String[] keys;

  /** For each key a signature that fits it, though it may bear another key. */
  private final Signature[] shared;

  /** A hash table of each key's number plus one. A map's entries would outweigh the keys. */
  private final int[] slots;

  /** Numbers the signatures in the given order. */
  public Signatures(List<Signature> all) {
    this(all.stream().map(Signature::key).toArray(String[]::new), all.toArray(new Signature[0]));
  }

  Signatures(String[] keys, Signature[] shared) {
    this.keys = keys;
    this.shared = shared;
    slots = new int[Integer.highestOneBit(3 * keys.length + 1)];
    for (int id = 0; id < keys.length; id++) {
      slots[slotOf(keys[id])] = id + 1;
    }
  }

  /** Returns the slot that has a key, or else the empty one where it belongs. */
  private int slotOf(String key) {
    int mask = slots.length - 1;
    int hash = key.hashCode();
    int slot = ((hash * 0x9E3779B9) >>> 8) & mask; // Keys such as a1 and a2 would crowd.
    for (int id; (id = slots[slot] - 1) >= 0; slot = (slot + 1) & mask) {
      if (keys[id].hashCode() == hash && keys[id].equals(key)) {
        break;
      }
    }
    return slot;
  }

  /** Every signature, by number. */
  public List<Signature> all() {
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  /** How many keys the default locale has. */
  public int size() {
    return keys.length;
  }

  /** Returns the signature with this number. */
  public Signature get(int id) {
    Signature like = shared[id];
    return like.key().equals(keys[id]) ? like : like.withKey(keys[id]);
  }

  /** Returns a key's number, or -1 if the default locale lacks it. */
  public int idOf(String key) {
    return slots[slotOf(key)] - 1;
  }

  /** Returns the key of the message that a path names or leads into, as {@code files.one} does. */
  public Optional<String> ownerOf(String path) {
    return Keys.lineage(path).filter(key -> idOf(key) >= 0).findFirst();
  }
}
