package dev.phrasebook.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Dotted keys, such as {@code products.index.title}. The empty key is the root. */
public final class Keys {
  private Keys() {}

  /** Joins two keys, either of which may be empty. */
  public static String join(String parent, String child) {
    return parent.isEmpty() ? child : child.isEmpty() ? parent : parent + '.' + child;
  }

  /** Splits a key at its dots. As in Ruby, empty parts are dropped. */
  public static List<String> split(String key) {
    if (key.indexOf('.') < 0) {
      return key.isEmpty() ? List.of() : List.of(key);
    }
    List<String> parts = new ArrayList<>(List.of(key.split("\\.", -1)));
    parts.removeIf(String::isEmpty);
    return parts;
  }

  /** Returns a key without its empty parts. */
  public static String normalize(String key) {
    return key.startsWith(".") || key.endsWith(".") || key.contains("..")
        ? String.join(".", split(key))
        : key;
  }

  /** Returns all but the last part. */
  public static String parent(String key) {
    return key.substring(0, Math.max(0, key.lastIndexOf('.')));
  }

  /** Returns a key and each namespace around it, innermost first, without the root. */
  public static Stream<String> lineage(String key) {
    return Stream.iterate(key, each -> !each.isEmpty(), Keys::parent);
  }

  /** Returns the last part. */
  public static String last(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  /** Whether a key's text is markup, so that its arguments are escaped. */
  public static boolean isHtml(String key) {
    return key.endsWith("_html") || key.endsWith(".html") || key.equals("html");
  }
}
