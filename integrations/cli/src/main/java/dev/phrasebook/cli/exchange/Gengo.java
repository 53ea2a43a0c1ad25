package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.message.TemplateParser;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Plain text, in which Gengo's translators leave alone whatever stands in triple brackets. They
 * write over each text, so an untranslated one is given in the source language.
 */
final class Gengo implements Exchange {
  private static final Pattern MARKER =
      Pattern.compile("(?s)\\[\\[\\[(language|key|source|stamp|note): (.*)]]]");
  private static final Pattern PROTECTED =
      Pattern.compile("\\[\\[\\[\\s*+(?:U\\+(\\p{XDigit}{4})|(%[^\\[\\]\\s]++))\\s*+]]]");

  /**
   * What needs protection: placeholders, space at either end of a text or a line, and runs of
   * brackets.
   */
  private static final Pattern FRAGILE =
      Pattern.compile("(\\x00++)|\\A\\s|[ \t](?=\n)|\\s\\z|\r|\\[(?=\\[\\[)|](?=]])");

  @Override
  public String write(Handout handout) {
    StringBuilder text = new StringBuilder(marker("language", handout.target().toString()));
    for (Handout.Unit unit : handout.units()) {
      text.append('\n')
          .append(marker("key", unit.id()))
          .append(marker("stamp", unit.stamp() + "/" + seal(unit.source())))
          .append(marker("source", unit.source()))
          .append(unit.note().isEmpty() ? "" : marker("note", unit.note()))
          .append(protect(unit.target().isEmpty() ? unit.source() : unit.target()))
          .append('\n');
    }
    return text.toString();
  }

  @Override
  public boolean fillsGapsWithSource() {
    return true;
  }

  /**
   * A checksum of a source's letters and digits. Search and replace changes the source line with
   * the text below it, and then the line no longer says what was handed out.
   */
  private static String seal(String source) {
    return Handout.stamp(
        Normalizer.normalize(source, Normalizer.Form.NFC).replaceAll("[^\\p{L}\\p{N}]", ""));
  }

  private static String marker(String name, String value) {
    return "[[[" + name + ": " + value.replaceAll("\\R", " ").replace("]]]", "] ] ]") + "]]]\n";
  }

  private static String protect(String text) {
    return FRAGILE
        .matcher(TemplateParser.withoutTokens(text.replace('\0', '\uFFFD')))
        .replaceAll(
            part -> {
              String original = text.substring(part.start(), part.end());
              return Matcher.quoteReplacement(
                  "[[["
                      + (part.group(1) != null
                          ? original
                          : "U+%04X".formatted((int) original.charAt(0)))
                      + "]]]");
            });
  }

  @Override
  public Delivery read(InputFile file) throws IOException {
    String language = "";
    List<Block> blocks = new ArrayList<>();
    Block block = new Block("");
    for (String line : file.text().lines().toList()) {
      Matcher marker = MARKER.matcher(line.replace('\u00a0', ' ').strip());
      if (!marker.matches()) {
        block.body.append(line.replaceFirst("(?<![ \t])[ \t]++$", "")).append('\n');
      } else if (marker.group(1).equals("key")) {
        block = new Block(marker.group(2));
        blocks.add(block);
      } else if (marker.group(1).equals("language")) {
        language = marker.group(2);
      } else if (block.markers.put(marker.group(1), marker.group(2)) != null) {
        block.swallowedNext = true;
      }
    }
    if (blocks.isEmpty() && language.isEmpty()) {
      throw new IOException(
          file.name() + " has no [[[key: ...]]] lines. They must come back as they were exported.");
    }
    return new Delivery(
        Delivery.tag(language), null, blocks.stream().map(Gengo::unprotect).toList(), List.of());
  }

  /** The lines from one key to the next. */
  private static final class Block {
    final String id;
    final Map<String, String> markers = new HashMap<>();
    final StringBuilder body = new StringBuilder();
    boolean swallowedNext;

    Block(String id) {
      this.id = id;
    }
  }

  private static Delivery.ReturnedText unprotect(Block block) {
    if (block.swallowedNext) {
      return Delivery.ReturnedText.damaged(
          block.id, "runs into the next text, whose [[[key: ...]]] line is lost. Put it back.");
    }
    String body = block.body.toString().trim();
    String rest = PROTECTED.matcher(body).replaceAll(" ");
    String text =
        PROTECTED
            .matcher(body)
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        part.group(2) != null
                            ? part.group(2)
                            : Character.toString(Integer.parseInt(part.group(1), 16))));
    String source = block.markers.get("source");
    String[] stamp = block.markers.getOrDefault("stamp", "").strip().split("/", 2);
    return new Delivery.ReturnedText(
        block.id,
        text,
        source == null || (stamp.length == 2 && !stamp[1].equals(seal(source))) ? null : source,
        stamp[0],
        rest.contains("[[[") || rest.contains("]]]")
            ? "has damaged triple brackets. Copy them from the export."
            : "");
  }
}
