package dev.phrasebook.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Calls} under JMH, and prints a row for each work and setting. */
final class CallReport {
  private static final List<String> LIBRARIES =
      List.of("Phrasebook", "Concatenation", "ResourceBundle", "Spring", "Icu");

  private CallReport() {}

  static void print() throws RunnerException {
    System.out.println(
        "| ns a call | Locale | Keys | "
            + String.join(" | ", LIBRARIES)
            + " | Phrasebook's bytes |");
    System.out.println("|---".repeat(LIBRARIES.size() + 4) + "|");
    for (String work : List.of("text", "arguments", "nested", "plural", "lookup")) {
      for (String keys : work.equals("nested") ? List.of("1") : List.of("1", "1024")) {
        printRow(work, keys, false);
        printRow(work, keys, true);
      }
    }
    String ours = "argumentsPhrasebook";
    String limit = "argumentsConcatenation";
    double one = nanos(ours, 1, false);
    double overridden = nanos(ours, 1, true);
    System.out.printf(
        "%nTwo threads do %.2f times the calls of one; with concatenation, %.2f times.%n",
        2 * one / nanos(ours, 2, false), 2 * nanos(limit, 1, false) / nanos(limit, 2, false));
    System.out.printf(
        "With every key overridden, a call takes %.2f times as long.%n%n", overridden / one);
  }

  private static double nanos(String method, int threads, boolean overridden)
      throws RunnerException {
    ChainedOptionsBuilder options =
        options(method, "1024", true).param("overridden", Boolean.toString(overridden));
    return run(options.forks(5).threads(threads)).get(0).getPrimaryResult().getScore();
  }

  private static void printRow(String work, String keys, boolean current) throws RunnerException {
    String[] cells = new String[LIBRARIES.size() + 1];
    Arrays.fill(cells, "");
    for (RunResult result : run(options(work, keys, current).addProfiler(GCProfiler.class))) {
      int column = LIBRARIES.indexOf(result.getPrimaryResult().getLabel().substring(work.length()));
      cells[column] = "%.1f".formatted(result.getPrimaryResult().getScore());
      if (column == 0) {
        cells[LIBRARIES.size()] =
            "%.0f"
                .formatted(
                    requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
      }
    }
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        work, current ? "current" : "explicit", keys, String.join(" | ", cells));
  }

  private static ChainedOptionsBuilder options(String methods, String keys, boolean current) {
    return new OptionsBuilder()
        .include("Calls\\." + methods)
        .param("keys", keys)
        .param("current", Boolean.toString(current))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(2)
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
        .warmupIterations(3)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(3)
        .measurementTime(TimeValue.milliseconds(500))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static List<RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
    return List.copyOf(new Runner(options.build()).run());
  }
}
