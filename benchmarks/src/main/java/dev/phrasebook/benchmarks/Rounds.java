package dev.phrasebook.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Repeats measurements in turn, so that a machine's drift hits all alike, and compares them. */
final class Rounds {
  private Rounds() {}

  /** Returns each measurement's results, in the order of the rounds. */
  static double[][] of(int rounds, List<Callable<Double>> measurements) throws Exception {
    double[][] samples = new double[measurements.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < samples.length; i++) {
        samples[i][round] = measurements.get(i).call();
      }
    }
    return samples;
  }

  /** Turns work into a measurement of its seconds. */
  static Callable<Double> seconds(Callable<?> work) {
    return () -> {
      long start = System.nanoTime();
      work.call();
      return (System.nanoTime() - start) / 1e9;
    };
  }

  static double median(double[] samples) {
    return Arrays.stream(samples).sorted().toArray()[samples.length / 2];
  }

  static void printHeader() {
    System.out.println("\n| Work | Ours | Against | Its figure | Ratio |\n|---|---|---|---|---|");
  }

  /** Prints the medians, and the range of the rounds' ratios without the outer quarters. */
  static void printRow(String work, double[] ours, String against, double[] theirs, String unit) {
    int rounds = ours.length;
    double[] ratios =
        IntStream.range(0, rounds).mapToDouble(i -> ours[i] / theirs[i]).sorted().toArray();
    String spread = "%.2f to %.2f".formatted(ratios[rounds / 4], ratios[rounds - 1 - rounds / 4]);
    System.out.printf(
        "| %s | %.1f %s | %s | %.1f %3$s | %.2f (%s) |%n",
        work, median(ours), unit, against, median(theirs), median(ratios), spread);
  }
}
