package dev.phrasebook.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Repeats measurements in turn, so that a busy moment hits all alike, and takes their medians. */
final class Median {
  private Median() {}

  static double[] of(int rounds, List<Callable<Double>> measurements) throws Exception {
    double[][] samples = new double[measurements.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < samples.length; i++) {
        samples[i][round] = measurements.get(i).call();
      }
    }
    return Stream.of(samples)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** Turns work into a measurement of its seconds. */
  static Callable<Double> seconds(Callable<?> work) {
    return () -> {
      long start = System.nanoTime();
      work.call();
      return (System.nanoTime() - start) / 1e9;
    };
  }
}
