package dev.phrasebook.processor.write;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;

/** Puts users' text in Javadoc, where it must stay text. */
final class Javadoc {
  private static final int MAX_TEXT = 400;
  private static final int MAX_FORMS = 15;

  private Javadoc() {}

  /** The comment above the key, and the default text. */
  static String of(Definition definition) {
    StringBuilder doc = new StringBuilder();
    String note = definition.entry().origin().note();
    if (!note.isEmpty()) {
      doc.append(escape(note)).append("\n\n<p>");
    }
    Message message = definition.message();
    if (message instanceof Template text) {
      doc.append(quote(text)).append('\n');
    } else if (message instanceof Link link) {
      doc.append("The same as ").append(code(link.target())).append(".\n");
    } else {
      doc.append(message instanceof Items ? "A list" : "One of these")
          .append(message.texts().isEmpty() ? ".\n" : ":\n");
      message.texts().entrySet().stream()
          .limit(MAX_FORMS)
          .forEach(
              form ->
                  doc.append("<br>")
                      .append(code(form.getKey()))
                      .append(": ")
                      .append(quote(form.getValue()))
                      .append('\n'));
    }
    return doc.toString();
  }

  /** The file and line of the key. */
  static String place(Definition definition) {
    Origin origin = definition.entry().origin();
    return code(origin.source().shortName() + ":" + origin.keyPlace().line());
  }

  private static String quote(Template text) {
    return '"' + escape(text.source()).replace("\n", "<br>") + '"';
  }

  static String code(String text) {
    String escaped = escape(text).replace('\n', ' ');
    return escaped.isBlank() ? '"' + escaped + '"' : "<code>" + escaped + "</code>";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    int at = 0;
    for (int count = 0; at < text.length() && count < MAX_TEXT; count++) {
      int point = text.codePointAt(at);
      escape(point, escaped);
      at += Character.charCount(point);
    }
    return escaped.append(at < text.length() ? "..." : "").toString();
  }

  private static void escape(int point, StringBuilder escaped) {
    switch (point) {
      case '&' -> escaped.append("&amp;");
      case '<' -> escaped.append("&lt;");
      case '>' -> escaped.append("&gt;");
      case '@', '*', '\\' -> escaped.append("&#").append(point).append(';');
      case '\n' -> escaped.append('\n');
      default -> {
        if (point >= ' ' && point <= '~') {
          escaped.append((char) point);
        } else if (Character.isISOControl(point) || !Character.isDefined(point)) {
          escaped.append(' ');
        } else {
          escaped.append("&#").append(point).append(';');
        }
      }
    }
  }
}
