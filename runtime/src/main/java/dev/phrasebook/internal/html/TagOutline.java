package dev.phrasebook.internal.html;

import dev.phrasebook.internal.html.Token.Attribute;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The links of a text, and how well its tags pair up. */
public final class TagOutline {
  static final Set<String> VOID =
      HtmlScanner.names("area base br col embed hr img input link meta param source track wbr");

  /** These end with the element around them, or at the next of their name. */
  static final Set<String> OPTIONAL_END =
      HtmlScanner.names("p li dt dd thead tbody tfoot tr td th optgroup option rp rt");

  /** What browsers take for text or a comment: {@code /b>}, {@code </ b>}, or an escaped tag. */
  private static final Pattern SPOILT_END_TAG = Pattern.compile("/\\s*+(\\w++)\\s*+(?:>|&gt;)");

  /** No name has these, unless a quote ended too early or a bracket is missing. */
  private static final Pattern SYNTAX = Pattern.compile("[\"'<]");

  /** Browsers make these part of the value that they were meant to enclose. */
  private static final Pattern FALSE_QUOTE = Pattern.compile("[\\p{Pi}\\p{Pf}„‚\\\\]|&quot;");

  private final Deque<String> open = new ArrayDeque<>();
  private final Map<String, Integer> openByName = new HashMap<>();
  private final Set<String> closed = new LinkedHashSet<>();
  private final Map<String, Integer> flaws = new LinkedHashMap<>();
  private int links;

  private TagOutline() {}

  /** Reads any markup, however broken. */
  public static TagOutline of(Template text) {
    TagOutline outline = new TagOutline();
    for (Tokenizer tokens = new Tokenizer(ArgumentMarkers.mark(text)); tokens.hasNext(); ) {
      Token token = tokens.next();
      switch (token.type()) {
        case START_TAG -> {
          outline.startTag(token);
          tokens.takeRawText(token.name());
        }
        case END_TAG -> outline.endTag(token.name());
        case TEXT, COMMENT, UNFINISHED -> outline.text(token.source());
      }
    }
    outline.open.descendingIterator().forEachRemaining(outline::leftOpen);
    return outline;
  }

  /** The number of {@code a} elements that have an address. */
  public int links() {
    return links;
  }

  /** The elements that are closed, or need no end tag. */
  public Set<String> closed() {
    return new LinkedHashSet<>(closed);
  }

  /** The elements that are left open or broken. */
  public Set<String> flawed() {
    return new LinkedHashSet<>(flaws.keySet());
  }

  /** Returns an element that the original closes, and that is open or broken more often here. */
  public Optional<String> brokenElement(TagOutline original) {
    return flaws.entrySet().stream()
        .filter(flaw -> original.closed.contains(flaw.getKey()))
        .filter(flaw -> flaw.getValue() > original.flaws.getOrDefault(flaw.getKey(), 0))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void startTag(Token tag) {
    String element = tag.name();
    if (tag.attributes().stream().anyMatch(TagOutline::isBroken)) {
      flaw(element);
    }
    if (element.equals("a") && tag.attributes().stream().anyMatch(TagOutline::givesAddress)) {
      links++;
    }
    if (VOID.contains(element)) {
      closed.add(element);
    } else {
      open.push(element);
      openByName.merge(element, 1, Integer::sum);
    }
  }

  private static boolean isBroken(Attribute attribute) {
    return SYNTAX.matcher(attribute.name()).find()
        || (attribute.quote().isEmpty() && FALSE_QUOTE.matcher(attribute.value()).lookingAt());
  }

  private static boolean givesAddress(Attribute attribute) {
    return attribute.name().equals("href") || ArgumentMarkers.areIn(attribute.name());
  }

  private void endTag(String element) {
    if (openByName.getOrDefault(element, 0) > 0) {
      for (String inner = pop(); !inner.equals(element); inner = pop()) {
        leftOpen(inner);
      }
      closed.add(element);
    } else if (!VOID.contains(element)) {
      flaw(element);
    }
  }

  private String pop() {
    String element = open.pop();
    openByName.merge(element, -1, Integer::sum);
    return element;
  }

  private void leftOpen(String element) {
    if (!OPTIONAL_END.contains(element)) {
      flaw(element);
    }
  }

  private void text(String text) {
    if (!text.startsWith("<!--")) {
      SPOILT_END_TAG
          .matcher(text)
          .results()
          .forEach(tag -> flaw(tag.group(1).toLowerCase(Locale.ROOT)));
    }
  }

  private void flaw(String element) {
    flaws.merge(element, 1, Integer::sum);
  }
}
