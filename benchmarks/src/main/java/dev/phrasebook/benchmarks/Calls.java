package dev.phrasebook.benchmarks;

import dev.phrasebook.Catalog;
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
 * One call in each library. A method's name is the work and then the library.
 *
 * <p>With one key, Phrasebook is called through its generated class. A loop cannot rotate over
 * methods, so with many it makes the one call that each generated method consists of.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway") // JMH sets the fields, and the caches are full.
public class Calls {
  private static final ThreadLocal<Locale> PEERS_LOCALE = new ThreadLocal<>();
  private static final List<String> WORKS = List.of("text", "arguments", "plural", "lookup");

  /** How many keys take turns; a power of two. */
  @Param({"1", "1024"})
  public int keys;

  /** Whether the locale is the thread's current one, as opposed to an argument. */
  @Param({"false", "true"})
  public boolean current;

  /** Whether the greetings come from a backend. */
  @Param("false")
  public boolean overridden;

  // These are fields so that the compiler cannot fold them into constants.
  private String name = "Carla";
  private String mood = "wortkarg";
  private Map<String, String> named = Map.of("name", name, "mood", mood);
  private Locale locale;
  private Workload texts;
  private Scratch scratch;
  private int turn;

  /** Loads the texts, and checks that all libraries give the same ones. */
  @Setup
  public void load(org.openjdk.jmh.infra.BenchmarkParams run) throws Exception {
    load(
        WORKS.stream()
            .filter(work -> run.getBenchmark().contains("." + work))
            .findFirst()
            .orElseThrow());
  }

  void load(String work) throws Exception {
    scratch = new Scratch();
    texts = new Workload(keys, scratch.folder("texts"));
    if (overridden) {
      texts.overrideGreetings();
    }
    locale = work.equals("plural") ? Workload.RUSSIAN : Locale.GERMAN;
    PEERS_LOCALE.set(locale);
    I18n.use(current ? locale : Locale.ENGLISH);
    for (int start = 0; start < 1024; start++) {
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
    return ++turn & (keys - 1);
  }

  /** Counts run to 999, since ICU4J would put a space in longer ones. */
  private long count() {
    return Math.min(turn * 37 & 1023, 999);
  }

  private Locale locale() {
    return current ? PEERS_LOCALE.get() : locale;
  }

  private Catalog catalog() {
    return current ? texts.catalog : texts.catalog.in(locale);
  }

  @Benchmark
  public String textPhrasebook() {
    int i = next();
    return keys > 1 ? catalog().text(i) : current ? Messages.title() : Messages.in(locale).title();
  }

  @Benchmark
  public String textResourceBundle() {
    return texts.bundles.get(locale()).getString(texts.titles[next()]);
  }

  @Benchmark
  public String argumentsPhrasebook() {
    int i = next();
    return keys > 1
        ? catalog().text(keys + i, name, mood)
        : current ? Messages.greeting(name, mood) : Messages.in(locale).greeting(name, mood);
  }

  @Benchmark
  public String argumentsResourceBundle() {
    return texts
        .jdkFormats
        .get(locale())
        .get(texts.greetings[next()])
        .format(new Object[] {name, mood});
  }

  @Benchmark
  public String argumentsSpring() {
    return texts.spring.getMessage(texts.greetings[next()], new Object[] {name, mood}, locale());
  }

  @Benchmark
  public String pluralPhrasebook() {
    int i = next();
    return keys > 1
        ? catalog().counted(2 * keys + i, count())
        : current ? Messages.files(count()) : Messages.in(locale).files(count());
  }

  @Benchmark
  public String pluralIcu() {
    return texts.icuFormats.get(locale()).get(texts.plurals[next()]).format(new Object[] {count()});
  }

  @Benchmark
  public String lookupPhrasebook() {
    return catalog().translator().translate(texts.greetings[next()], named);
  }

  @Benchmark
  public String lookupSpring() {
    return argumentsSpring();
  }
}
