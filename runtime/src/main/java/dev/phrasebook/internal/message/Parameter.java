package dev.phrasebook.internal.message;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One argument of a message.
 *
 * @param name the placeholder's name
 * @param type a primitive or a qualified class name, or {@link #SELECTOR}
 * @param format how its values are shown, or null for as they print
 */
public record Parameter(String name, String type, @Nullable ValueFormat format) {
  /** The type of a placeholder that takes anything. */
  public static final String OBJECT = "java.lang.Object";

  /** The type of a placeholder with a format for fractions. */
  public static final String NUMBER = "java.lang.Number";

  /** The type of a count, and of a placeholder with a format for whole numbers. */
  public static final String LONG = "long";

  /** Stands for the enum that is generated for a select. */
  public static final String SELECTOR = "enum";

  private static final Set<String> NUMBERS =
      Set.of(
          "byte",
          "short",
          "int",
          LONG,
          "float",
          "double",
          NUMBER,
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.math.BigDecimal",
          "java.math.BigInteger");

  /** Makes a parameter without a format. */
  public Parameter(String name, String type) {
    this(name, type, null);
  }

  /** Whether it has a format of this kind. */
  public boolean has(ValueFormat.Kind kind) {
    return format != null && format.kind() == kind;
  }

  /** Whether the argument is sure to be a number. */
  public boolean isNumber() {
    return NUMBERS.contains(type);
  }
}
