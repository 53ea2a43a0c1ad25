package dev.phrasebook.cli.edit;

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

  /** Where a value stands, which decides how it may be written. */
  enum Context {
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
  static String afterColon(Value value, String indent, Context context) {
    boolean inline =
        context != Context.BLOCK || value instanceof Value.Text || value instanceof Value.Plain;
    return inline ? " " + inline(value, context) : block(value, indent);
  }

  /** Returns the lines of a mapping or a list, each after a line break. */
  static String block(Value value, String indent) {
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
                lines.append(
                    "\n"
                        + indent
                        + key(name, Context.BLOCK)
                        + ":"
                        + afterColon(member, indent + "  ", Context.BLOCK));
              });
    } else {
      ((Value.Items) value)
          .items()
          .forEach(item -> lines.append("\n" + indent + "- " + inline(item, Context.BLOCK)));
    }
    return lines.isEmpty() ? " " + inline(value, Context.FLOW) : lines.toString();
  }

  static String inline(Value value, Context context) {
    if (value instanceof Value.Text text) {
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

  static List<String> flowMembers(Value.Group group, Context context) {
    return group.flattened().members().entrySet().stream()
        .map(member -> key(member.getKey(), context) + ": " + inline(member.getValue(), context))
        .toList();
  }

  private static String key(String text, Context context) {
    boolean plain =
        context != Context.JSON
            && !text.isEmpty()
            && !NEEDS_ESCAPE.matcher(text).find()
            && !NOT_PLAIN.matcher(text).find()
            && (context == Context.BLOCK || text.chars().noneMatch(c -> ",[]{}?:".indexOf(c) >= 0));
    return plain ? text : doubleQuoted(text);
  }

  /**
   * Returns text in the style of the scalar that it replaces, if that style can hold it.
   *
   * @param indent what the lines of a block scalar get if the old one had none
   */
  static String restyled(String text, String old, String indent, Context context) {
    char style = old.isEmpty() ? ' ' : old.charAt(0);
    if (style == '\'' && !text.isEmpty() && !NEEDS_ESCAPE.matcher(text).find()) {
      return "'" + text.replace("'", "''") + "'";
    }
    String body = text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    if ((style == '|' || style == '>')
        && !body.isEmpty()
        && body.equals(body.strip())
        && !NEEDS_ESCAPE.matcher(body.replace("\n", "")).find()) {
      List<String> lines = old.lines().toList();
      String margin =
          lines.stream()
              .skip(1)
              .filter(line -> !line.isBlank())
              .findFirst()
              .map(line -> line.replaceFirst("(?s)\\S.*", ""))
              .orElse(indent);
      String header =
          (body.contains("\n") ? "|" : String.valueOf(style))
              + (body.equals(text) ? "-" : "")
              + lines.get(0).replaceFirst("^\\S+", "");
      return header
          + body.lines()
              .map(line -> line.isEmpty() ? "\n" : "\n" + margin + line)
              .collect(joining());
    }
    return style == '"' && !text.isEmpty()
        ? doubleQuoted(text)
        : inline(new Value.Text(text), context);
  }

  /** Uses only escapes that JSON has too. */
  private static String doubleQuoted(String text) {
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
