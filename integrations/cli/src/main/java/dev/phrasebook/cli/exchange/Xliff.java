package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.exchange.XliffContent.Unreadable;
import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes XLIFF 1.2, which every tool takes, and reads 1.2 and 2. */
final class Xliff implements Exchange {
  /** Precedes the stamp in {@code extradata}, the standard's attribute for a tool's own data. */
  private static final String STAMP = "phrasebook:";

  private static final String NEEDS_REVIEW = "needs-review-translation";

  @Override
  public String write(Handout handout) {
    StringBuilder xml =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
              <file original="phrasebook" datatype="plaintext" source-language="%s" target-language="%s">
                <body>
            """
                .formatted(handout.source(), handout.target()));
    for (Handout.Unit unit : handout.units()) {
      String id =
          escape(unit.id()).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
      xml.append("      <trans-unit id=\"" + id + "\" resname=\"" + id + "\"")
          .append(" extradata=\"" + STAMP + unit.stamp() + "\" xml:space=\"preserve\">\n")
          .append("        <source>" + escape(unit.source()) + "</source>\n")
          .append("        <target" + state(unit) + ">" + escape(unit.target()) + "</target>\n")
          .append(unit.note().isEmpty() ? "" : "        <note>" + escape(unit.note()) + "</note>\n")
          .append(previousVersion(unit))
          .append("      </trans-unit>\n");
    }
    return xml.append("    </body>\n  </file>\n</xliff>\n").toString();
  }

  /** An empty target gets none: an editor that left it there would have its work skipped. */
  private static String state(Handout.Unit unit) {
    String state = unit.mark() == Handout.Mark.NONE ? "translated" : NEEDS_REVIEW;
    return unit.target().isEmpty() ? "" : " state=\"" + state + "\"";
  }

  private static String previousVersion(Handout.Unit unit) {
    return unit.earlierSource().isEmpty()
        ? ""
        : """
                  <alt-trans alttranstype="previous-version">
                    <source>%s</source>
                    <target>%s</target>
                  </alt-trans>
          """
            .formatted(escape(unit.earlierSource()), escape(unit.target()));
  }

  /** XML has no way to write most control characters. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;")
        .replaceAll("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]", "\uFFFD");
  }

  @Override
  public Delivery read(InputFile file) throws IOException {
    XmlElement root = XmlElement.parse(file);
    if (!root.name().equals("xliff") || root.children("file").isEmpty()) {
      throw new IOException(
          file.name() + " is XML, but has no <xliff> with a <file>. Export it as XLIFF 1.2 or 2.");
    }
    List<XliffUnit> units = units(root).toList();
    List<Delivery.ReturnedText> texts = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (XliffUnit unit : units) {
      Delivery.ReturnedText text = text(unit);
      reasonToSkip(unit, text)
          .ifPresentOrElse(reason -> skipped.add(unit.id() + " " + reason), () -> texts.add(text));
    }
    List<String> sources = languages(root, "srcLang", "source-language");
    return new Delivery(
        Delivery.tag(language(file, root, units)),
        sources.size() == 1 ? Delivery.tag(sources.get(0)) : null,
        texts,
        skipped);
  }

  private static Stream<XliffUnit> units(XmlElement parent) {
    return parent.children("file", "body", "group", "trans-unit", "unit").stream()
        .flatMap(
            child ->
                switch (child.name()) {
                  case "trans-unit" -> Stream.of(new Xliff1Unit(child));
                  case "unit" -> Stream.of(new Xliff2Unit(child));
                  default -> units(child);
                });
  }

  /** Returns the target language that the file names, else that its targets name, else empty. */
  private static String language(InputFile file, XmlElement root, List<XliffUnit> units)
      throws IOException {
    List<String> languages = languages(root, "trgLang", "target-language");
    if (languages.isEmpty()) {
      languages =
          distinct(
              units.stream()
                  .flatMap(unit -> unit.element().child("target").stream())
                  .map(target -> target.attribute("xml:lang")));
    }
    if (languages.size() > 1) {
      throw new IOException(
          file.name()
              + " has the target languages "
              + String.join(", ", languages)
              + ". Export one file for each.");
    }
    return languages.isEmpty() ? "" : languages.get(0);
  }

  /** XLIFF 2 names a language on the root, and XLIFF 1.2 on each file. */
  private static List<String> languages(XmlElement root, String... attributes) {
    return distinct(
        Stream.concat(Stream.of(root), root.children("file").stream())
            .map(each -> each.attribute(attributes)));
  }

  private static List<String> distinct(Stream<String> languages) {
    return languages
        .map(name -> name.strip().replace('_', '-').toLowerCase(Locale.ROOT))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static Optional<String> reasonToSkip(XliffUnit unit, Delivery.ReturnedText text) {
    if (unit.element().inherited("translate").equals("no")) {
      return Optional.of("is marked translate=\"no\".");
    }
    if (unit.isUntranslated()) {
      return Optional.empty();
    }
    String state = unit.element().child("target").map(each -> each.attribute("state")).orElse("");
    if (state.equals(NEEDS_REVIEW) && text.stamp().equals(Handout.stamp(text.value()))) {
      return Optional.of("came back as it went, and still needs review.");
    }
    return unit.lacksSegment()
        ? Optional.of("is half translated: a segment is empty.")
        : unit.unfinishedMark().map(mark -> "is marked unfinished, by " + mark + ".");
  }

  private static Delivery.ReturnedText text(XliffUnit unit) {
    String extra = unit.element().attribute("extradata");
    String stamp = extra.startsWith(STAMP) ? extra.substring(STAMP.length()) : "";
    try {
      XliffUnit.Texts texts = unit.decode();
      // What lies between empty segments is no translation, but a lone space may be one.
      boolean isEmpty =
          unit.isUntranslated() && (unit.lacksSegment() || unit.unfinishedMark().isPresent());
      return new Delivery.ReturnedText(
          unit.id(), isEmpty ? "" : texts.target(), texts.source(), stamp, "");
    } catch (Unreadable e) {
      String damage = unit.isUntranslated() ? "" : String.valueOf(e.getMessage());
      return new Delivery.ReturnedText(unit.id(), "", null, stamp, damage);
    }
  }
}
