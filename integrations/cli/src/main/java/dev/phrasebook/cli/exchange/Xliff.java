package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** XLIFF 1.2. */
final class Xliff implements Exchange {
  private static final Pattern ENCODING =
      Pattern.compile("\\A<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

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
      String id = escape(unit.id()).replace("\"", "&quot;");
      xml.append(
              "      <trans-unit id=\""
                  + id
                  + "\" resname=\""
                  + id
                  + "\" xml:space=\"preserve\">\n")
          .append("        <source>" + escape(unit.source()) + "</source>\n")
          .append(
              "        <target state=\""
                  + (unit.target().isEmpty() ? "needs-translation" : "translated")
                  + "\">"
                  + escape(unit.target())
                  + "</target>\n")
          .append(unit.note().isEmpty() ? "" : "        <note>" + escape(unit.note()) + "</note>\n")
          .append("      </trans-unit>\n");
    }
    return xml.append("    </body>\n  </file>\n</xliff>\n").toString();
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
    Element root = parse(file);
    List<String> languages =
        elements(root.getElementsByTagNameNS("*", "file"))
            .map(each -> each.getAttribute("target-language"))
            .distinct()
            .toList();
    if (!root.getLocalName().equals("xliff")
        || root.getAttribute("version").startsWith("2")
        || languages.size() != 1) {
      throw new IOException(
          file.name() + " is not XLIFF 1.2 with one target language. Export it in that form.");
    }
    List<Delivery.Text> texts = new ArrayList<>();
    for (Element unit : elements(root.getElementsByTagNameNS("*", "trans-unit")).toList()) {
      String id = unit.getAttribute(unit.hasAttribute("resname") ? "resname" : "id");
      child(unit, "target")
          .filter(target -> !isCopyOfSource(target, unit))
          .ifPresent(target -> texts.add(read(id, target)));
    }
    return new Delivery(Delivery.tag(languages.get(0)), texts, List.of());
  }

  /** Translation services fill an untranslated target with its source. */
  private static boolean isCopyOfSource(Element target, Element unit) {
    return Set.of("new", "needs-translation").contains(target.getAttribute("state"))
        && child(unit, "source")
            .filter(source -> source.getTextContent().equals(target.getTextContent()))
            .isPresent();
  }

  private static Delivery.Text read(String id, Element target) {
    for (Element inline : elements(target.getElementsByTagNameNS("*", "*")).toList()) {
      if (!Set.of("mrk", "ph", "bpt", "ept", "it").contains(inline.getLocalName())
          && !inline.hasAttribute("equiv-text")) {
        return new Delivery.Text(
            id,
            "",
            "has the XML element <"
                + inline.getTagName()
                + "> in its target. Write markup as text, with &lt; for <.");
      }
      if (!inline.hasChildNodes()) {
        inline.setTextContent(inline.getAttribute("equiv-text"));
      }
    }
    return new Delivery.Text(id, target.getTextContent());
  }

  private static Optional<Element> child(Element parent, String name) {
    return elements(parent.getChildNodes())
        .filter(child -> child.getLocalName().equals(name))
        .findFirst();
  }

  private static Stream<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }

  /** Without a DOCTYPE there are no entities, external or not. */
  private static Element parse(InputFile file) throws IOException {
    String text = file.textAsDeclared(ENCODING);
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
    } catch (SAXParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw file.error(
          e.getLineNumber(),
          cause.contains("DOCTYPE")
              ? "A DOCTYPE is not read, since it could pull in other files. Delete it."
              : "This is not valid XML. " + cause);
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new IOException(file.name() + " cannot be read as XML: " + e.getMessage(), e);
    }
  }
}
