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
 */
public record Placeholder(
    String name,
    @Nullable Sprintf format,
    int index,
    String after,
    @Nullable ValueFormat declared) {
  /** Returns a value as this placeholder shows it without a declared format. */
  public String show(Object value) {
    return format == null ? Decimals.print(value) : format.apply(value);
  }

  /** Returns its argument among those of a typed call, as shown; null if it cannot be. */
  @Nullable String show(@Nullable Object[] arguments, boolean html, Template.Values values) {
    Object value = index < 0 ? null : arguments[index];
    if (value instanceof String text && !html && format == null && declared == null) {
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
