package dev.phrasebook.icu;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.ListFormatter.Width;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.text.RelativeDateTimeFormatter.AbsoluteUnit;
import com.ibm.icu.text.RelativeDateTimeFormatter.Direction;
import com.ibm.icu.text.RelativeDateTimeFormatter.RelativeUnit;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import dev.phrasebook.internal.state.ReaderZone;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Formats on ICU4J, which a locale file names as the methods are named: {@code # @format distance:
 * unit(kilometer)}. Any thread may call them. Digits are ASCII unless the locale names others.
 */
public final class IcuFormats {
  /** ICU's units, separated by spaces. The processor checks {@code unit(…)} against them. */
  static final String UNITS =
      """
      acre acre-foot ampere arc-minute arc-second astronomical-unit atmosphere bar barrel beaufort \
      becquerel bit british-thermal-unit british-thermal-unit-it bu-jp bushel byte calorie \
      calorie-it candela carat celsius centiliter centimeter century chain cho coulomb \
      cubic-centimeter cubic-foot cubic-inch cubic-kilometer cubic-meter cubic-mile cubic-yard cup \
      cup-imperial cup-jp cup-metric dalton day day-person decade deciliter decimeter degree \
      dessert-spoon dessert-spoon-imperial dot dot-per-centimeter dot-per-inch dram drop dunam \
      dyne earth-mass earth-radius electronvolt em fahrenheit farad fathom fluid-ounce \
      fluid-ounce-imperial fluid-ounce-metric foodcalorie foot fortnight fun furlong g-force \
      gallon gallon-imperial gasoline-energy-density gigabit gigabyte gigahertz gigawatt grain \
      gram gray hectare hectoliter hectopascal henry hertz horsepower hour inch inch-ofhg item \
      jigger jo-jp joule karat katal kelvin ken kilobit kilobyte kilocalorie kilogram \
      kilogram-force kilohertz kilojoule kilometer kilometer-per-hour kilopascal kilowatt \
      kilowatt-hour kilowatt-hour-per-100-kilometer knot koku kosaji light-speed light-year liter \
      liter-per-100-kilometer liter-per-kilometer lumen lux megabit megabyte megahertz megaliter \
      megapascal megapixel megawatt meter meter-per-second meter-per-square-second microgram \
      micrometer microsecond mile mile-per-gallon mile-per-gallon-imperial mile-per-hour \
      mile-scandinavian milliampere millibar milligram milligram-ofglucose-per-deciliter milliinch \
      milliliter millimeter millimeter-ofhg millimole-per-liter millisecond milliwatt minute mole \
      month month-person nanometer nanosecond nautical-mile newton newton-meter night ofglucose \
      ofhg ohm osaji ounce ounce-troy parsec part part-per-1e6 part-per-1e9 pascal percent \
      permille permyriad petabyte picometer pinch pint pint-imperial pint-metric pixel \
      pixel-per-centimeter pixel-per-inch point pound pound-force pound-force-foot \
      pound-force-per-square-inch poundal quart quart-imperial quarter radian rankine revolution \
      ri-jp rin rod sai se-jp second shaku shaku-cloth shaku-length siemens sievert slug \
      solar-luminosity solar-mass solar-radius square-centimeter square-foot square-inch \
      square-kilometer square-meter square-mile square-yard steradian stone sun tablespoon \
      teaspoon terabit terabyte tesla therm-us to-jp ton tonne volt watt weber week week-person \
      yard year year-person\
      """;

  private record Span(long seconds, String unit, RelativeUnit relative) {}

  /** A {@code Duration} has no months or years, whose lengths vary. */
  private static final List<Span> SPANS =
      List.of(
          new Span(86_400, "day", RelativeUnit.DAYS),
          new Span(3_600, "hour", RelativeUnit.HOURS),
          new Span(60, "minute", RelativeUnit.MINUTES),
          new Span(1, "second", RelativeUnit.SECONDS));

  private static final FormatterCache<RelativeDateTimeFormatter> RELATIVE =
      new FormatterCache<>((ULocale locale) -> RelativeDateTimeFormatter.getInstance(locale));
  private static final FormatterCache<LocalizedNumberFormatter> SHORT_UNIT =
      new FormatterCache<>(IcuFormats::inUnit);
  private static final FormatterCache<LocalizedNumberFormatter> FULL_UNIT =
      new FormatterCache<>((locale, unit) -> inUnit(locale, unit).unitWidth(UnitWidth.FULL_NAME));
  private static final FormatterCache<LocalizedNumberFormatter> COMPACT =
      new FormatterCache<>(
          locale -> NumberFormatter.withLocale(locale).notation(Notation.compactShort()));
  private static final FormatterCache<ListFormatter> UNIT_LIST =
      new FormatterCache<>(
          locale -> ListFormatter.getInstance(locale, ListFormatter.Type.UNITS, Width.WIDE));
  private static final FormatterCache<ListFormatter> OR_LIST =
      new FormatterCache<>(
          locale -> ListFormatter.getInstance(locale, ListFormatter.Type.OR, Width.WIDE));
  private static final FormatterCache<Skeleton> SKELETON = new FormatterCache<>(Skeleton::new);

