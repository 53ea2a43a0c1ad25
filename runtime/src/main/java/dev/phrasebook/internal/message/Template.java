package dev.phrasebook.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Text that has been split at its placeholders. */
public final class Template implements Message {
  private static final Placeholder[] NONE = {};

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
    StringBuilder text = new StringBuilder(head.length() + 48 * placeholders.length).append(head);
    for (Placeholder placeholder : placeholders) {
      text.append(filler.fill(placeholder)).append(placeholder.after());
    }
    return text.toString();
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
              each.name(), each.format(), signature.indexOf(each.name()), each.after()));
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
}
