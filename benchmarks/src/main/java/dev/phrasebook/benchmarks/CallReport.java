package dev.phrasebook.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs calls under JMH, and prints a row for each comparison. The two sides take turns, a new JVM
 * each time, so that a machine's drift reaches both.
 */
final class CallReport {
  private static final int LIMIT_ROUNDS = 15;
  private static final int PEER_ROUNDS = 3;
  private static final String FORMAT = "a cached `MessageFormat`";

  private CallReport() {}

  /** These ratios are near 1, so they take many rounds to tell 1.2 from 1.5. */
  static void printLimits() throws Exception {
    Rounds.printHeader();
    row("Two arguments", typed("two"), "the limit", typed("twoLimit"), LIMIT_ROUNDS);
    row("Five arguments", typed("five"), "the limit", typed("fiveLimit"), LIMIT_ROUNDS);
    row("A select", typed("select"), "the same by hand", typed("selectLimit"), LIMIT_ROUNDS);
    row("An `_html` message", typed("html"), "the same by hand", typed("htmlLimit"), LIMIT_ROUNDS);
  }

  static void printPeers() throws Exception {
    Rounds.printHeader();
    row("A count with `number`", typed("number"), FORMAT, typed("numberPeer"), PEER_ROUNDS);
    row("A count with `java`", typed("converted"), FORMAT, typed("convertedPeer"), PEER_ROUNDS);
    row(
        "The starter's `getMessage` with two arguments",
        options(SpringCalls.class, "getMessage"),
        "Spring's own",
        options(SpringCalls.class, "getMessagePeer"),
        PEER_ROUNDS);
    row("A `date`", typed("date"), FORMAT, typed("datePeer"), PEER_ROUNDS);
    row(
        "Two arguments, three namespaces deep",
        typed("twoNested"),
        "the top level",
        typed("two"),
        PEER_ROUNDS);
    row(
        "1,024 keys: no arguments",
        many("textPhrasebook"),
        "`ResourceBundle`",
        many("textResourceBundle"),
        PEER_ROUNDS);
    row(
        "1,024 keys: two arguments",
        many("argumentsPhrasebook"),
        FORMAT,
        many("argumentsResourceBundle"),
        PEER_ROUNDS);
    row(
        "1,024 keys: a Russian plural",
        many("pluralPhrasebook"),
        "ICU4J",
        many("pluralIcu"),
        PEER_ROUNDS);
    row(
        "1,024 keys: a lookup with a map",
        many("lookupPhrasebook"),
        "Spring",
        many("lookupSpring"),
        PEER_ROUNDS);
    row(
        "1,024 keys: all overridden",
        many("argumentsPhrasebook").param("overridden", "true"),
        "none overridden",
        many("argumentsPhrasebook"),
        PEER_ROUNDS);
    row(
        "1,024 keys: on two threads",
        many("argumentsPhrasebook").threads(2),
        "one thread",
        many("argumentsPhrasebook"),
        PEER_ROUNDS);
  }

  static void printIcu() throws Exception {
    Rounds.printHeader();
    for (String format : List.of("unit", "relative")) {
      row(
          "A message with `" + format + "`",
          icu(format),
          "a cached ICU4J formatter and a concatenation",
          icu(format + "Peer"),
          PEER_ROUNDS);
    }
  }

  private static void row(
      String work,
      ChainedOptionsBuilder ours,
      String against,
      ChainedOptionsBuilder theirs,
      int rounds)
      throws Exception {
    double[][] nanos = Rounds.of(rounds, List.of(() -> nanos(ours), () -> nanos(theirs)));
    Rounds.printRow(work, nanos[0], against, nanos[1], "ns");
  }

  private static double nanos(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }

  private static ChainedOptionsBuilder typed(String method) {
    return options(TypedCalls.class, method);
  }

  /** ICU4J has much code to compile before it reaches its speed. */
  private static ChainedOptionsBuilder icu(String method) {
    return options(IcuCalls.class, method).warmupIterations(15);
  }

  private static ChainedOptionsBuilder many(String method) {
    return options(Calls.class, method);
  }

  private static ChainedOptionsBuilder options(Class<?> benchmarks, String method) {
    return new OptionsBuilder()
        .include("\\." + benchmarks.getSimpleName() + "\\." + method + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
        .warmupIterations(3)
        .warmupTime(TimeValue.milliseconds(400))
        .measurementIterations(3)
        .measurementTime(TimeValue.milliseconds(300))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}
