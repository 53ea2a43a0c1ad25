package dev.phrasebook.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Repeats measurements in turn, so that a busy moment hits all alike, and takes their medians. */
final class Median {
  private Median() {}

  static double[] of(int rounds, List<Callable<Double>> measurements) throws Exception {
    return Stream.of(samples(rounds, measurements)).mapToDouble(Median::of).toArray();
  }

  static double of(double[] samples) {
    return Arrays.stream(samples).sorted().toArray()[samples.length / 2];
  }

  /** Returns each measurement's results, in the order of the rounds. */
  static double[][] samples(int rounds, List<Callable<Double>> measurements) throws Exception {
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
}
