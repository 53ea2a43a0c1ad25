package dev.phrasebook.analysis.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Turns keys and placeholder names into Java names. */
public final class JavaNames {
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");
  private static final Set<String> TOP_LEVEL_METHODS = Set.of("in", "translator");

  private static final Pattern WORD_IN_CAPITALS =
      Pattern.compile("(?<![\\p{L}\\p{Nd}])\\p{Nd}*+\\p{Lu}\\p{Nd}*+\\p{Lu}[\\p{L}\\p{Nd}]*+");

  /** A capital that starts no word, as the P of {@code Port} does and the L of {@code URLs} not. */
  private static final Pattern INNER_CAPITAL =
      Pattern.compile("(?<=[\\p{Lu}\\p{Nd}])\\p{Lu}(?=s$|\\P{Ll}|$)");

  private JavaNames() {}

  /** The usual name of a key's method: {@code line-item} gives {@code lineItem}. */
  public static String method(String key, boolean topLevel) {
    return legalMethod(camelCase(key), topLevel);
  }

  /**
   * Respells the words that start with two capitals: {@code SMTPPort} gives {@code SmtpPort}, and
   * {@code DISK_FULL} gives {@code Disk_Full}. A word such as {@code userID} stays.
   */
  public static String withoutCapitalRuns(String key) {
    return WORD_IN_CAPITALS
        .matcher(key)
        .replaceAll(
            word ->
                INNER_CAPITAL
                    .matcher(word.group())
                    .replaceAll(capital -> decapitalize(capital.group())));
  }

  /** The name for a key whose usual name clashes: its own spelling, as far as Java allows. */
  public static String exactMethod(String key, boolean topLevel) {
    return words(key).isEmpty()
        ? method(key, topLevel)
        : legalMethod(key.replaceAll("[^\\p{L}\\p{Nd}_]", "_"), topLevel);
  }

  /** The name of a message whose key is also a namespace: {@code error} gives {@code errorText}. */
  public static String messageBeside(String namespaceMethod) {
    return namespaceMethod.replaceFirst("_$", "") + "Text";
  }

  /** The name of a placeholder's parameter. */
  public static String parameter(String placeholder) {
    return legal(camelCase(placeholder));
  }

  /** The name of a case's enum constant: {@code nonBinary} gives {@code NON_BINARY}. */
  public static String constant(String key) {
    List<String> words = words(key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_"));
    String upper =
        String.join("_", words)
            .codePoints()
            .map(Character::toUpperCase)
            .mapToObj(Character::toString)
            .collect(joining());
    return legal(words.isEmpty() ? spelledOut(key) : upper);
  }

  /** Converts the first letter to upper case. */
  public static String capitalize(String word) {
    return withFirst(word, Character.toUpperCase(word.codePointAt(0)));
  }

  private static String decapitalize(String word) {
    return withFirst(word, Character.toLowerCase(word.codePointAt(0)));
  }

  private static String camelCase(String key) {
    StringBuilder name = new StringBuilder();
    for (String word : words(key)) {
      name.append(name.isEmpty() ? decapitalize(word) : capitalize(word));
    }
    return name.isEmpty() ? spelledOut(key) : name.toString();
  }

  private static List<String> words(String key) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < key.length()) {
      int end = start;
      while (end < key.length() && Character.isLetterOrDigit(key.codePointAt(end))) {
        end += Character.charCount(key.codePointAt(end));
      }
      if (end > start) {
        words.add(key.substring(start, end));
      }
      start = end + 1;
    }
    return words;
  }

  /** A key without letters or digits goes by its code points: {@code +} gives {@code _u002B}. */
  private static String spelledOut(String key) {
    return key.codePoints()
        .mapToObj(point -> String.format(Locale.ROOT, "_u%04X", point))
        .collect(joining());
  }

  private static String withFirst(String word, int first) {
    return Character.toString(first) + word.substring(word.offsetByCodePoints(0, 1));
  }

  private static String legalMethod(String name, boolean topLevel) {
    return OBJECT_METHODS.contains(name) || (topLevel && TOP_LEVEL_METHODS.contains(name))
        ? name + "_"
        : legal(name);
  }

  private static String legal(String name) {
    if (Character.isDigit(name.codePointAt(0))) {
      return "_" + name;
    }
    return SourceVersion.isKeyword(name, SourceVersion.RELEASE_17) ? name + "_" : name;
  }
}
