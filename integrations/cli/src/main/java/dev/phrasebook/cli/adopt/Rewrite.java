package dev.phrasebook.cli.adopt;

import com.sun.source.util.TreePath;
import dev.phrasebook.cli.sources.Compilation;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A use that a typed call can replace.
 *
 * @param values one for each of the signature's parameters
 */
record Rewrite(Use use, Signature signature, Locales.Choice locale, List<TreePath> values) {
  private static final int LINE_WIDTH = 100;
  private static final Pattern LINE_BREAK = Pattern.compile("\\R\\h*");

  /** The expressions that the typed call evaluates, in its order. */
  List<TreePath> kept() {
    return Stream.concat(Stream.ofNullable(locale.expression()), values.stream()).toList();
  }

  /**
   * Returns the typed call.
   *
   * @param chain the names of the methods down to the message, with dots between
   */
  List<Piece> code(String className, String chain, Compilation java) {
    List<Piece> code = new ArrayList<>(List.of(new Piece.ClassName(className)));
    if (!locale.code().isEmpty()) {
      code.add(new Piece.Text(".in("));
      code.addAll(locale.code());
      code.add(new Piece.Text(")"));
    }
    String methods = "." + chain.replace(".", "().") + "(";
    boolean fits = fitsItsLine(Keys.last(className) + methods, java);
    String lineBreak = fits ? "" : firstLineBreak(java);
    int lastDot = methods.lastIndexOf('.');
    code.add(
        new Piece.Text(
            values.isEmpty()
                ? methods.substring(0, lastDot) + lineBreak + methods.substring(lastDot)
                : methods + lineBreak));
    for (int i = 0; i < values.size(); i++) {
      String space = spaceBefore(values.get(i), java);
      if (i > 0) {
        code.add(new Piece.Text(!fits && space.contains("\n") ? "," + space : ", "));
      }
      code.add(new Piece.Kept(values.get(i)));
    }
    code.add(new Piece.Text(signature.isHtml() ? ").toString()" : ")"));
    return code;
  }

  /** The line may be as long as the old call's first one was. */
  private boolean fitsItsLine(String head, Compilation java) {
    String text = java.file(use.call()).text();
    int start = java.start(use.call());
    int end = java.end(use.call());
    int lineStart = text.lastIndexOf('\n', start) + 1;
    int around = start - lineStart + Lines.end(text, end) - end;
    int inner =
        kept().stream().mapToInt(each -> java.end(each) - java.start(each) + ", ".length()).sum();
    return around + head.length() + inner
        <= Math.max(LINE_WIDTH, Lines.end(text, start) - lineStart);
  }

  /** The old call's first line break before its values, with the indentation; or empty. */
  private String firstLineBreak(Compilation java) {
    int end = values.stream().mapToInt(java::start).min().orElse(java.end(use.call()));
    Matcher found =
        LINE_BREAK.matcher(java.file(use.call()).text()).region(java.start(use.call()), end);
    return found.find() ? found.group() : "";
  }

  private static String spaceBefore(TreePath value, Compilation java) {
    String text = java.file(value).text();
    int start = java.start(value);
    while (Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, java.start(value));
  }
}
