package dev.phrasebook.internal.message;

import org.jspecify.annotations.Nullable;

/**
 * A gap in a template, with the text that follows it.
 *
 * @param name what stands between the braces or angle brackets
 * @param format the sprintf format, if one was written
 * @param index the argument's position in a typed call, or -1
 * @param after the text up to the next placeholder
 * @param declared the parameter's format, unless a sprintf format stands in its place
 * @param isolated whether a text is kept from changing the direction of what is around it
 */
public record Placeholder(
    String name,
    @Nullable Sprintf format,
    int index,
    String after,
    @Nullable ValueFormat declared,
    boolean isolated) {
  private static final char FIRST_STRONG_ISOLATE = 0x2068;
  private static final char POP_ISOLATE = 0x2069;

  /** Makes a placeholder that is not isolated. */
  public Placeholder(
      String name,
      @Nullable Sprintf format,
      int index,
      String after,
      @Nullable ValueFormat declared) {
    this(name, format, index, after, declared, false);
  }

  /** Returns this placeholder, isolated. */
  public Placeholder asIsolated() {
    return new Placeholder(name, format, index, after, declared, true);
  }

  /** Returns a value as this placeholder shows it without a declared format. */
  public String show(Object value) {
    String text = format == null ? Decimals.print(value) : format.apply(value);
    return isolated && !(value instanceof Number)
        ? FIRST_STRONG_ISOLATE + text + POP_ISOLATE
        : text;
  }

  /** Returns its argument among those of a typed call, as shown; null if it cannot be. */
  @Nullable String show(@Nullable Object[] arguments, boolean html, Template.Values values) {
    Object value = index < 0 ? null : arguments[index];
    if (value instanceof String text && !html && format == null && declared == null && !isolated) {
      return text;
    }
    return value != null
        ? values.show(this, value, html)
        : isFixedPart() ? values.show(this, "", html) : null;
  }

  /** Whether it shows a message that takes no argument, and so needs none itself. */
  public boolean isFixedPart() {
    return index < 0 && declared != null;
  }

  /** The usual way to write this placeholder. */
  public String spelling() {
    return format == null ? "%{" + name + "}" : "%<" + name + ">" + format;
  }
}