  private IcuFormats() {}

  /**
   * Shows a distance from now in whole days, hours, minutes or seconds, whichever is the largest
   * that fits: "in 2 hours", or "3 days ago" if it is negative. Less than a second is "now".
   */
  public static String relative(Duration value, Locale locale) {
    RelativeDateTimeFormatter formatter = RELATIVE.get(locale);
    Direction direction = value.isNegative() ? Direction.LAST : Direction.NEXT;
    long seconds = wholeSeconds(value);
    for (Span span : SPANS) {
      long count = seconds / span.seconds();
      if (count > 0) {
        return formatter.format((double) count, direction, span.relative());
      }
    }
    return formatter.format(Direction.PLAIN, AbsoluteUnit.NOW);
  }

  /**
   * Shows a length of time in days, hours, minutes and whole seconds, without those that are zero:
   * "1 hour, 5 minutes". A negative one starts with a minus.
   */
  public static String duration(Duration value, Locale locale) {
    List<String> parts = new ArrayList<>();
    long rest = wholeSeconds(value);
    for (Span span : SPANS) {
      long count = rest / span.seconds();
      rest %= span.seconds();
      if (count > 0) {
        long signed = parts.isEmpty() && value.isNegative() ? -count : count;
        parts.add(FULL_UNIT.get(locale, span.unit()).format(signed).toString());
      }
    }
    return parts.isEmpty()
        ? FULL_UNIT.get(locale, "second").format(0).toString()
        : UNIT_LIST.get(locale).format(parts);
  }

  /**
   * Shows an amount of a unit such as {@code kilometer}, with at most six decimals: "12.5 km".
   *
   * @throws IllegalArgumentException if ICU has no such unit
   */
  public static String unit(Number value, Locale locale, String unit) {
    return SHORT_UNIT.get(locale, unit).format(forIcu(value)).toString();
  }

  /** Shows a number rounded and abbreviated: "2.5B". */
  public static String compact(Number value, Locale locale) {
    return COMPACT.get(locale).format(forIcu(value)).toString();
  }

  /**
   * Shows the fields that a skeleton names, in the locale's order: {@code MMMMd} gives "November
   * 3". The calendar is Gregorian, and an {@code Instant} is in the reader's zone.
   *
   * @throws IllegalArgumentException if a letter of the skeleton names no field
   * @throws java.time.DateTimeException if the value lacks a field that the skeleton needs
   */
  public static String skeleton(TemporalAccessor value, Locale locale, String skeleton) {
    TemporalAccessor local =
        value instanceof Instant instant ? instant.atZone(ReaderZone.current()) : value;
    return SKELETON.get(locale, skeleton).format(local);
  }

  /** Shows alternatives: "A, B, or C". A null item is empty. */
  public static String either(Collection<?> items, Locale locale) {
    List<String> texts = new ArrayList<>(items.size());
    items.forEach(item -> texts.add(Objects.toString(item, "")));
    return OR_LIST.get(locale).format(texts);
  }

  /** Avoids {@code Duration.abs}, which negates through {@code BigDecimal}. */
  private static long wholeSeconds(Duration value) {
    long floor = value.toSeconds();
    return Math.absExact(floor < 0 && value.toNanosPart() > 0 ? floor + 1 : floor);
  }

  private static LocalizedNumberFormatter inUnit(ULocale locale, String unit) {
    try {
      return NumberFormatter.withLocale(locale).unit(MeasureUnit.forIdentifier(unit));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("ICU has no unit " + unit + ".", e);
    }
  }

  /** ICU refuses other classes of number, and would show a float's binary error. */
  private static Number forIcu(Number value) {
    if (value instanceof Double || value instanceof BigDecimal || value instanceof BigInteger) {
      return value;
    }
    if (value instanceof Float) {
      return Double.valueOf(value.toString());
    }
    long whole = value.longValue();
    if ((double) whole == value.doubleValue()) {
      return whole;
    }
    return value.doubleValue();
  }
}
