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
    return new Html(
        text.toString()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("'", "&#39;"));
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
