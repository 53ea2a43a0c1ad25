package dev.phrasebook.cli.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.cli.io.InputFile;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a document. Attributes that are absent read as empty. */
record XmlElement(Element dom) {
  /** Returns a file's root. Without a DOCTYPE there are no entities, external or not. */
  static XmlElement parse(InputFile file) throws IOException {
    String text = file.text(ISO_8859_1); // Refuses what is no text in any encoding.
    // An editor that saves with a byte-order mark leaves the declaration as it was.
    InputSource input =
        file.rough().isMarked()
            ? new InputSource(new StringReader(text))
            : new InputSource(file.stream());
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      factory.setIgnoringComments(true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      Document document = builder.parse(input);
      if (document.getXmlEncoding() != null) {
        // In a code page, the parser replaces bad bytes without a word.
        file.text(Charset.forName(document.getXmlEncoding()));
      }
      return new XmlElement(document.getDocumentElement());
    } catch (UnsupportedEncodingException | UnsupportedCharsetException e) {
      throw new IOException(
          file.name() + " declares the unknown encoding " + e.getMessage() + ". Save it as UTF-8.",
          e);
    } catch (SAXParseException e) {
      if (e.getException() instanceof CharConversionException) {
        file.text(); // Fails with the bad byte's line, which the parser does not know.
      }
      String cause = String.valueOf(e.getMessage());
      throw file.error(
          e.getLineNumber(),
          cause.contains("DOCTYPE")
              ? "A DOCTYPE is not read, since it could pull in other files. Delete it."
              : "This is not valid XML. " + cause);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(file.name() + " cannot be read as XML: " + e.getMessage(), e);
    }
  }

  String name() {
    return dom.getLocalName();
  }

  boolean hasNamespaceOf(XmlElement other) {
    return Objects.equals(dom.getNamespaceURI(), other.dom.getNamespaceURI());
  }

  /** Returns the value of the first of some attributes that has one. */
  String attribute(String... names) {
    return Stream.of(names)
        .map(dom::getAttribute)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Returns an attribute in a tool's own namespace, whatever its prefix. */
  String extension(String name) {
    NamedNodeMap all = dom.getAttributes();
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .filter(each -> each.getNamespaceURI() != null && name.equals(each.getLocalName()))
        .map(Node::getNodeValue)
        .findFirst()
        .orElse("");
  }

  /** Returns an attribute of this element, or of the nearest one around it that has it. */
  String inherited(String name) {
    return !dom.hasAttribute(name) && dom.getParentNode() instanceof Element parent
        ? new XmlElement(parent).inherited(name)
        : attribute(name);
  }

  List<Node> nodes() {
    List<Node> nodes = new ArrayList<>();
    for (Node node = dom.getFirstChild(); node != null; node = node.getNextSibling()) {
      nodes.add(node);
    }
    return nodes;
  }

  Stream<XmlElement> children() {
    return nodes().stream()
        .filter(Element.class::isInstance)
        .map(node -> new XmlElement((Element) node));
  }

  /** Returns the children of some names in this element's namespace. */
  List<XmlElement> children(String... names) {
    return children()
        .filter(child -> child.hasNamespaceOf(this) && List.of(names).contains(child.name()))
        .toList();
  }

  Optional<XmlElement> child(String name) {
    return children(name).stream().findFirst();
  }

  Stream<XmlElement> descendants() {
    return children().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  /** The start tag, with enough to find it by. */
  @Override
  public String toString() {
    String id = attribute("id");
    return "<" + dom.getTagName() + (id.isEmpty() ? "" : " id=\"" + id + "\"") + ">";
  }
}
