package dev.phrasebook.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a program in a new JVM, and tells the processor time of all its threads. */
public final class CpuTime {
  private static final String LABEL = "CPU milliseconds: ";

  private CpuTime() {}

  /** Takes a main class and its arguments. */
  public static void main(String[] args) throws ReflectiveOperationException {
    // A hook, since the program may end with System.exit.
    Runtime.getRuntime().addShutdownHook(new Thread(CpuTime::print));
    Class.forName(args[0])
        .getMethod("main", String[].class)
        .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
  }

  private static void print() {
    System.out.println(LABEL + soFar().toMillis());
  }

  /** What all threads of this JVM have used, the compiler's and the collector's included. */
  static Duration soFar() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  /** Runs a main class with its arguments. The class path must hold the benchmarks too. */
  static double seconds(Scratch scratch, String classPath, String... program) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-cp", classPath, CpuTime.class.getName()));
    arguments.addAll(List.of(program));
    String output = scratch.run("java", arguments.toArray(String[]::new));
    String last = output.substring(output.lastIndexOf(LABEL) + LABEL.length());
    return Long.parseLong(last.lines().findFirst().orElseThrow()) / 1e3;
  }
}
