package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.gettext.PoEntry;
import dev.phrasebook.cli.gettext.PoFile;
import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * gettext PO, with the unit's id as the context. Each plural form is an entry of its own, because
 * gettext's indexes have no room for {@code zero} or for fractions.
 */
final class Po implements Exchange {
  /** gettext refuses an entry whose texts differ in these. */
  private static final Pattern EDGES = Pattern.compile("(\n*+)((?:\n*+[^\n]++)*+)(\n*+)");

  private static final String STAMP = "phrasebook-stamp: ";

  @Override
  public String write(Handout handout) {
    String header =
        """
        Project-Id-Version: phrasebook
        PO-Revision-Date:\s
        Last-Translator:\s
        Language-Team:\s
        Language: %s
        MIME-Version: 1.0
        Content-Type: text/plain; charset=UTF-8
        Content-Transfer-Encoding: 8bit
        X-Source-Language: %s
        """
            .formatted(handout.target().toString().replace('-', '_'), handout.source());
    StringBuilder po = new StringBuilder("msgid \"\"\nmsgstr " + PoFile.quote(header) + "\n");
    for (Handout.Unit unit : handout.units()) {
      po.append('\n');
      unit.note().lines().forEach(line -> po.append("#. ").append(line).append('\n'));
      po.append("#. " + STAMP + unit.stamp() + "\n");
      if (unit.mark() != Handout.Mark.NONE && !unit.target().isEmpty()) {
        po.append("#, fuzzy\n").append(previous(unit));
      }
      String source = edges(unit.source()).group(2);
      po.append("msgctxt " + PoFile.quote(unit.id()) + "\n")
          .append("msgid " + PoFile.quote(source.isEmpty() ? " " : source) + "\n")
          .append("msgstr " + PoFile.quote(edges(unit.target()).group(2)) + "\n");
    }
    return po.toString();
  }

  /** Editors show how the source differs from this. */
  private static String previous(Handout.Unit unit) {
    String earlier = edges(unit.earlierSource()).group(2);
    String entry = "msgctxt " + PoFile.quote(unit.id()) + "\nmsgid " + PoFile.quote(earlier) + "\n";
    return earlier.isEmpty() ? "" : entry.replaceAll("(?md)^", "#| ");
  }

  @Override
  public String restore(String text, Handout.Unit unit) {
    Matcher model = edges(unit.target().isEmpty() ? unit.source() : unit.target());
    return model.group(1) + edges(text).group(2) + model.group(3);
  }

  private static Matcher edges(String text) {
    Matcher edges = EDGES.matcher(text);
    edges.matches();
    return edges;
  }

  @Override
  public Delivery read(InputFile file) throws IOException {
    PoFile po = PoFile.read(file);
    List<Delivery.ReturnedText> texts = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (PoEntry entry : po.entries()) {
      if (entry.obsolete() || entry.fuzzy()) {
        skipped.add(entry.context() + " is marked " + (entry.obsolete() ? "obsolete." : "fuzzy."));
      } else if (entry.context().isEmpty() || entry.plural() != null) {
        throw file.error(
            entry.line(),
            "This entry is not from an export, which has the key as msgctxt. To move in from gettext, use convert.");
      } else {
        texts.add(
            new Delivery.ReturnedText(
                entry.context(), entry.texts().get(0), entry.id(), stamp(entry), ""));
      }
    }
    return new Delivery(
        Delivery.tag(po.field("Language")),
        Delivery.tag(po.field("X-Source-Language")),
        texts,
        skipped);
  }

  private static String stamp(PoEntry entry) {
    return entry.comments().stream()
        .filter(comment -> comment.matches(STAMP + "[0-9a-f]{8}"))
        .map(comment -> comment.substring(STAMP.length()))
        .reduce("", (earlier, last) -> last);
  }
}
