package dev.phrasebook.benchmarks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Prints a table's row that compares two medians. The least and most of a round follow each. */
final class TimeRow {
  static final String HEADER =
      "| Work | Ours | Against | Its figure | Ratio |\n|---|---|---|---|---|";

  private TimeRow() {}

  /** Takes the seconds of each round. */
  static void print(String work, double[] ours, String against, double[] theirs) {
    double[] ratios =
        IntStream.range(0, ours.length).mapToDouble(round -> ours[round] / theirs[round]).toArray();
    System.out.printf(
        "| %s | %.1f s %s | %s | %.1f s %s | %.1f %s |%n",
        work,
        Median.of(ours),
        spread(ours),
        against,
        Median.of(theirs),
        spread(theirs),
        Median.of(ours) / Median.of(theirs),
        spread(ratios));
  }

  private static String spread(double[] samples) {
    DoubleSummaryStatistics range = Arrays.stream(samples).summaryStatistics();
    return "(%.1f to %.1f)".formatted(range.getMin(), range.getMax());
  }
}
