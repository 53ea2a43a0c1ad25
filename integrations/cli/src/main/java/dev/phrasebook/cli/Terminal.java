package dev.phrasebook.cli;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import picocli.CommandLine.Help.Ansi;

/** Prints, with colour and progress where a person is watching. */
final class Terminal {
  private static final String ESCAPE = "\u001b[";

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean live = Ansi.AUTO.enabled();

  /** Work that reads or writes files. */
  interface Work<T> {
    T run() throws IOException;
  }

  /** By their codes in ANSI. */
  enum Colour {
    NONE(0),
    RED(31),
    GREEN(32),
    YELLOW(33),
    CYAN(36);

    private final int code;

    Colour(int code) {
      this.code = code;
    }
  }

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  void print(String text) {
    print(Colour.NONE, text, "");
  }

  /** Prints a line whose start has a colour. */
  void print(Colour colour, String start, String rest) {
    out.println(paint(colour, start) + harmless(rest));
  }

  void printEach(Colour colour, String label, Iterable<String> lines) {
    lines.forEach(line -> print(colour, label, line));
  }

  void print(Finding finding) {
    Colour colour =
        finding.level() == Check.Level.ERROR
            ? Colour.RED
            : finding.level() == Check.Level.WARNING ? Colour.YELLOW : Colour.CYAN;
    print(colour, finding.level().id() + ": ", finding.toString());
  }

  /** Prints to standard error, since standard output may be piped. */
  void note(String text) {
    err.println(paint(Colour.CYAN, "note: ") + harmless(text));
  }

  /** Prints the content of a file as it is. */
  void pipe(String content) throws IOException {
    out.print(content);
    if (out.checkError()) {
      throw new IOException("Standard output is closed or full, so the result is incomplete.");
    }
  }

  static boolean isStandardOutput(Path output) {
    return output.toString().equals("-");
  }

  void problem(String text) {
    err.println(paint(Colour.RED, "phrasebook: ") + harmless(text));
  }

  /** Does some work, and shows what it is and for how long it has run. */
  <T> T during(String title, Work<T> work) throws IOException {
    return during(() -> title, work);
  }

  /** The same with a title that changes. */
  <T> T during(Supplier<String> title, Work<T> work) throws IOException {
    if (!live) {
      return work.run();
    }
    long start = System.nanoTime();
    Timer timer = new Timer(true);
    AtomicBoolean done = new AtomicBoolean();
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            synchronized (done) {
              if (!done.get()) {
                err.printf(
                    "\r%s... %.1f s", harmless(title.get()), (System.nanoTime() - start) / 1e9);
              }
            }
          }
        },
        500,
        100);
    try {
      return work.run();
    } finally {
      timer.cancel();
      synchronized (done) {
        done.set(true);
        err.printf("\r%sK", ESCAPE);
      }
    }
  }

  /** Prints a line of progress where {@link #during} shows none, as in a build's log. */
  void logProgress(String text) {
    if (!live) {
      err.println(harmless(text));
    }
  }

  static String count(long count, String noun) {
    return Limits.show(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private String paint(Colour colour, String text) {
    return live && colour != Colour.NONE
        ? ESCAPE + colour.code + "m" + harmless(text) + ESCAPE + "0m"
        : harmless(text);
  }

  /** Replaces control characters, so that text from files cannot control the terminal. */
  private static String harmless(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
  }
}
