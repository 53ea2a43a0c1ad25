package dev.phrasebook;

import dev.phrasebook.internal.html.Runs;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Markup that is safe to put in a page unescaped. A key named {@code html} or ending in {@code
 * _html} returns it, and escapes each argument that is not itself {@code Html}.
 */
public final class Html implements CharSequence {
  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Marks text as markup, so that it is never escaped. Do not pass what a user typed. */
  public static Html trusted(CharSequence markup) {
    return new Html(markup.toString());
  }

  /** Returns markup that shows the text as it is. {@code Html} comes back unchanged. */
  public static Html escape(CharSequence text) {
    if (text instanceof Html html) {
      return html;
    }
    String plain = text.toString();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c <= '>' && entity(c) != null) { // Letters come after all five.
        return new Html(escaped(plain, i));
      }
    }
    return new Html(plain);
  }

  private static String escaped(String text, int first) {
    StringBuilder markup = new StringBuilder(text.length() + 16).append(text, 0, first);
    for (int i = first; i < text.length(); i++) {
      String entity = entity(text.charAt(i));
      if (entity == null) {
        markup.append(text.charAt(i));
      } else {
        markup.append(entity);
      }
    }
    return markup.toString();
  }

  private static @Nullable String entity(char c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      default -> null;
    };
  }

  /**
   * Returns the text in stretches, each with the tags around it, to show it without a browser.
   * {@code <br>} is a line break. Comments, scripts and style sheets are left out, and broken
   * markup is never an error.
   *
   * <pre>{@code
   * Html.trusted("Hi <b>Ada</b>").runs(); // "Hi " in no tag, then "Ada" in b
   * }</pre>
   */
  public List<Run> runs() {
    return Runs.of(markup);
  }

  @Override
  public int length() {
    return markup.length();
  }

  @Override
  public char charAt(int index) {
    return markup.charAt(index);
  }

  /** Returns plain characters, since a part of safe markup need not be safe. */
  @Override
  public CharSequence subSequence(int start, int end) {
    return markup.substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Html html && markup.equals(html.markup);
  }

  @Override
  public int hashCode() {
    return markup.hashCode();
  }

  /** Returns the markup. */
  @Override
  public String toString() {
    return markup;
  }

  /**
   * A stretch of text in which no tag opens or closes.
   *
   * @param text unescaped, so it is not safe to put in a page
   * @param tags those that are open around it, outermost first
   */
  public record Run(String text, List<Tag> tags) {
    /** Copies the tags. */
    public Run {
      tags = List.copyOf(tags);
    }
  }

  /**
   * A tag that is open around a run.
   *
   * @param name in lower case
   * @param attributes the unescaped values, by their names in lower case and in the order written
   */
  public record Tag(String name, Map<String, String> attributes) {
    /** Copies the attributes. */
    public Tag {
      attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }
  }
}
