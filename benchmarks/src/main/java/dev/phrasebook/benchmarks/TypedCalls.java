package dev.phrasebook.benchmarks;

import java.text.MessageFormat;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Date;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Calls through {@code Messages.in(locale)}, each beside the least that gives the same text. That
 * limit concatenates texts that are no constants, but has its locale chosen already.
 */
@State(Scope.Thread)
public class TypedCalls {
  // These are fields, and not final, so that the compiler cannot fold them into constants.
  private Locale locale = Locale.GERMAN;
  private String name = "Carla";
  private String mood = "wortkarg";
  private String from = "Bonn";
  private String to = "Hamburg";
  private String friend = "Jonas";
  private Messages.SaysGender gender = Messages.SaysGender.MALE;
  private long count = 1_234_567;
  private LocalDate day = LocalDate.of(2031, 4, 9);

  private String hello = "Hallo ";
  private String today = "! Heute ";
  private String end = "?";
  private String fromWord = "! Von ";
  private String toWord = " nach ";
  private String withWord = " mit ";
  private String todayWord = ", heute ";
  private String she = "Sie sagt ";
  private String he = "Er sagt ";
  private String they = "Man sagt ";
  private String stop = ".";
  private String helloMarkup = "<p>Hallo <b>";
  private String todayMarkup = "</b>! Heute ";
  private String endMarkup = "?</p>";

  // The peers choose no plural form, which would slow them.
  private final MessageFormat hits = new MessageFormat("{0,number} Ergebnisse", Locale.GERMAN);
  private final MessageFormat views = new MessageFormat("{0} Aufrufe", Locale.GERMAN);
  private final MessageFormat due = new MessageFormat("Fällig am {0,date,long}.", Locale.GERMAN);
  private final Date date = Date.from(day.atStartOfDay(ZoneId.systemDefault()).toInstant());

  /** Checks that both sides give the same texts. Each kind of call has then been seen once. */
  @Setup
  public void check() {
    same(two(), twoLimit());
    same(five(), fiveLimit());
    same(select(), selectLimit());
    same(html(), htmlLimit());
    same(number(), numberPeer());
    same(converted(), convertedPeer());
    same(date(), datePeer());
  }

  static void same(CharSequence ours, String theirs) {
    if (!theirs.contentEquals(ours)) {
      throw new IllegalStateException(ours + " differs from " + theirs);
    }
  }

  @Benchmark
  public String two() {
    return Messages.in(locale).greeting(name, mood);
  }

  @Benchmark
  public String twoNested() {
    return Messages.in(locale).account().profile().header().greeting(name, mood);
  }

  @Benchmark
  public String twoLimit() {
    return hello + name + today + mood + end;
  }

  @Benchmark
  public String five() {
    return Messages.in(locale).trip(name, from, to, friend, mood);
  }

  @Benchmark
  public String fiveLimit() {
    return hello + name + fromWord + from + toWord + to + withWord + friend + todayWord + mood
        + end;
  }

  @Benchmark
  public String select() {
    return Messages.in(locale).says(gender, mood);
  }

  @Benchmark
  public String selectLimit() {
    String says =
        switch (gender) {
          case FEMALE -> she;
          case MALE -> he;
          case OTHER -> they;
        };
    return says + mood + stop;
  }

  @Benchmark
  public CharSequence html() {
    return Messages.in(locale).greetingHtml(name, mood);
  }

  @Benchmark
  public String htmlLimit() {
    return helloMarkup + escape(name) + todayMarkup + escape(mood) + endMarkup;
  }

  /** One pass, which copies nothing for a text that needs no escapes, as these do not. */
  private static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
        return text.substring(0, i) + "&#" + (int) c + ";" + escape(text.substring(i + 1));
      }
    }
    return text;
  }

  @Benchmark
  public String number() {
    return Messages.in(locale).hits(count);
  }

  @Benchmark
  public String numberPeer() {
    return hits.format(new Object[] {count});
  }

  @Benchmark
  public String converted() {
    return Messages.in(locale).views(count);
  }

  @Benchmark
  public String convertedPeer() {
    return views.format(new Object[] {count});
  }

  @Benchmark
  public String date() {
    return Messages.in(locale).due(day);
  }

  @Benchmark
  public String datePeer() {
    return due.format(new Object[] {date});
  }
}
