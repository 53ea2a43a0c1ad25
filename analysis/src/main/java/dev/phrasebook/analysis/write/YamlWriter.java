package dev.phrasebook.analysis.write;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes values so that Phrasebook and Ruby both read them back as the same text. */
public final class YamlWriter {
  /** The first line of the editor's download, by which an import knows it. */
  public static final String EDITS = "# phrasebook edits, format 1";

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

  /** Returns a whole file, in which texts with line breaks are literal blocks. */
  public static String document(Value.Group root) {
    return block(root, "", true).substring(1) + "\n";
  }

  /** Returns what follows a key's colon, whose members would have this indentation. */
  public static String afterColon(Value value, String indent, Context context) {
    return context == Context.BLOCK ? block(value, indent) : " " + inline(value, context);
  }

  /**
   * Returns the lines of a mapping or a list, each after a line break, or a scalar after a space.
   * Each text takes one line, so anything may follow.
   */
  public static String block(Value value, String indent) {
    return block(value, indent, false);
  }

  private static String block(Value value, String indent, boolean literals) {
    if (value instanceof Value.StringScalar || value instanceof Value.Plain) {
      return literals
              && value instanceof Value.StringScalar text
              && text.text().contains("\n")
              && fitsBlock(text.text())
          ? " " + literal(text.text(), indent.length() - 2, 2)
          : " " + inline(value, Context.BLOCK);
    }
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
                lines.append(":" + block(member, indent + "  ", literals));
              });
    } else {
      for (Value item : ((Value.Items) value).items()) {
        lines.append("\n" + indent + "-");
        lines.append(
            item instanceof Value.StringScalar
                ? block(item, indent + "  ", literals)
                : " " + inline(item, Context.BLOCK));
      }
    }
    return lines.isEmpty() ? " " + inline(value, Context.FLOW) : lines.toString();
  }

  /** Whether a block can hold a text exactly, and would show anything. */
  public static boolean fitsBlock(String text) {
    return !text.isBlank() && !needsEscape(text.replace("\n", "").replace("\t", ""));
  }

  /**
   * Returns a text that {@link #fitsBlock fits} as a literal block, without its last line break.
   *
   * @param column that of its key, or of its dash in a list
   * @param depth how much further its lines are indented, from 1 to 9
   */
  public static String literal(String text, int column, int depth) {
    char first = text.replace("\n", "").charAt(0);
    String indentation = first == ' ' || first == '\t' ? Integer.toString(depth) : "";
    String chomping = text.endsWith("\n\n") ? "+" : text.endsWith("\n") ? "" : "-";
    String margin = " ".repeat(column + depth);
    return text.lines()
        .map(line -> line.isEmpty() ? "" : margin + line)
        .collect(joining("\n", "|" + indentation + chomping + "\n", ""));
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
