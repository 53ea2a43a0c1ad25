package dev.phrasebook.analysis;

import dev.phrasebook.analysis.model.IcuFormat;
import dev.phrasebook.internal.format.LocaleData;
import dev.phrasebook.internal.format.ValueFormatter;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.ValueFormat;
import java.math.BigDecimal;
import java.text.Bidi;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Currency;
import java.util.List;
import java.util.Set;

/** Puts a format into words, with a sample value as the formatters of one locale show it. */
final class ArgumentExamples {
  private static final long WHOLE = 12_345;
  private static final BigDecimal FRACTION = new BigDecimal("1234.5");
  private static final BigDecimal RATIO = new BigDecimal("0.25");
  private static final Currency CURRENCY = Currency.getInstance("EUR");
  private static final ZonedDateTime MOMENT =
      ZonedDateTime.of(2031, 4, 23, 14, 30, 0, 0, ZoneId.of("UTC"));
  private static final List<String> ITEMS = List.of("A", "B", "C");

  private static final char ISOLATE_RIGHT_TO_LEFT = 0x2067;
  private static final char END_ISOLATE = 0x2069;

  private static final Set<String> WHOLE_TYPES =
      Set.of(
          "short",
          "int",
          Parameter.LONG,
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.math.BigInteger");

  private final LocaleData data;

  ArgumentExamples(LocaleData data) {
    this.data = data;
  }

  /** Returns what follows "is" in a sentence about a parameter. */
  String describe(Parameter parameter, ValueFormat format) {
    Number number = WHOLE_TYPES.contains(parameter.type()) ? Long.valueOf(WHOLE) : FRACTION;
    return switch (format.kind()) {
      case NUMBER -> "a number" + like(data.formatter(format), number);
      case PERCENT -> "a percentage" + like(data.formatter(format), RATIO);
      case CURRENCY ->
          format.takesCurrency()
              ? "an amount of money in any currency" + like(data.money(CURRENCY), number)
              : "an amount of money" + like(data.formatter(format), number);
      case DATE -> "a date" + like(data.formatter(format), MOMENT.toLocalDate());
      case TIME, CLOCK -> "a time" + like(data.formatter(format), time(parameter.type()));
      case LIST -> "a list" + like(data.list(ITEMS, false));
      case MESSAGE -> "the text of " + format.option();
      case METHOD ->
          IcuFormat.named(format.name())
              .map(IcuFormat::description)
              .orElse("a value that the application shows with " + format);
      case AUTO, JAVA ->
          (parameter.isNumber() ? "a number" : "a text, a date or a number")
              + like(data.formatter(format), number);
    };
  }

  /** A time is shown with its date and its zone only if its type has them. */
  private static TemporalAccessor time(String type) {
    return switch (type) {
      case "java.time.LocalTime" -> MOMENT.toLocalTime();
      case "java.time.OffsetTime" -> MOMENT.toOffsetDateTime().toOffsetTime();
      case "java.time.LocalDateTime" -> MOMENT.toLocalDateTime();
      default -> MOMENT;
    };
  }

  private static String like(ValueFormatter formatter, Object sample) {
    String shown = formatter.format(sample);
    return shown == null ? "" : like(shown);
  }

  /**
   * The sentence is English, and would reorder the parts of an Arabic date that is not isolated.
   */
  private static String like(String shown) {
    boolean rightToLeft = Bidi.requiresBidi(shown.toCharArray(), 0, shown.length());
    return ", like " + (rightToLeft ? ISOLATE_RIGHT_TO_LEFT + shown + END_ISOLATE : shown);
  }
}
