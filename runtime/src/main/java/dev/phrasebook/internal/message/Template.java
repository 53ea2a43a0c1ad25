package dev.phrasebook.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Text that has been split at its placeholders. All filling in happens here.
 *
 * <p>The JIT compiler turns a concatenation into one array of the exact size, provided that its
 * operands are at hand before it starts.
 */
public final class Template implements Message {
  private static final Placeholder[] NONE = {};

  /** The most placeholders that one concatenation takes. Few texts have more. */
  private static final int MAX_JOINED = 5;

  private final String head;
  private final Placeholder[] placeholders;
  private final @Nullable String unusualSource;

  /**
   * Joins parts that were parsed earlier.
   *
   * @param unusualSource the text as written, where the parts do not give it back
   */
  public Template(String head, List<Placeholder> placeholders, @Nullable String unusualSource) {
    this.head = head;
    this.placeholders = placeholders.isEmpty() ? NONE : placeholders.toArray(NONE);
    this.unusualSource = unusualSource;
  }

  /** Parses text. Whatever is neither a placeholder nor {@code %%} stays as it is. */
  public static Template parse(String source) {
    return TemplateParser.parse(source);
  }

  /** The text before the first placeholder. */
  public String head() {
    return head;
  }

  /** The placeholders from left to right, repeated ones included. */
  public List<Placeholder> placeholders() {
    return List.of(placeholders);
  }

  /** The text as written, if {@link #source()} cannot work it out from the parts. */
  public @Nullable String unusualSource() {
    return unusualSource;
  }

  /** The text as its author wrote it. */
  public String source() {
    if (unusualSource != null) {
      return unusualSource;
    }
    if (placeholders.length == 0) {
      return head;
    }
    StringBuilder source = new StringBuilder(head);
    for (Placeholder placeholder : placeholders) {
      source.append(placeholder.spelling()).append(placeholder.after());
    }
    return source.toString();
  }

  /** Returns the text with each placeholder replaced. Replacements are never expanded again. */
  public String fill(Filler filler) {
    if (placeholders.length == 0) {
      return head;
    }
    if (placeholders.length <= 2) {
      String first = filler.fill(placeholders[0]);
      return placeholders.length == 1
          ? join(head, first, placeholders[0].after())
          : join(
              head,
              first,
              placeholders[0].after(),
              filler.fill(placeholders[1]),
              placeholders[1].after());
    }
    StringBuilder text = new StringBuilder(head.length() + 48 * placeholders.length).append(head);
    for (Placeholder placeholder : placeholders) {
      text.append(filler.fill(placeholder)).append(placeholder.after());
    }
    return text.toString();
  }

  /** Whether the text has a placeholder with this name. */
  boolean shows(String name) {
    for (Placeholder placeholder : placeholders) {
      if (placeholder.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The whole text if it has no placeholders, else null. */
  public @Nullable String constant() {
    return placeholders.length == 0 ? head : null;
  }

  /**
   * Fills in the arguments of a typed call.
   *
   * @return null if an argument cannot be shown, or there are more than five placeholders
   */
  public @Nullable String fill(@Nullable Object[] arguments, boolean html, Values values) {
    Placeholder[] gaps = placeholders;
    if (gaps.length == 0) {
      return head;
    }
    String a = gaps.length > MAX_JOINED ? null : gaps[0].show(arguments, html, values);
    if (a == null || gaps.length == 1) {
      return a == null ? null : join(head, a, gaps[0].after());
    }
    String b = gaps[1].show(arguments, html, values);
    if (b == null || gaps.length == 2) {
      return b == null ? null : join(head, a, gaps[0].after(), b, gaps[1].after());
    }
    return fillRest(a, b, arguments, html, values);
  }

  /**
   * Placeholders that the text lacks stand as empty strings, which cost less than a second copy.
   */
  private @Nullable String fillRest(
      String a, String b, @Nullable Object[] arguments, boolean html, Values values) {
    Placeholder[] gaps = placeholders;
    String c = gaps[2].show(arguments, html, values);
    String d = gaps.length > 3 ? gaps[3].show(arguments, html, values) : "";
    String e = gaps.length > 4 ? gaps[4].show(arguments, html, values) : "";
    if (c == null || d == null || e == null) {
      return null;
    }
    String afterA = gaps[0].after();
    String afterB = gaps[1].after();
    String afterC = gaps[2].after();
    String afterD = gaps.length > 3 ? gaps[3].after() : "";
    String afterE = gaps.length > 4 ? gaps[4].after() : "";
    return head + a + afterA + b + afterB + c + afterC + d + afterD + e + afterE;
  }

  /** Fills in a count without boxing it. Returns null if the text shows more than that number. */
  public @Nullable String fill(long count, Values values) {
    if (placeholders.length != 1
        || placeholders[0].format() != null
        || placeholders[0].index() != 0) {
      return constant();
    }
    String after = placeholders[0].after();
    ValueFormat format = placeholders[0].declared();
    if (format != null) {
      return format.keepsWholeNumbers() ? values.between(head, count, format, after) : null;
    }
    // The JIT compiler fuses a concatenation of strings and ints, but not of longs.
    return count == (int) count ? head + (int) count + after : head + count + after;
  }

  private static String join(
      String before, String first, String between, String second, String after) {
    return before + first + between + second + after;
  }

  private static String join(String before, String value, String after) {
    return before + value + after;
  }

  @Override
  public Template bind(Signature signature) {
    if (placeholders.length == 0) {
      return this;
    }
    List<Placeholder> bound = new ArrayList<>();
    for (Placeholder each : placeholders) {
      bound.add(
          new Placeholder(
              each.name(),
              each.format(),
              signature.indexOf(each.name()),
              each.after(),
              each.format() == null ? signature.formatOf(each.name()) : null,
              each.isolated()));
    }
    return new Template(head, bound, unusualSource);
  }

  @Override
  public Map<String, Template> texts() {
    return Map.of("", this);
  }

  @Override
  public Template map(UnaryOperator<Template> change) {
    return change.apply(this);
  }

  /** Gives the text for a placeholder. */
  public interface Filler {
    /** Returns what stands in the placeholder's place. */
    String fill(Placeholder placeholder);
  }

  /** Shows those arguments of a typed call that need more than being put in. */
  public interface Values {
    /** Returns a value as it is to stand in the text, or null if there is a problem to report. */
    @Nullable String show(Placeholder placeholder, Object value, boolean html);

    /** Returns a formatted count between two texts, or null if it is to be shown as any value. */
    @Nullable String between(String before, long count, ValueFormat format, String after);
  }
}
