package dev.phrasebook.code.write;

import static java.util.regex.Matcher.quoteReplacement;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Origin;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts users' text in Javadoc, where it must stay text. */
public final class Javadoc {
  private static final int MAX_TEXT = 400;
  private static final int MAX_FORMS = 15;

  private static final Pattern LINE_WITH_REFERENCE = Pattern.compile("(?m)^ *+\\* .*&#.*");
  private static final Pattern REFERENCE = Pattern.compile("&#(\\d+);");

  /**
   * Letters, marks, numbers, punctuation and symbols, except ASCII, which may be syntax, and those
   * that show nothing: fillers, variation selectors, the grapheme joiner and the blank of Braille.
   */
  private static final Pattern VISIBLE =
      Pattern.compile(
          "[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}&&[^\\p{ASCII}\\x{34F}\\x{115F}\\x{1160}\\x{17B4}\\x{17B5}"
              + "\\x{180B}-\\x{180F}\\x{2800}\\x{3164}\\x{FE00}-\\x{FE0F}\\x{FFA0}\\x{E0100}-\\x{E01EF}]]");

  private Javadoc() {}

  /**
   * Returns a generated source with visible characters in place of the numeric references in its
   * Javadoc. The result needs UTF-8, so the cache holds the source from before this step.
   */
  public static String readable(String source) {
    return LINE_WITH_REFERENCE
        .matcher(source)
        .replaceAll(
            line -> quoteReplacement(REFERENCE.matcher(line.group()).replaceAll(Javadoc::resolve)));
  }

  private static String resolve(MatchResult reference) {
    String character = Character.toString(Integer.parseInt(reference.group(1)));
    return VISIBLE.matcher(character).matches() ? character : reference.group();
  }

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
          .map(form -> "<br>" + code(form.getKey()) + ": " + quote(form.getValue()) + "\n")
          .forEach(doc::append);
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
    text.codePoints().limit(MAX_TEXT).forEach(point -> escape(point, escaped));
    return escaped.append(text.codePointCount(0, text.length()) > MAX_TEXT ? "..." : "").toString();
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
