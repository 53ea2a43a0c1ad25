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

  /** Returns its argument among a typed call's first three, as shown; null if that takes more. */
  @Nullable String show(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    Object value = index == 0 ? a : index == 1 ? b : index == 2 ? c : null;
    return value == null || declared != null ? null : show(value);
  }

  /** The usual way to write this placeholder. */
  public String spelling() {
    return format == null ? "%{" + name + "}" : "%<" + name + ">" + format;
  }
}
