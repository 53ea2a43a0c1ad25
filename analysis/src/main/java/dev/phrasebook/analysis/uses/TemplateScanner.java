package dev.phrasebook.analysis.uses;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.message.Exposure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the expressions of one template: in its attributes, and inlined in its text. */
final class TemplateScanner {
  private static final Pattern PROTOTYPE_ONLY = Pattern.compile("<!--/\\*/|/\\*/-->");
  private static final Pattern PARSER_COMMENT = Pattern.compile("(?s)<!--/\\*.*?(?:\\*/-->|\\z)");
  private static final Pattern TEXTUAL_COMMENT = Pattern.compile("(?s)/\\*\\[-.*?(?:-]\\*/|\\z)");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<(?:!--(?<comment>.*?)(?:-->|\\z)|!\\[CDATA\\[(?<data>.*?)(?:]]>|\\z)"
              + "|/(?<close>\\p{L}[^\\s/<>]*+)|(?<open>\\p{L}[^\\s/<>]*+))");
  private static final Pattern INLINED = Pattern.compile("\\[[\\[(]");
  private static final Pattern NAMESPACE = Pattern.compile("xmlns:([\\w-]++)");

  /** An element of the textual syntax, or a comment that hides an expression from a browser. */
  private static final Pattern TEXTUAL_BREAK =
      Pattern.compile("(?<open>\\[#(?!\\{)[\\w:.-]*+)|(?<close>\\[/[\\w:.-]*+])|/\\*(?=\\[[\\[(])");

  /** The name of all textual elements: they nest strictly, and their end tags need no name. */
  private static final String TEXTUAL_ELEMENT = "#";

  private static final Set<String> VOID =
      Set.of(
          "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param",
          "source", "track", "wbr");
  private static final Set<String> CLOSED_BY_SIBLING =
      Set.of("p", "li", "dt", "dd", "tr", "td", "th", "option");
  private static final Set<String> CLOSING_A_PARAGRAPH =
      Set.of("div", "ul", "ol", "dl", "table", "form", "section", "pre", "h1", "h2", "h3", "h4");

  /** Thymeleaf reads markup in a script of another type, such as {@code text/template}. */
  private static final Pattern OTHER_TYPE =
      Pattern.compile(
          "(?i)\\stype\\s*+=\\s*+[\"']?+(?!(?:text/|application/)?(?:java|ecma)script)");

  private static final Pattern HOLDS_MARKUP =
      Pattern.compile("(?i)\\stype\\s*+=[^\\s>]*?(?:template|tmpl|html|handlebars)");

  /** The end of an expression's start that leaves a tag open, or has begun a script. */
  private static final Pattern IN_TAG =
      Pattern.compile("(?i)(?:<|&lt;)(?:script|style|\\p{L}(?:(?!&gt;)[^<>])*+$)");

  /** The attributes whose values readers see. */
  private static final Set<String> PROSE =
      Set.of("text", "utext", "title", "alt", "placeholder", "aria-label");

  /** How a text is read: not at all, for {@code [[...]]}, or for {@code [# ...]} as well. */
  private enum Inlining {
    NONE,
    EXPRESSIONS,
    TEXTUAL
  }

  /**
   * An open element.
   *
   * @param isMockUp whether its content is only for a designer, and never reaches a page
   * @param keepsOneChild whether its children after the first are such mock-ups
   */
  private record Element(String name, Inlining inlining, boolean isMockUp, boolean keepsOneChild) {
    static final Element ROOT = new Element("", Inlining.EXPRESSIONS, false, false);

    Element afterChild() {
      return keepsOneChild ? new Element(name, inlining, true, false) : this;
    }
  }

  private final List<KeyUse> uses = new ArrayList<>();
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, Integer> openByName = new HashMap<>();
  private final Set<String> declaredPrefixes;
  private final TemplateMode mode;
  private final Snippet template;

  /** The script or style sheet that is being read. */
  private @Nullable Script script;

  private TemplateScanner(Source source, TemplateMode mode) {
    this.mode = mode;
    this.script = mode == TemplateMode.CODE ? new Script() : null;
    Snippet whole = Snippet.of(source);
    this.template =
        mode == TemplateMode.MARKUP && whole.text().contains("/*")
            ? whole.replace(PROTOTYPE_ONLY, match -> "").replace(PARSER_COMMENT, match -> "")
            : whole;
    this.declaredPrefixes =
        NAMESPACE
            .matcher(template.text())
            .results()
            .map(match -> match.group(1).toLowerCase(Locale.ROOT))
            .collect(toSet());
  }

  static List<KeyUse> scan(Source source, TemplateMode mode) {
    TemplateScanner scanner = new TemplateScanner(source, mode);
    if (mode == TemplateMode.MARKUP) {
      scanner.markup();
    } else {
      scanner.textual(scanner.template);
    }
    return scanner.uses;
  }

  private void markup() {
    Matcher match = MARKUP.matcher(template.text());
    int at = 0;
    while (match.find(at)) {
      content(template.slice(at, match.start()), false);
      at = match.end();
      if (match.group("open") != null) {
        at = startTag(match.group("open").toLowerCase(Locale.ROOT), at);
      } else if (match.group("close") != null) {
        endTag(match.group("close").toLowerCase(Locale.ROOT));
      } else { // Thymeleaf inlines in an ordinary comment too, but no reader sees the result.
        String part = match.group("comment") != null ? "comment" : "data";
        content(template.slice(match.start(part), match.end(part)), part.equals("comment"));
      }
    }
    content(template.from(at), false);
  }

