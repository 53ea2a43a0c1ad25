package dev.phrasebook.analysis.read;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.rule.Check;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.scanner.ScannerImpl;

/** SnakeYAML's parser, with its failures put as advice. No object is ever made from a tag. */
final class Events {
  static {
    // JSON and Ruby's YAML both have this escape, and PHP's exporters write it in every URL.
    ScannerImpl.ESCAPE_REPLACEMENTS.putIfAbsent('/', "/");
  }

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
      return parser.getEvent();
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
}
