package dev.phrasebook.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks, and prints their tables in Markdown. */
public final class Main {
  private static final List<String> PARTS =
      List.of(
          "--limits",
          "--calls",
          "--icu",
          "--load",
          "--build",
          "--application",
          "--import",
          "--growth",
          "--live");

  private Main() {}

  /** Takes a large catalogue's folder and the parts to run. Both are optional. */
  public static void main(String[] args) throws Exception {
    List<String> folders = new ArrayList<>(List.of(args));
    int rounds = 5;
    for (String argument : args) {
      if (argument.matches("--rounds=[1-9]\\d{0,3}")) {
        rounds = Integer.parseInt(argument.substring(argument.indexOf('=') + 1));
        folders.remove(argument);
      }
    }
    List<String> parts = folders.removeAll(PARTS) ? List.of(args) : PARTS;
    if (folders.size() > 1 || !folders.stream().map(Path::of).allMatch(Files::isDirectory)) {
      System.err.println(
          "Usage: java -jar benchmarks.jar [--limits] [--calls] [--load] [--build] [--rounds=N]"
              + " [--application] [--import] [--icu] [--growth] [--live] [LOCALE_FOLDER]");
      System.exit(2);
    }
    Locale.setDefault(Locale.ROOT);
    try (Scratch scratch = new Scratch()) {
      Path large =
          folders.isEmpty()
              ? LocaleFolder.generate(scratch.folder("large"), 3000, 70)
              : Path.of(folders.get(0)).toAbsolutePath();
      if (parts.contains("--limits")) {
        CallReport.printLimits();
      }
      if (parts.contains("--calls")) {
        CallReport.printPeers();
      }
      if (parts.contains("--icu")) {
        CallReport.printIcu();
      }
      if (parts.contains("--load")) {
        new LoadReport(scratch, large).print();
      }
      if (parts.contains("--build")) {
        BuildReport.print(scratch, large, rounds);
      }
      if (parts.contains("--application")) {
        new ApplicationReport(scratch, ApplicationReport.FEATURES).print(rounds);
      }
      if (parts.contains("--import")) {
        ImportReport.print(scratch, large);
      }
      if (parts.contains("--growth")) {
        GrowthReport.print(scratch);
      }
      if (parts.contains("--live")) {
        new LiveReport(scratch).print();
      }
    }
  }
}
