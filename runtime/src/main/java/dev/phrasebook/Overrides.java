package dev.phrasebook;

import dev.phrasebook.internal.catalog.OverrideValidator;
import dev.phrasebook.internal.live.BackendChain;
import dev.phrasebook.internal.live.EditedStore;
import dev.phrasebook.internal.live.EditorEntries;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.problem.Problems;
import dev.phrasebook.internal.state.CatalogState;
import dev.phrasebook.internal.state.StateHolder;
import java.time.Duration;
import java.time.Instant;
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
public final class Overrides extends StateHolder {
  private final CatalogState<?> state;
  private final OverrideValidator validator;
  private final BackendChain backends;
  private final EditedStore store;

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

  /**
   * How a backend is doing.
   *
   * @param backend what was given to {@link #use}
   * @param lastSuccess when it last answered; null if it never has
   * @param failure why the latest poll failed; null if it did not
   */
  public record Status(
      Backend backend, @Nullable Instant lastSuccess, @Nullable Throwable failure) {}

  Overrides(CatalogState<?> state) {
    super(state);
    this.state = state;
    validator = new OverrideValidator(state.snapshot());
    backends =
        new BackendChain(
            state.snapshot(),
            validator,
            state::swap,
            problem -> Problems.report(problem, Problems.handler()));
    store = new EditedStore(backends);
  }

  /**
   * Follows these backends in place of any earlier ones. The first that has a key wins, and edits
   * go to the first {@link Store}. If none is one, the built-in store in memory stands in front.
   *
   * @return what {@link #reload} does
   */
  public CompletableFuture<Void> use(Backend... backends) {
    return this.backends.use(List.of(backends));
  }

  /**
   * Sets how long to pause before asking a backend for its revision again. It starts as 250 ms.
   *
   * @throws IllegalArgumentException unless it is from a millisecond to a year
   */
  public void pollEvery(Duration interval) {
    if (interval.compareTo(Duration.ofMillis(1)) < 0 || interval.toDays() > 365) {
      throw new IllegalArgumentException(
          "A poll interval is from a millisecond to a year, not " + interval);
    }
    backends.pollEvery(interval);
  }

  /** The pause between two polls of a backend, which {@link #pollEvery} sets. */
  public Duration pollInterval() {
    return backends.interval();
  }

  /** The backends that were given to {@link #use}, in order. None of them is asked for this. */
  public List<Status> status() {
    return backends.followed().stream()
        .map(feed -> new Status(feed.backend(), feed.lastSuccess(), feed.failure()))
        .toList();
  }

  /**
   * Reads all backends again, in the background.
   *
   * @return completes when their texts are served, or fails if one of them did. That one keeps its
   *     last good texts, and is tried again.
   */
  public CompletableFuture<Void> reload() {
    return backends.reload();
  }

  /**
   * Returns why a wording would be refused, in the words of the build's checks; nothing if it fits.
   */
  public List<String> check(Wording wording) {
    return wording.forms().isEmpty()
        ? List.of()
        : validator.validate(wording.locale(), wording.key(), wording.forms()).faults();
  }

  /**
   * Stores wordings, whatever was stored for their keys, and serves them at once. One without forms
   * takes an override away.
   *
   * @throws IllegalArgumentException if one does not fit, and then none is stored
   * @throws ConflictException if other instances change one of the keys a hundred times meanwhile
   * @throws StoreException if the store fails
   */
  public void put(Wording... wordings) {
    Stream.of(wordings).forEach(this::requireFit);
    Wording refused = store.put(List.of(wordings)).orElse(null);
    if (refused != null) {
      throw conflict(refused);
    }
  }

  /**
   * Like {@link #put}, for an edit that a person made while looking at an earlier state.
   *
   * @param basedOn what {@link Entry#stored} was then
   * @throws ConflictException if something else is stored by now. {@link #entries} then shows it.
   */
  public void save(Wording wording, Map<String, String> basedOn) {
    save(wording, basedOn, "");
  }

  /**
   * Like {@link #save(Wording, Map)}, and names the person in the key's {@link #history}.
   *
   * @param author is cut to 200 characters
   */
  public void save(Wording wording, Map<String, String> basedOn, String author) {
    requireFit(wording);
    if (!store.save(wording, basedOn, author)) {
      throw conflict(wording);
    }
  }

  /**
   * Reads a key's latest edits from the store, newest first. To restore a text, save it again.
   *
   * @throws StoreException if the store fails
   */
  public List<Edit> history(Locale locale, String key) {
    return store.history(validator.resolve(Tag.of(locale).toString()), key);
  }

  /** All that the store for edits holds, those that fail the checks included, by locale and key. */
  public List<Wording> stored() {
    return store.stored(locale -> true);
  }

  /** Every key that can be translated into a locale, and any other that has an override there. */
  public List<Entry> entries(Locale locale) {
    Tag tag = validator.resolve(Tag.of(locale).toString());
    return new EditorEntries(state.snapshot(), validator, tag).with(store.stored(tag::equals));
  }

  private void requireFit(Wording wording) {
    List<String> faults = check(wording);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", faults));
    }
  }

  private ConflictException conflict(Wording wording) {
    return new ConflictException(validator.resolve(wording.locale()) + "." + wording.key());
  }
}
