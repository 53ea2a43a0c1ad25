package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.DeclarationComments;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.message.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * The comment that declares the order and the types of a message's parameters.
 *
 * @param text the line without its {@code #}
 */
record ArgsLine(String text) {
  static final String NO_PLACE =
      "has no place for an @args comment; write it under a key of its own in a YAML file";

  private static final Pattern START = Pattern.compile("@args\\b:?");

  /**
   * Declares parameters. One whose type stays is written with the type that is written now, if any.
   *
   * @param parameters in the order wanted, by their present names, with the types wanted
   */
  static ArgsLine of(
      Analysis analysis, String key, List<Parameter> parameters, PlaceholderNames names) {
    Map<String, String> present = new HashMap<>();
    analysis.signature(key).parameters().forEach(each -> present.put(each.name(), each.type()));
    Map<String, String> written = writtenTypes(analysis, key);
    StringJoiner line = new StringJoiner(", ", "@args ", "");
    for (Parameter each : parameters) {
      String type =
          each.type().equals(present.getOrDefault(each.name(), Parameter.OBJECT))
              ? written.getOrDefault(each.name(), "")
              : each.type().replaceFirst("^java\\.lang\\.(?=\\w+$)", "");
      line.add(names.of(each.name()) + (type.isEmpty() ? "" : ": " + type));
    }
    return new ArgsLine(line.toString());
  }

  /** Whether a key of the default locale has a line of its own. */
  static boolean isAbove(Analysis analysis, String key) {
    return !among(analysis.original(key).entry().origin().comments()).isEmpty();
  }

  private static Map<String, String> writtenTypes(Analysis analysis, String key) {
    Map<String, String> types = new HashMap<>();
    for (Origin.Comment line : among(analysis.original(key).entry().origin().comments())) {
      for (String argument :
          DeclarationComments.items(START.matcher(line.text()).replaceFirst(""))) {
        String[] parts = argument.split(":", 2);
        types.put(parts[0].strip(), parts.length == 2 ? parts[1].strip() : "");
      }
    }
    return types;
  }

  private static List<Origin.Comment> among(List<Origin.Comment> comments) {
    return comments.stream().filter(each -> START.matcher(each.text()).lookingAt()).toList();
  }

  /**
   * Puts this line in place of those above a key.
   *
   * @param add whether to write it even if the key has none
   */
  void write(Outline outline, KeyOccurrence key, boolean add, TextEdits edits) {
    List<Origin.Comment> old = among(outline.comments(key));
    for (int i = 0; i < old.size(); i++) {
      int start = old.get(i).place().offset();
      int end = outline.source().lineEnd(start);
      if (i == 0) {
        edits.replace(start, end, "# " + text);
      } else {
        edits.replace(outline.source().lineStart(start), outline.nextLine(end), "");
      }
    }
    if (old.isEmpty() && add && !outline.file().isJson()) {
      insert(outline, key, edits);
    }
  }

  /** A key within a line, as in a flow mapping, moves to a line of its own. */
  private void insert(Outline outline, KeyOccurrence key, TextEdits edits) {
    int offset = key.member().offset();
    if (outline.startsLine(key)) {
      edits.replace(offset, offset, "# " + text + "\n" + outline.layout().indent(offset));
      return;
    }
    String indent =
        key.lineage().stream()
                .filter(each -> each.context() == YamlWriter.Context.BLOCK)
                .findFirst()
                .map(block -> outline.layout().indent(block.member().offset()))
                .orElse("")
            + (key.context() == YamlWriter.Context.BLOCK ? "" : "  ");
    edits.replace(
        outline.layout().beforeSpace(offset, 0),
        offset,
        "\n" + indent + "# " + text + "\n" + indent);
  }
}
