package dev.phrasebook;

import static java.util.Comparator.comparing;

import dev.phrasebook.internal.locale.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Texts that are served in front of the compiled ones, to typed calls and lookups alike. One that
 * does not fit its key's signature is never served.
 *
 * <pre>{@code
 * Overrides overrides = Messages.translator().overrides();
 * overrides.use(RedisStore.connect(uri, "shop"));
 * overrides.put(Wording.of(Locale.GERMAN, "greeting", "Moin %{name}!"));
 * }</pre>
 *
 * <p>Calls for messages read a snapshot in memory, and never wait for a backend.
 */
public final class Overrides {
  private final CatalogState state;
  private final Publisher publisher;
  private final Store builtIn = Store.inMemory();

  /** Writes take turns, so that they are served in the order in which the store took them. */
  private final Object writing = new Object();

  private volatile List<Feed> feeds;

  /**
   * One key in one locale, as an editor shows it.
   *
   * @param key the dotted key
   * @param parameters the names that its texts may use
   * @param source for each of the forms, the default locale's text
   * @param texts the forms that the locale needs, in order, each with its text or an empty one
   * @param stored the forms in the store, which is what an edit is based on
   * @param missing whether another language is shown for it
   * @param faults why the stored forms are not served
   */
  public record Entry(
      String key,
      List<String> parameters,
      Map<String, String> source,
      Map<String, String> texts,
      Map<String, String> stored,
      boolean missing,
      List<String> faults) {}

  Overrides(CatalogState state) {
    this.state = state;
    publisher = new Publisher(state);
    feeds = List.of(new Feed(builtIn, this::publish));
  }

  /**
   * Follows these backends in place of any earlier ones. The first that has a key wins, and edits
   * go to the first {@link Store}. If none is one, the built-in store in memory stands in front.
   *
   * @return what {@link #reload} does
   */
  public synchronized CompletableFuture<Void> use(Backend... backends) {
    List<Feed> next = new ArrayList<>();
    if (Stream.of(backends).noneMatch(Store.class::isInstance)) {
      next.add(new Feed(builtIn, this::publish));
    }
    for (Backend backend : backends) {
      next.add(new Feed(backend, this::publish));
    }
    feeds.forEach(Feed::stop);
    feeds = List.copyOf(next);
    CompletableFuture<Void> loaded = reload();
    next.stream().filter(feed -> feed.backend() != builtIn).forEach(Feed::follow);
    return loaded;
  }

  /**
   * Reads all backends again, in the background.
   *
   * @return completes when their texts are served, or fails if one of them did. That one keeps its
   *     last good texts, and is tried again.
   */
  public synchronized CompletableFuture<Void> reload() {
    return CompletableFuture.allOf(
        feeds.stream().map(Feed::reload).toArray(CompletableFuture<?>[]::new));
  }

  /**
   * Returns why a wording would be refused, in the words of the build's checks; nothing if it fits.
   */
  public List<String> check(Wording wording) {
    return wording.forms().isEmpty()
        ? List.of()
        : publisher.judge().judge(wording.locale(), wording.key(), wording.forms()).faults();
  }

  /**
   * Stores wordings, whatever was stored for their keys, and serves them at once. One without forms
   * takes an override away.
   *
   * @throws IllegalArgumentException if one does not fit, and then none is stored
   * @throws ConflictException if another instance writes one of the keys at the same moment
   * @throws StoreException if the store fails
   */
  public void put(Wording... wordings) {
    Stream.of(wordings).forEach(this::requireFit);
    synchronized (writing) {
      Feed feed = writable();
      Map<List<?>, Wording> stored = byId(feed.backend().load());
      List<Wording> written = new ArrayList<>();
      try {
        for (Wording wording : wordings) {
          Wording present = stored.get(id(wording));
          Wording next =
              write(feed, wording, present, present == null ? Map.of() : present.forms());
          stored.put(id(next), next);
          written.add(next);
        }
      } finally {
        feed.noteWritten(written);
      }
    }
  }

  /**
   * Like {@link #put}, for an edit that a person made while looking at an earlier state.
   *
   * @param basedOn what {@link Entry#stored} was then
   * @throws ConflictException if something else is stored by now. {@link #entries} then shows it.
   */
  public void save(Wording wording, Map<String, String> basedOn) {
    requireFit(wording);
    synchronized (writing) {
      Feed feed = writable();
      try {
        feed.noteWritten(
            List.of(write(feed, wording, byId(feed.content()).get(id(wording)), basedOn)));
      } catch (ConflictException e) {
        feed.reload().exceptionally(alreadyLogged -> null).join();
        throw e;
      }
    }
  }

  /** All that the store for edits holds, misfits included, by locale and key. */
  public List<Wording> stored() {
    return writable().content().stream()
        .sorted(comparing(Wording::locale).thenComparing(Wording::key))
        .toList();
  }

  /** Every key that can be translated into a locale, and any other that has an override there. */
  public List<Entry> entries(Locale locale) {
    Tag tag = publisher.judge().resolve(Tag.of(locale).toString());
    List<Wording> own =
        stored().stream()
            .filter(wording -> publisher.judge().resolve(wording.locale()).equals(tag))
            .toList();
    return new Worksheet(state.snapshot(), publisher.judge(), tag).entries(own);
  }

  private void requireFit(Wording wording) {
    List<String> faults = check(wording);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", faults));
    }
  }

  /** A locale has several names, such as {@code no} and {@code nb}. The stored one stays. */
  private Wording write(
      Feed feed, Wording wording, @Nullable Wording present, Map<String, String> basedOn) {
    String locale =
        present != null ? present.locale() : publisher.judge().resolve(wording.locale()).toString();
    Wording next = new Wording(locale, wording.key(), wording.forms());
    if (!((Store) feed.backend()).replace(next, basedOn)) {
      throw new ConflictException(locale + "." + wording.key());
    }
    return next;
  }

  private Map<List<?>, Wording> byId(Collection<Wording> wordings) {
    Map<List<?>, Wording> byId = new HashMap<>();
    wordings.forEach(wording -> byId.putIfAbsent(id(wording), wording));
    return byId;
  }

  private List<?> id(Wording wording) {
    return List.of(publisher.judge().resolve(wording.locale()), wording.key());
  }

  private Feed writable() {
    return feeds.stream().filter(feed -> feed.backend() instanceof Store).findFirst().orElseThrow();
  }

  private void publish() {
    publisher.publish(() -> feeds);
  }
}
