package dev.phrasebook.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** What a clean build costs as catalogues grow. */
final class GrowthReport {
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

  private GrowthReport() {}

  static void print(Scratch scratch) throws Exception {
    System.out.println(
        "\n| Keys | Locales | javac | Most heap after a collection |\n|---|---|---|---|");
    printGrowth(scratch, 2000, 10);
    printGrowth(scratch, 20_000, 10);
    printGrowth(scratch, 2000, 100);
  }

  private static void printGrowth(Scratch scratch, int keys, int locales) throws Exception {
    Path folder = LocaleFolder.generate(scratch.folder(keys + "x" + locales), keys, locales);
    Callable<?> build = () -> scratch.compileInto(scratch.freshFolder(), folder);
    double seconds = Rounds.median(Rounds.of(3, List.of(Rounds.seconds(build)))[0]);
    // A small young generation is collected often, so that the peak is seen.
    String log =
        scratch.compileInto(
            scratch.freshFolder(), folder, "-J-XX:+UseSerialGC", "-J-Xmn8m", "-J-Xlog:gc");
    int megabytes =
        HEAP_AFTER_COLLECTION
            .matcher(log)
            .results()
            .mapToInt(heap -> Integer.parseInt(heap.group(1)))
            .max()
            .orElseThrow();
    System.out.printf("| %,d | %d | %.2f s | %d MB |%n", keys, locales, seconds, megabytes);
  }
}