  /** Reads a start tag, and returns the index at which markup continues. */
  private int startTag(String name, int start) {
    String parent = current().name();
    if ((CLOSED_BY_SIBLING.contains(name) && parent.equals(name))
        || (CLOSING_A_PARAGRAPH.contains(name) && parent.equals("p"))) {
      close();
    }
    Attributes attributes = Attributes.read(template, start, '>');
    boolean isEmpty = attributes.isSelfClosing() || VOID.contains(name);
    if (isCode(name)
        && !HOLDS_MARKUP.matcher(template.text()).region(start, attributes.end()).find()) {
      script = new Script();
    }
    enter(name, attributes, isEmpty);
    if (isEmpty && isCode(name)) {
      script = null;
    }
    boolean isRawText =
        name.equals("style")
            || (name.equals("script")
                && !OTHER_TYPE.matcher(template.text()).region(start, attributes.end()).find());
    if (isEmpty || !isRawText) {
      return attributes.end();
    }
    Matcher close = Pattern.compile("(?i)</" + name).matcher(template.text());
    int end = close.find(attributes.end()) ? close.start() : template.length();
    content(template.slice(attributes.end(), end), false);
    return end;
  }

  private static boolean isCode(String element) {
    return element.equals("script") || element.equals("style");
  }

  /** Evaluates an element's attributes, and opens it unless it is empty. */
  private void enter(String name, Attributes attributes, boolean isEmpty) {
    boolean isMockUp = current().isMockUp() && attributes.value("fragment").isEmpty();
    String removal = attributes.value("remove").orElse("");
    evaluate(attributes, isMockUp || removal.equals("all"));
    if (!open.isEmpty()) {
      open.push(open.pop().afterChild());
    }
    if (isEmpty) {
      return;
    }
    openByName.merge(name, 1, Integer::sum);
    open.push(
        new Element(
            name,
            attributes.value("inline").map(TemplateScanner::inlining).orElse(current().inlining()),
            isMockUp
                || removal.equals("all")
                || removal.equals("body")
                || attributes.value("text").or(() -> attributes.value("utext")).isPresent(),
            removal.equals("all-but-first")));
  }

  private void endTag(String name) {
    if (isCode(name)) {
      script = null;
    }
    if (openByName.getOrDefault(name, 0) > 0) {
      String closed;
      do {
        closed = close();
      } while (!closed.equals(name));
    }
  }

  /** Closes the innermost element, and returns its name. */
  private String close() {
    String name = open.pop().name();
    openByName.merge(name, -1, Integer::sum);
    return name;
  }

  private static Inlining inlining(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "none" -> Inlining.NONE;
      case "text", "javascript", "css" -> Inlining.TEXTUAL;
      default -> Inlining.EXPRESSIONS;
    };
  }

  private Element current() {
    return requireNonNullElse(open.peek(), Element.ROOT);
  }

  private void content(Snippet text, boolean isHidden) {
    if (current().inlining() == Inlining.TEXTUAL && !isHidden) {
      textual(text);
    } else {
      inlined(text, isHidden);
    }
  }

  private void textual(Snippet written) {
    Snippet text = written.replace(TEXTUAL_COMMENT, match -> "");
    Matcher match = TEXTUAL_BREAK.matcher(text.text());
    int at = 0;
    while (match.find(at)) {
      inlined(text.slice(at, match.start()), false);
      at = match.end();
      if (match.group("open") != null) {
        Attributes attributes = Attributes.read(text, at, ']');
        enter(TEXTUAL_ELEMENT, attributes, attributes.isSelfClosing());
        at = attributes.end();
      } else if (match.group("close") != null) {
        endTag(TEXTUAL_ELEMENT);
      }
    }
    inlined(text.from(at), false);
  }

  /** Scans inlined expressions in one pass. A false start, such as a nested array, is skipped. */
  private void inlined(Snippet text, boolean isHidden) {
    if (current().inlining() == Inlining.NONE) {
      return;
    }
    Matcher match = INLINED.matcher(text.text());
    int at = 0;
    int done = 0;
    while (match.find(at)) {
      boolean unescaped = match.group().equals("[(");
      at = text.endOfGroup(match.end());
      if (text.text().startsWith(unescaped ? ")]" : "]]", at)) {
        passOver(text, done, match.start());
        done = at + 2;
        expression(text.slice(match.end(), at), unescaped, isHidden || current().isMockUp(), true);
      }
    }
    passOver(text, done, text.length());
  }

  private void passOver(Snippet text, int start, int end) {
    if (script != null && !current().isMockUp()) {
      script.read(text.text().substring(start, end));
    }
  }

  /** An attribute with a prefix that nothing declares may as well be Vue's or Alpine's. */
  private void evaluate(Attributes attributes, boolean isHidden) {
    for (Attributes.Attribute attribute : attributes.prefixed()) {
      boolean isDialect =
          attribute.isOfKnownDialect() || declaredPrefixes.contains(attribute.prefix());
      expression(
          attribute.value(),
          attribute.isStandard("utext"),
          isHidden || !isDialect,
          PROSE.contains(attribute.name()));
    }
  }

  private void expression(Snippet code, boolean unescaped, boolean isHidden, boolean isProse) {
    Expressions.scan(
        mode == TemplateMode.MARKUP ? CharacterReferences.resolve(code) : code,
        unescaped && mode != TemplateMode.TEXT,
        use ->
            uses.add(
                isHidden
                    ? use.optional()
                    : use.in(exposure(use, code), script != null || !isProse)));
  }

  private @Nullable Exposure exposure(KeyUse use, Snippet code) {
    Place key = use.place();
    if (!use.unescaped()
        || key == null
        || IN_TAG.matcher(key.source().text()).region(code.place().offset(), key.offset()).find()) {
      return null;
    }
    return script == null ? Exposure.MARKUP : script.exposure();
  }
}
