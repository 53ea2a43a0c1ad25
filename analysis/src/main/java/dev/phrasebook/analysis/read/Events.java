package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.scanner.Scanner;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.ScalarToken;
import org.yaml.snakeyaml.tokens.Token;

/**
 * Wraps SnakeYAML's parser, and turns its errors into advice. No object is ever made from a tag.
 */
final class Events {
  /** The backslash of {@code \/}. An escaped backslash is matched first, to be kept. */
  private static final Pattern SLASH_ESCAPE = Pattern.compile("(\\\\\\\\)|\\\\(?=/)");

  private final Source source;
  private final boolean json;
  private final TextCursor cursor;
  private final Parser parser;

  Events(Source source, boolean json) {
    this.source = source;
    this.json = json;
    cursor = new TextCursor(source.text(), json);
    parser = new ParserImpl(cursor, new LoaderOptions());
  }

  Event next() throws UnreadableFile {
    try {
      Event event = parser.getEvent();
      return event instanceof ScalarEvent scalar && mayEscapeSlash(scalar)
          ? withSlashes(scalar)
          : event;
    } catch (MarkedYAMLException e) {
      throw SyntaxAdvice.explain(source, json, e);
    } catch (YAMLException | IllegalArgumentException e) { // The latter for an escape past Unicode.
      throw new UnreadableFile(
          Check.SYNTAX,
          source,
          cursor.getIndex(),
          "The text here cannot be read: " + e.getMessage() + ".");
    }
  }

  private static boolean mayEscapeSlash(ScalarEvent scalar) {
    return scalar.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED
        && scalar.getValue().contains("\\/");
  }

  /**
   * JSON and Ruby's YAML have the escape {@code \/}, and PHP's exporters write it in every URL.
   * SnakeYAML lacks it, and its table of escapes is static and may be the application's too. So the
   * cursor passes the escape off as text, and the scalar is scanned again with plain slashes: its
   * value alone cannot tell {@code \/} from {@code \\/}.
   */
  private ScalarEvent withSlashes(ScalarEvent scalar) {
    String quoted = cursor.quotedBefore(scalar.getEndMark().getIndex());
    String plainSlashes = SLASH_ESCAPE.matcher(quoted).replaceAll("$1");
    Scanner scanner = new ScannerImpl(new TextCursor(plainSlashes, json), new LoaderOptions());
    while (!scanner.checkToken(Token.ID.Scalar)) {
      scanner.getToken();
    }
    return new ScalarEvent(
        scalar.getAnchor(),
        scalar.getTag(),
        scalar.getImplicit(),
        ((ScalarToken) scanner.getToken()).getValue(),
        scalar.getStartMark(),
        scalar.getEndMark(),
        scalar.getScalarStyle());
  }
}
