package dev.phrasebook.internal.message;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How a parameter's values are shown, such as {@code currency(EUR)}. Equal formats are one object,
 * so that a call finds its formatter without comparing strings.
 */
public final class ValueFormat {
  private static final Map<String, ValueFormat> KNOWN = new ConcurrentHashMap<>();

  private final Kind kind;
  private final String name;
  private final String option;
  private final int currencyIndex;
  private final boolean takesCurrency;

  /** What stands before the parentheses. */
  public enum Kind {
    NUMBER,
    PERCENT,
    CURRENCY,
    DATE,
    TIME,
    CLOCK,
    LIST,
    AUTO,
    JAVA,
    /** A part: the message whose key is the option, with the value as its one argument. */
    MESSAGE,
    /** A static method that the generated class calls, named in full or by a short name. */
    METHOD
  }

  private ValueFormat(String name, String option, int currencyIndex) {
    this.currencyIndex = currencyIndex;
    this.kind = kindOf(name);
    this.name = name;
    this.option = option;
    takesCurrency =
        kind == Kind.CURRENCY
            && (option.length() != 3 || !option.equals(option.toUpperCase(Locale.ROOT)));
  }

  private static Kind kindOf(String name) {
    for (Kind kind : Kind.values()) {
      if (kind.name().equalsIgnoreCase(name)) {
        return kind;
      }
    }
    return Kind.METHOD;
  }

  /** Returns the format with a spelling that the build has checked, such as {@code number(2)}. */
  public static ValueFormat of(String spelling) {
    int open = spelling.indexOf('(');
    String name = open < 0 ? spelling : spelling.substring(0, open);
    String option = open < 0 ? "" : spelling.substring(open + 1, spelling.length() - 1);
    ValueFormat format = new ValueFormat(name, option, -1);
    ValueFormat earlier = KNOWN.putIfAbsent(spelling, format);
    return earlier == null ? format : earlier;
  }

  /** What is shown. */
  public Kind kind() {
    return kind;
  }

  /** What stands before the parentheses, such as {@code date} or {@code com.acme.Shows::money}. */
  public String name() {
    return name;
  }

  /**
   * What stands in the parentheses, or nothing: a number of decimals, the name of a date's format,
   * a currency's code or parameter, a part's key, or a method's last argument.
   */
  public String option() {
    return option;
  }

  /** Whether a value of any kind may be given. One that is not formatted is shown as it prints. */
  public boolean takesAnything() {
    return kind == Kind.AUTO || kind == Kind.JAVA;
  }

  /** Whether a whole number is shown as just that number, so that it picks its own plural form. */
  public boolean keepsWholeNumbers() {
    return takesAnything() || kind == Kind.METHOD || (kind == Kind.NUMBER && option.isEmpty());
  }

  /** Whether the option names a parameter in which callers give a currency, and is not a code. */
  public boolean takesCurrency() {
    return takesCurrency;
  }

  /** Returns this format for a typed call that has the currency at this position, or -1. */
  public ValueFormat withCurrencyAt(int index) {
    return takesCurrency() ? new ValueFormat(name, option, index) : this;
  }

  /** The position of the currency in a typed call, or -1. */
  public int currencyIndex() {
    return currencyIndex;
  }

  @Override
  public String toString() {
    return option.isEmpty() ? name : name + "(" + option + ")";
  }
}
