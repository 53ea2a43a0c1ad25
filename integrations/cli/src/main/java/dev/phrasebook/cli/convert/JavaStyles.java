package dev.phrasebook.cli.convert;

import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.Format;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the formats that come nearest to the styles in one {@code MessageFormat} pattern. */
final class JavaStyles {
  /** The format that shows a value as a plain {@code {0}} does. */
  static final String JAVA = "java";

  static final String ROUND_MODE = "number.format.round_mode";

  /** A locale in which no two named styles are equal. */
  static final Locale NAMING_LOCALE = Locale.US;

  private static final Map<Format, String> NAMED = named();

  private final TextOrigin at;
  private final String plain;
  private final Map<String, Drafts.LocaleText> support = new LinkedHashMap<>();
  private boolean guessed;

  /**
   * Takes one locale's text.
   *
   * @param plain the format of an argument without a style, or empty if the settings give it one
   */
  JavaStyles(TextOrigin at, String plain) {
    this.at = at;
    this.plain = plain;
  }

  private static Map<Format, String> named() {
    Map<Format, String> named = new HashMap<>();
    named.put(NumberFormat.getIntegerInstance(NAMING_LOCALE), "number(0)");
    named.put(NumberFormat.getPercentInstance(NAMING_LOCALE), "percent");
    List<String> styles = List.of("(full)", "(long)", "", "(short)");
    for (int style = DateFormat.FULL; style <= DateFormat.SHORT; style++) {
      named.put(DateFormat.getDateInstance(style, NAMING_LOCALE), "date" + styles.get(style));
      named.put(DateFormat.getTimeInstance(style, NAMING_LOCALE), "clock" + styles.get(style));
    }
    return named;
  }

  /** The keys that the chosen formats read. */
  List<Drafts.LocaleText> support() {
    return List.copyOf(support.values());
  }

  private void require(String key, String text) {
    TextOrigin origin = new TextOrigin(at.locale(), key, at.place(), List.of());
    support.putIfAbsent(key, new Drafts.LocaleText(origin, List.of(new Piece.Literal(text))));
  }

  /** Whether a style was a pattern of its own, for which the format may not be exact. */
  boolean guessed() {
    return guessed;
  }

  Piece argument(int index, @Nullable Format format) {
    String name = String.valueOf(index);
    if (format == null || format.equals(NumberFormat.getInstance(NAMING_LOCALE))) {
      return new Piece.Argument(name, plain);
    }
    if (format instanceof NumberFormat) {
      require(ROUND_MODE, "half_even");
    }
    String named = NAMED.get(format);
    if (named != null) {
      return new Piece.Argument(name, named);
    }
    guessed = true;
    if (format instanceof SimpleDateFormat date) {
      return date(index, new DatePattern(at.locale().toLocale()).append(date));
    }
    if (!(format instanceof DecimalFormat number) || number.toPattern().contains("¤")) {
      throw new NoCounterpart(
          "{%d} has no format here. For money, name the currency, as in currency(EUR)."
              .formatted(index));
    }
    int decimals = number.getMaximumFractionDigits();
    if (number.getMultiplier() == 100) {
      return new Piece.Argument(name, "percent(" + decimals + ")");
    }
    return number.isGroupingUsed() || decimals > 0
        ? new Piece.Argument(name, "number(" + decimals + ")")
        : new Piece.Argument(name, "", ".0f");
  }

  /** Takes two formats of the text's locale, and the words between them. */
  Piece dateAndTime(int index, Format first, String between, Format second) {
    guessed = true;
    return date(
        index,
        new DatePattern(at.locale().toLocale())
            .append((SimpleDateFormat) first)
            .literal(between)
            .append((SimpleDateFormat) second));
  }

  private Piece date(int index, DatePattern pattern) {
    String kind = pattern.hasTime() ? "time" : "date";
    String name = at.key().replaceAll("[^A-Za-z0-9]", "_") + "_" + index;
    require(kind + ".formats." + name, pattern.toString());
    return new Piece.Argument(String.valueOf(index), kind + "(" + name + ")");
  }
}
