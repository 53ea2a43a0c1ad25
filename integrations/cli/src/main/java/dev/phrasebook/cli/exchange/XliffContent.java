package dev.phrasebook.cli.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Turns the sources and targets of one XLIFF unit back into text. Tools put inline codes in the
 * place of placeholders and tags, and often say only in the source what a code stands for.
 */
final class XliffContent {
  /** Why a unit is refused, as the rest of a sentence that starts with its id. */
  static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(String reason) {
      super(reason);
    }
  }

  /** A pair may be one element in the source and two in the target, so codes match by role. */
  private enum Role {
    ALONE,
    OPENING,
    CLOSING
  }

  /**
   * An inline code, or one end of a pair.
   *
   * @param original the characters that it replaced, or empty
   * @param equivalent what a tool shows in its place, or empty
   */
  private record Code(Role role, String id, String original, String equivalent) {
    String text() {
      return original.isEmpty() ? equivalent : original;
    }
  }

  /** memoQ wraps what it protects in a tag of its own. */
  private static final Pattern MEMOQ_TAG = Pattern.compile("</?mq:[\\w-]+[\\s/>]");

  private static final Pattern MEMOQ_VALUE = Pattern.compile("\\sval=\"([^\"]*)\"");
  private static final Pattern INDENTED_BREAK =
      Pattern.compile("(?:(?<![ \t])[ \t]++|(?<![ \t\n]))\n++[ \t]\\s*+");

  private final XmlElement unit;
  private final Map<String, XmlElement> originalData = new HashMap<>();
  private final List<Code> sourceCodes = new ArrayList<>();

  XliffContent(XmlElement unit) {
    this.unit = unit;
    for (XmlElement all : unit.children("originalData")) {
      all.children("data").forEach(data -> originalData.put(data.attribute("id"), data));
    }
  }

  /** Decodes a source, and remembers its codes for the targets. */
  String source(XmlElement source) throws Unreadable {
    return decode(source, true);
  }

  String target(XmlElement target) throws Unreadable {
    return decode(target, false);
  }

  /** Whether an element has neither text nor a code, once tracked deletions are made. */
  static boolean isBlank(XmlElement element) {
    return isDeletion(element)
        || (element.nodes().stream()
                .noneMatch(node -> node instanceof Text text && !text.getData().isBlank())
            && element
                .children()
                .allMatch(
                    child -> Set.of("mrk", "sm", "em").contains(child.name()) && isBlank(child)));
  }

  /** Trados has the types x-sdl-deleted and x-sdl-feedback-deleted; memoQ has an attribute. */
  private static boolean isDeletion(XmlElement marker) {
    return marker.attribute("mtype", "type").endsWith("deleted")
        || marker.extension("tctype").equals("del");
  }

  private String decode(XmlElement parent, boolean inSource) throws Unreadable {
    StringBuilder text = new StringBuilder();
    for (Node node : parent.nodes()) {
      if (node instanceof Element element) {
        text.append(inline(new XmlElement(element), inSource));
      } else if (node instanceof Text characters) {
        text.append(withoutLayout(characters, parent));
      }
    }
    return text.toString();
  }

  /**
   * Without {@code xml:space="preserve"} a tool may indent. Other white space is kept, since tools
   * also drop the attribute and leave the text alone.
   */
  private static String withoutLayout(Text node, XmlElement parent) {
    String text = node.getData();
    boolean isProse =
        Set.of("source", "seg-source", "target", "mrk", "g", "pc").contains(parent.name());
    if (!isProse
        || node.getNodeType() == Node.CDATA_SECTION_NODE
        || parent.inherited("xml:space").equals("preserve")) {
      return text;
    }
    if (node.getPreviousSibling() == null) {
      text = text.replaceFirst("\\A[ \t]*+\n\\s*", "");
    }
    boolean isLast = node.getNextSibling() == null;
    if (isLast && parent.dom().getTextContent().startsWith("\n") && text.endsWith("\n")) {
      text = text.substring(0, text.length() - 1);
    }
    int length = text.length();
    return INDENTED_BREAK.matcher(text).replaceAll(gap -> isLast && gap.end() == length ? "" : " ");
  }

  private String inline(XmlElement element, boolean inSource) throws Unreadable {
    return switch (element.hasNamespaceOf(unit) ? element.name() : "") {
      case "mrk" -> isDeletion(element) ? "" : decode(element, inSource);
      case "sub" -> decode(element, inSource);
      case "sm", "em" -> {
        if (isDeletion(element)) {
          throw new Unreadable(
              "has a tracked change at " + element + ". Accept or reject it, and export again.");
        }
        yield "";
      }
      case "cp" -> codePoint(element);
      case "x", "ph", "it" -> code(element, Role.ALONE, "", inSource);
      case "bx", "bpt", "sc" -> code(element, Role.OPENING, "", inSource);
      case "ex", "ept", "ec" -> code(element, Role.CLOSING, "", inSource);
      case "g", "pc" ->
          code(element, Role.OPENING, "Start", inSource)
              + decode(element, inSource)
              + code(element, Role.CLOSING, "End", inSource);
      default ->
          throw new Unreadable(
              "has the XML element <"
                  + element.dom().getTagName()
                  + "> in its "
                  + (inSource ? "source" : "target")
                  + ". Write markup as text, with &lt; for <.");
    };
  }

  /** The suffix is that of the attributes for one end of an element that spans text. */
  private String code(XmlElement element, Role role, String suffix, boolean inSource)
      throws Unreadable {
    if (!element.attribute("subFlows" + suffix).isEmpty()) {
      throw new Unreadable(
          "has the inline code "
              + element
              + ", whose text is in another unit. Export it with markup as plain text.");
    }
    Code code =
        new Code(
            role,
            element.attribute("startRef", "id", "rid"),
            original(element, suffix, inSource),
            suffix.isEmpty()
                ? element.attribute("equiv-text", "equiv", "disp")
                : element.attribute("equiv" + suffix, "disp" + suffix));
    String text =
        !code.original().isEmpty() || (inSource && !code.text().isEmpty())
            ? code.text()
            : counterpart(code, element.attribute("copyOf")).orElse(code).text();
    if (text.isEmpty()) {
      throw new Unreadable(
          "has the inline code "
              + element
              + ", and the file does not say what it stands for."
              + " Export it with placeholders and markup as plain text.");
    }
    if (inSource) {
      sourceCodes.add(new Code(role, code.id(), text, code.equivalent()));
    }
    return text;
  }

  /** Some tools number a target's codes afresh, so an equal equivalent counts before an id. */
  private Optional<Code> counterpart(Code code, String copyOf) {
    String id = copyOf.isEmpty() ? code.id() : copyOf;
    List<Code> sameRole = sourceCodes.stream().filter(each -> each.role() == code.role()).toList();
    List<Code> alike =
        sameRole.stream()
            .filter(each -> !code.equivalent().isEmpty())
            .filter(each -> each.equivalent().equals(code.equivalent()))
            .toList();
    List<Code> candidates = alike.isEmpty() ? sameRole : alike;
    List<Code> sameId = candidates.stream().filter(each -> each.id().equals(id)).toList();
    List<Code> best = sameId.isEmpty() ? alike : sameId;
    return best.stream().map(Code::text).distinct().count() == 1
        ? Optional.of(best.get(0))
        : Optional.empty();
  }

  private String original(XmlElement code, String suffix, boolean inSource) throws Unreadable {
    XmlElement data = originalData.get(code.attribute("dataRef" + suffix));
    if (data == null && !suffix.isEmpty()) {
      return "";
    }
    if (data != null && data.children().anyMatch(child -> !child.name().equals("cp"))) {
      throw new Unreadable("has an element other than <cp> in " + data + ". Export it again.");
    }
    String text = decode(data == null ? code : data, inSource);
    if (MEMOQ_TAG.matcher(text).lookingAt()) {
      Matcher value = MEMOQ_VALUE.matcher(text);
      return value.find() ? unescape(value.group(1)) : "";
    }
    return text.equals("{}") ? "" : text; // memoQ's stand-in for formatting.
  }

  private static String unescape(String attribute) {
    return attribute
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&amp;", "&");
  }

  private static String codePoint(XmlElement element) throws Unreadable {
    String hex = element.attribute("hex");
    return Stream.of(hex)
        .filter(digits -> digits.matches("\\p{XDigit}{1,6}"))
        .map(digits -> Integer.parseInt(digits, 16))
        .filter(Character::isValidCodePoint)
        .filter(point -> Character.getType(point) != Character.SURROGATE)
        .map(Character::toString)
        .findFirst()
        .orElseThrow(
            () ->
                new Unreadable("has <cp hex=\"" + hex + "\">, which is no character. Delete it."));
  }
}
