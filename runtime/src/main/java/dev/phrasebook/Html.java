package dev.phrasebook;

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
}
