package dev.phrasebook.internal.live;

import static java.util.Comparator.comparing;

import dev.phrasebook.Edit;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import dev.phrasebook.internal.locale.Tag;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The store of a chain that takes edits. Writes take turns, so that they are served in the order in
 * which the store took them.
 */
public final class EditedStore {
  private static final int ATTEMPTS = 100;
  private static final int MAX_AUTHOR = 200;

  private final BackendChain chain;

  /** Edits whichever store the chain has at the time. */
  public EditedStore(BackendChain chain) {
    this.chain = chain;
  }

  /** Stores wordings over whatever is there. Returns one that other writers kept from the store. */
  public synchronized Optional<Wording> put(List<Wording> wordings) {
    Feed feed = chain.writable();
    if (!feed.isLoaded()) {
      feed.read(false);
      chain.publish();
    }
    try {
      for (Wording wording : wordings) {
        if (!overwrite(feed, wording)) {
          return Optional.of(wording);
        }
      }
      return Optional.empty();
    } finally {
      chain.publish();
    }
  }

  private boolean overwrite(Feed feed, Wording wording) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Wording present = present(feed, wording);
      if (replace(feed, wording, present.forms(), "")) {
        return true;
      }
      catchUp(feed, present);
    }
    return false;
  }

  /**
   * Stores a wording if the store has what it is based on. If not, it serves what the store has.
   */
  public synchronized boolean save(Wording wording, Map<String, String> basedOn, String author) {
    Feed feed = chain.writable();
    if (replace(feed, wording, basedOn, storable(author))) {
      chain.publish();
      return true;
    }
    try {
      catchUp(feed, new Wording(present(feed, wording).locale(), wording.key(), basedOn));
    } catch (StoreException e) {
      // The conflict is what the caller needs to know. The next poll logs this failure.
    }
    return false;
  }

  /** The latest edits of a key, newest first. */
  public List<Edit> history(Tag locale, String key) {
    Feed feed = chain.writable();
    // A request may name any locale, so the spellings must not remember it.
    Wording present = storedOr(feed, locale, new Wording(locale.toString(), key, Map.of()));
    return ((Store) feed.backend()).history(present.locale(), present.key());
  }

  /** What the store holds in some locales, by locale and key. */
  public List<Wording> stored(Predicate<Tag> locales) {
    return chain.writable().replica().all().stream()
        .filter(wording -> locales.test(chain.spellings().resolve(wording.locale())))
        .sorted(comparing(Wording::locale).thenComparing(Wording::key))
        .toList();
  }

  private boolean replace(Feed feed, Wording wording, Map<String, String> basedOn, String author) {
    Wording next = new Wording(present(feed, wording).locale(), wording.key(), wording.forms());
    boolean stored = ((Store) feed.backend()).replace(next, basedOn, author);
    if (stored) {
      feed.replica().noteWritten(next);
    }
    return stored;
  }

  /** Reads what the store has in place of a wording that it turned out not to have. */
  private void catchUp(Feed feed, Wording refuted) {
    feed.read(false);
    chain.publish();
    if (present(feed, refuted).equals(refuted)) { // It was changed by hand, with no new revision.
      feed.read(true);
      chain.publish();
    }
  }

  /**
   * What is known to be stored for a wording's key, under the locale's name that the store uses.
   */
  private Wording present(Feed feed, Wording wording) {
    Tag locale = chain.spellings().resolve(wording.locale());
    Wording none = new Wording(locale.toString(), wording.key(), Map.of());
    chain.spellings().resolve(none.locale());
    return storedOr(feed, locale, none);
  }

  private Wording storedOr(Feed feed, Tag locale, Wording none) {
    return chain.spellings().find(feed.replica(), locale, none.key()).stream()
        .findFirst()
        .orElse(none);
  }

  private static String storable(String author) {
    String name = author.replaceAll("\\p{Cc}", " ");
    if (name.length() <= MAX_AUTHOR) {
      return name;
    }
    return name.substring(
        0, Character.isLowSurrogate(name.charAt(MAX_AUTHOR)) ? MAX_AUTHOR - 1 : MAX_AUTHOR);
  }
}
