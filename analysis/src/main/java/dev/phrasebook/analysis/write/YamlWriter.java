package dev.phrasebook.analysis.write;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes values so that Phrasebook and Ruby both read them back as the same text. */
public final class YamlWriter {
  private static final String UNPRINTABLE = "\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF";
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[" + UNPRINTABLE + "]");
  private static final Pattern ESCAPED = Pattern.compile("[\"\\\\" + UNPRINTABLE + "]");
  private static final Pattern NOT_PLAIN =
      Pattern.compile("(?i)^\\P{L}|: | #|[:\\s]\\z|^(?:y|n|yes|no|on|off|true|false|null)\\z");

  /** YAML needs a question mark before a longer key. */
  private static final int MAX_IMPLICIT_KEY = 1024;

  /** Where a value stands, which decides how it may be written. */
  public enum Context {
    BLOCK,
    FLOW,
    JSON
  }

  private YamlWriter() {}

  /** Returns a whole file. */
  public static String document(Value.Group root) {
    return block(root, "").substring(1) + "\n";
  }

  /** Returns what follows a key's colon, whose members would have this indentation. */
  public static String afterColon(Value value, String indent, Context context) {
    boolean inline =
        context != Context.BLOCK
            || value instanceof Value.StringScalar
            || value instanceof Value.Plain;
    return inline ? " " + inline(value, context) : block(value, indent);
  }

  /** Returns the lines of a mapping or a list, each after a line break. */
  public static String block(Value value, String indent) {
    StringBuilder lines = new StringBuilder();
    if (value instanceof Value.Group nested) {
      Value.Group group = nested.flattened();
      group
          .members()
          .forEach(
              (name, member) -> {
                for (String comment : group.comments().getOrDefault(name, List.of())) {
                  lines.append(
                      "\n" + indent + "# " + NEEDS_ESCAPE.matcher(comment).replaceAll(" "));
                }
                String key = key(name, Context.BLOCK);
                lines.append("\n" + indent);
                lines.append(key.length() > MAX_IMPLICIT_KEY ? "? " + key + "\n" + indent : key);
                lines.append(":" + afterColon(member, indent + "  ", Context.BLOCK));
              });
    } else {
      ((Value.Items) value)
          .items()
          .forEach(item -> lines.append("\n" + indent + "- " + inline(item, Context.BLOCK)));
    }
    return lines.isEmpty() ? " " + inline(value, Context.FLOW) : lines.toString();
  }

  /** Returns a value on one line. */
  public static String inline(Value value, Context context) {
    if (value instanceof Value.StringScalar text) {
      return text.text().isEmpty() && context != Context.JSON
          ? "!!str \"\""
          : key(text.text(), context);
    }
    if (value instanceof Value.Items list) {
      return list.items().stream()
          .map(item -> inline(item, context))
          .collect(joining(", ", "[", "]"));
    }
    if (value instanceof Value.Group group) {
      return "{" + String.join(", ", flowMembers(group, context)) + "}";
    }
    return ((Value.Plain) value).source();
  }

  /** Returns each member as it stands between braces. */
  public static List<String> flowMembers(Value.Group group, Context context) {
    return group.flattened().members().entrySet().stream()
        .map(member -> key(member.getKey(), context) + ": " + inline(member.getValue(), context))
        .toList();
  }

  private static String key(String text, Context context) {
    boolean plain =
        context != Context.JSON
            && !text.isEmpty()
            && !needsEscape(text)
            && !NOT_PLAIN.matcher(text).find()
            && (context == Context.BLOCK || text.chars().noneMatch(c -> ",[]{}?:".indexOf(c) >= 0));
    return plain ? text : doubleQuoted(text);
  }

  /** Whether a text has a character that only double quotes can hold. */
  public static boolean needsEscape(String text) {
    return NEEDS_ESCAPE.matcher(text).find();
  }

  /** Returns a text in double quotes, with only escapes that JSON has too. */
  public static String doubleQuoted(String text) {
    return '"'
        + ESCAPED
            .matcher(text)
            .replaceAll(
                found -> {
                  int known = "\"\\\n\t\r".indexOf(found.group());
                  return Matcher.quoteReplacement(
                      known >= 0
                          ? "\\" + "\"\\ntr".charAt(known)
                          : "\\u%04X".formatted((int) found.group().charAt(0)));
                })
        + '"';
  }
}
