package dev.phrasebook.spring.locale;

import static java.util.Comparator.comparingInt;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.catalina.Globals;
import org.apache.catalina.WebResourceRoot;
import org.springframework.util.ClassUtils;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The URL patterns by which a container chooses a request's servlet, filters and constraints. */
record Mappings(List<Mapping> servlets, List<Mapping> filters, List<Mapping> constraints) {
  /** A pattern as the servlet specification defines it, and what it belongs to. */
  record Mapping(String owner, String pattern) {
    boolean matches(String path) {
      if (pattern.endsWith("/*")) {
        return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
      }
      return pattern.startsWith("*.")
          ? path.endsWith(pattern.substring(1))
          : path.equals(pattern.isEmpty() ? "/" : pattern);
    }

    /** An exact path wins over the longest folder, and that over an extension. */
    int precedence() {
      return pattern.endsWith("/*")
          ? pattern.length()
          : pattern.startsWith("*.") ? 0 : Integer.MAX_VALUE;
    }

    String describe() {
      return owner + " at '" + pattern + "'";
    }
  }

  static Mappings of(ServletContext context) {
    return new Mappings(
        context.getServletRegistrations().values().stream()
            .flatMap(it -> mappings("the servlet " + it.getName(), it.getMappings()))
            // The default servlet gets what no other does.
            .filter(mapping -> !mapping.pattern().equals("/"))
            .toList(),
        context.getFilterRegistrations().values().stream()
            .flatMap(it -> mappings("the filter " + it.getName(), it.getUrlPatternMappings()))
            .toList(),
        mappings("the security constraint", constraintPatterns(context)).toList());
  }

  /** Names what would treat the plain path otherwise than the prefixed one was treated. */
  Optional<String> difference(String prefixed, String plain) {
    if (plain.matches("(?is)/(WEB|META)-INF(/.*)?")) {
      return Optional.of("WEB-INF or META-INF");
    }
    Optional<Mapping> servlet = servlet(plain);
    if (!servlet.equals(servlet(prefixed))) {
      return servlet.or(() -> servlet(prefixed)).map(Mapping::describe);
    }
    // Only the best match among constraints applies, so one more can also mean less protection.
    return Stream.concat(
            filters.stream().filter(it -> it.matches(plain) && !it.matches(prefixed)),
            constraints.stream().filter(it -> it.matches(plain) != it.matches(prefixed)))
        .findFirst()
        .map(Mapping::describe);
  }

  private Optional<Mapping> servlet(String path) {
    return servlets.stream().filter(it -> it.matches(path)).max(comparingInt(Mapping::precedence));
  }

  private static Stream<Mapping> mappings(String owner, Collection<String> patterns) {
    return patterns.stream().map(pattern -> new Mapping(owner, pattern));
  }

  /** The servlet API does not list constraints. Tomcat does; elsewhere there is the descriptor. */
  private static List<String> constraintPatterns(ServletContext context) {
    return ClassUtils.isPresent(
            "org.apache.catalina.WebResourceRoot", Mappings.class.getClassLoader())
        ? Tomcat.constraintPatterns(context).orElseGet(() -> declaredPatterns(context))
        : declaredPatterns(context);
  }

  private static List<String> declaredPatterns(ServletContext context) {
    try (InputStream descriptor = context.getResourceAsStream("/WEB-INF/web.xml")) {
      if (descriptor == null) {
        return List.of();
      }
      DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
      parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      NodeList nodes =
          parsers.newDocumentBuilder().parse(descriptor).getElementsByTagNameNS("*", "url-pattern");
      List<String> patterns = new ArrayList<>();
      for (int i = 0; i < nodes.getLength(); i++) {
        Node node = nodes.item(i);
        if ("web-resource-collection".equals(node.getParentNode().getLocalName())) {
          patterns.add(node.getTextContent().strip());
        }
      }
      return patterns;
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("Cannot read the security constraints in web.xml.", e);
    }
  }

  /** Apart, so that it is loaded only where Tomcat's classes are. */
  private static final class Tomcat {
    static Optional<List<String>> constraintPatterns(ServletContext context) {
      return context.getAttribute(Globals.RESOURCES_ATTR) instanceof WebResourceRoot root
          ? Optional.of(
              Stream.of(root.getContext().findConstraints())
                  .flatMap(constraint -> Stream.of(constraint.findCollections()))
                  .flatMap(collection -> Stream.of(collection.findPatterns()))
                  .toList())
          : Optional.empty();
    }
  }
}
