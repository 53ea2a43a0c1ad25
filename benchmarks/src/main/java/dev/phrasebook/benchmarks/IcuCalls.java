package dev.phrasebook.benchmarks;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.Direction;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeUnit;
import com.ibm.icu.util.MeasureUnit;
import java.time.Duration;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Messages with ICU formats, each beside a cached ICU4J formatter and a concatenation. */
@State(Scope.Thread)
public class IcuCalls {
  // These are fields, and not final, so that the compiler cannot fold them into constants.
  private Locale locale = Locale.GERMAN;
  private double distance = 12.5;
  private Duration when = Duration.ofDays(-3);
  private String still = "Noch ";
  private String seen = "Gesehen ";
  private String stop = ".";

  private final LocalizedNumberFormatter kilometers =
      NumberFormatter.withLocale(Locale.GERMAN).unit(MeasureUnit.KILOMETER);
  private final RelativeDateTimeFormatter ago =
      RelativeDateTimeFormatter.getInstance(Locale.GERMAN);

  /** Checks that both sides give the same texts. */
  @Setup
  public void check() {
    TypedCalls.same(unit(), unitPeer());
    TypedCalls.same(relative(), relativePeer());
  }

  @Benchmark
  public String unit() {
    return Messages.in(locale).remaining(distance);
  }

  @Benchmark
  public String unitPeer() {
    return still + kilometers.format(distance) + stop;
  }

  @Benchmark
  public String relative() {
    return Messages.in(locale).seen(when);
  }

  @Benchmark
  public String relativePeer() {
    return seen + ago.format((double) -when.toDays(), Direction.LAST, RelativeUnit.DAYS) + stop;
  }
}
