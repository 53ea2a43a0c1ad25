package dev.phrasebook.benchmarks;

import dev.phrasebook.I18n;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One call in each library, in the thread's current locale. A method's name is the work and then
 * the library. Many keys take turns, and a loop cannot rotate over methods, so Phrasebook gets the
 * one call that each generated method consists of.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway") // JMH sets the fields, and the caches are full.
public class Calls {
  private static final ThreadLocal<Locale> PEERS_LOCALE = new ThreadLocal<>();
  private static final List<String> WORKS = List.of("text", "arguments", "plural", "lookup");

  /** How many keys take turns; a power of two. */
  private static final int KEYS = 1024;

  /** Whether the greetings come from a backend. */
  @Param("false")
  public boolean overridden;

  // These are fields so that the compiler cannot fold them into constants.
  private String name = "Carla";
  private String mood = "wortkarg";
  private Map<String, String> named = Map.of("name", name, "mood", mood);
  private Workload texts;
  private Scratch scratch;
  private int turn;

  /** Loads the texts, and checks that all libraries give the same ones. */
  @Setup
  public void load(org.openjdk.jmh.infra.BenchmarkParams run) throws Exception {
    String work =
        WORKS.stream()
            .filter(each -> run.getBenchmark().contains("." + each))
            .findFirst()
            .orElseThrow();
    scratch = new Scratch();
    texts = new Workload(KEYS, scratch.folder("texts"));
    if (overridden) {
      texts.overrideGreetings();
    }
    Locale locale = work.equals("plural") ? Workload.RUSSIAN : Locale.GERMAN;
    PEERS_LOCALE.set(locale);
    I18n.use(locale);
    for (int start = 0; start < KEYS; start++) {
      Set<Object> results = new HashSet<>();
      for (Method method : Calls.class.getMethods()) {
        if (method.getName().startsWith(work)) {
          turn = start;
          results.add(method.invoke(this));
        }
      }
      if (results.size() != 1) {
        throw new IllegalStateException("The libraries disagree: " + results);
      }
    }
  }

  /** Deletes the texts' files. */
  @TearDown
  public void close() throws IOException {
    scratch.close();
  }

  private int next() {
    return ++turn & (KEYS - 1);
  }

  /** Counts run to 999, since ICU4J would put a space in longer ones. */
  private long count() {
    return Math.min(turn * 37 & 1023, 999);
  }

  @Benchmark
  public String textPhrasebook() {
    return texts.catalog.text(next());
  }

  @Benchmark
  public String textResourceBundle() {
    return texts.bundles.get(PEERS_LOCALE.get()).getString(texts.titles[next()]);
  }

  @Benchmark
  public String argumentsPhrasebook() {
    return texts.catalog.text(KEYS + next(), name, mood);
  }

  @Benchmark
  public String argumentsResourceBundle() {
    return texts
        .jdkFormats
        .get(PEERS_LOCALE.get())
        .get(texts.greetings[next()])
        .format(new Object[] {name, mood});
  }

  @Benchmark
  public String pluralPhrasebook() {
    return texts.catalog.counted(2 * KEYS + next(), count());
  }

  @Benchmark
  public String pluralIcu() {
    return texts
        .icuFormats
        .get(PEERS_LOCALE.get())
        .get(texts.plurals[next()])
        .format(new Object[] {count()});
  }

  @Benchmark
  public String lookupPhrasebook() {
    return texts.catalog.translator().translate(texts.greetings[next()], named);
  }

  @Benchmark
  public String lookupSpring() {
    return texts.spring.getMessage(
        texts.greetings[next()], new Object[] {name, mood}, PEERS_LOCALE.get());
  }
}
