package dev.phrasebook.internal.live;

import dev.phrasebook.Backend;
import dev.phrasebook.Problem;
import dev.phrasebook.Store;
import dev.phrasebook.internal.catalog.OverrideValidator;
import dev.phrasebook.internal.catalog.Snapshot;
import dev.phrasebook.internal.log.Log;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The backends of one catalogue, first to last, each with the feed that follows it. */
public final class BackendChain {
  private final LocaleSpellings spellings;
  private final Publisher publisher;
  private final Consumer<Problem> reporter;
  private final Feed builtIn = new Feed(new MemoryStore(), this::publish);
  private volatile List<Feed> feeds = List.of(builtIn);
  private Duration interval = Duration.ofMillis(250);

  /**
   * Starts with the built-in store alone.
   *
   * @param swap takes each new state of the catalogue
   * @param reporter hears of overrides that are skipped
   */
  public BackendChain(
      Snapshot compiled,
      OverrideValidator validator,
      Consumer<Snapshot> swap,
      Consumer<Problem> reporter) {
    this.reporter = reporter;
    spellings = new LocaleSpellings(validator);
    publisher = new Publisher(compiled, validator, spellings, swap);
  }

  /** Replaces the backends, and reads them. One that stays keeps its texts meanwhile. */
  public synchronized CompletableFuture<Void> use(List<Backend> backends) {
    IdentityHashMap<Backend, Feed> known = new IdentityHashMap<>();
    feeds.forEach(feed -> known.put(feed.backend(), feed));
    List<Feed> next = new ArrayList<>();
    if (backends.stream().noneMatch(Store.class::isInstance)) {
      next.add(builtIn);
    }
    for (Backend backend : backends) {
      next.add(known.computeIfAbsent(backend, unused -> new Feed(backend, this::publish)));
    }
    followed().stream().filter(feed -> !next.contains(feed)).forEach(Feed::stop);
    feeds = next.stream().distinct().toList();
    CompletableFuture<Void> loaded = reload();
    pollEvery(interval);
    return loaded;
  }

  /** Reads every backend whole, in the background. */
  public synchronized CompletableFuture<Void> reload() {
    return CompletableFuture.allOf(
        feeds.stream().map(Feed::reload).toArray(CompletableFuture<?>[]::new));
  }

  /** Sets the pause between two polls, for later backends too. */
  public synchronized void pollEvery(Duration interval) {
    this.interval = interval;
    followed().forEach(feed -> feed.pollEvery(interval));
  }

  /** The pause between two polls. */
  public synchronized Duration interval() {
    return interval;
  }

  /** The feeds of the application's backends. Nobody else can change the built-in store. */
  public List<Feed> followed() {
    return feeds.stream().filter(feed -> feed != builtIn).toList();
  }

  /** The feed of the store that takes edits. */
  Feed writable() {
    return feeds.stream().filter(feed -> feed.backend() instanceof Store).findFirst().orElseThrow();
  }

  LocaleSpellings spellings() {
    return spellings;
  }

  void publish() {
    for (Problem problem : publisher.publish(() -> feeds.stream().map(Feed::replica).toList())) {
      try {
        reporter.accept(problem);
      } catch (Throwable e) {
        // There is no caller to throw to, and the other invalid overrides must still be reported.
        Log.warnOnce(problem.toString());
      }
    }
  }
}
