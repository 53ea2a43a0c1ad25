package dev.phrasebook.benchmarks;

import dev.phrasebook.Catalog;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;

/** What it costs to load German from a large catalogue: the first message, and the heap. */
final class LoadReport {
  private static final int COPIES = 20;
  private static final String PEER = "`ResourceBundle`";

  private final Scratch scratch;
  private final Path locales;
  private final LocaleFolder folder;
  private final Map<String, String> german;

  LoadReport(Scratch scratch, Path locales) throws Exception {
    this.scratch = scratch;
    this.locales = locales;
    folder = new LocaleFolder(locales);
    german = folder.texts("de");
    LocaleFolder.writeProperties(
        scratch.folder("classes").resolve("texts.properties"), folder.texts("en"));
    LocaleFolder.writeProperties(scratch.folder("classes").resolve("texts_de.properties"), german);
  }

  void print() throws Exception {
    Rounds.printHeader();
    printFirstMessage(0, "First message in a new JVM", "%s");
    printFirstMessage(1, "The same with an argument", "java.text.MessageFormat.format(%s, \"x\")");
    double[] peer = {
      kilobytes(() -> List.of(bundle("texts.properties"), bundle("texts_de.properties")))
    };
    double[] typed = {kilobytes(() -> load(false))};
    double[] byKey = {kilobytes(() -> load(true))};
    Rounds.printRow("Heap for German and English, after every typed call", typed, PEER, peer, "KB");
    Rounds.printRow("The same after a lookup by key", byKey, PEER, peer, "KB");
  }

  private void printFirstMessage(int arguments, String title, String peer) throws Exception {
    Map<String, String> calls = folder.calls(arguments);
    String key =
        calls.keySet().stream()
            .filter(german::containsKey)
            .filter(each -> !each.contains(".formats."))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The catalogue needs German texts with an argument and without."));
    scratch.compile(
        locales,
        program("Ours", "Messages.in(java.util.Locale.GERMAN)" + calls.get(key)),
        program(
            "Peer",
            peer.formatted(
                "java.util.ResourceBundle.getBundle(\"texts\", java.util.Locale.GERMAN).getString(\""
                    + key
                    + "\")")));
    scratch.run("jar", "-cf", "app.jar", "-C", "classes", ".");
    if (!start("Ours").get(1).equals(start("Peer").get(1))) {
      throw new IllegalStateException("The libraries disagree on " + key);
    }
    double[][] millis =
        Rounds.of(
            21,
            List.of(
                () -> Double.valueOf(start("Ours").get(0)),
                () -> Double.valueOf(start("Peer").get(0))));
    Rounds.printRow(title, millis[0], PEER, millis[1], "ms");
  }

  private String program(String name, String expression) throws IOException {
    String source =
        """
        package app;
        public class %s {
          public static void main(String[] args) {
            long start = System.nanoTime();
            String text = %s;
            System.out.println((System.nanoTime() - start) / 1e6);
            System.out.println(text.hashCode());
          }
        }
        """
            .formatted(name, expression);
    return Files.writeString(scratch.folder("app").resolve(name + ".java"), source).toString();
  }

  private List<String> start(String program) throws Exception {
    return scratch
        .run(
            "java",
            "-cp",
            "app.jar" + File.pathSeparator + Scratch.jarOf(Catalog.class),
            "app." + program)
        .lines()
        .toList();
  }

  private ResourceBundle bundle(String file) throws IOException {
    try (InputStream in = Files.newInputStream(scratch.folder("classes").resolve(file))) {
      return new PropertyResourceBundle(in);
    }
  }

  private Catalog load(boolean withKeys) {
    Catalog catalog = folder.open();
    Object[] arguments = Collections.nCopies(120, 1).toArray();
    int[] ids = folder.textIds();
    catalog.in("en").text(ids[0], arguments);
    for (int id : ids) {
      catalog.in("de").text(id, arguments);
    }
    if (withKeys) {
      catalog.in("de").translator().lookup("").template();
    }
    return catalog;
  }

  private static double kilobytes(Callable<?> load) throws Exception {
    List<Object> copies = new ArrayList<>(List.of(load.call()));
    long before = usedHeap();
    for (int i = 0; i < COPIES; i++) {
      copies.add(load.call());
    }
    return (usedHeap() - before) / 1024.0 / (copies.size() - 1);
  }

  private static long usedHeap() {
    System.gc();
    return java.lang.management.ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == java.lang.management.MemoryType.HEAP)
        .mapToLong(pool -> pool.getUsage().getUsed())
        .sum();
  }
}
