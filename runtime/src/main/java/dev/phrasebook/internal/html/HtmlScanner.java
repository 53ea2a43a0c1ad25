package dev.phrasebook.internal.html;

import dev.phrasebook.internal.html.Hazard.Kind;
import dev.phrasebook.internal.html.Token.Attribute;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the hazards in a text, in time proportional to its length.
 *
 * <p>Whether a browser reads raw text or tags depends on the tree around them: {@code <title>}
 * holds tags inside SVG, and {@code <noscript>} does with scripts off. So raw text is read as
 * markup, and so is the inside of each tag and comment, where another reading could resume.
 */
public final class HtmlScanner {
  private static final Set<String> CODE =
      names("script iframe frame frameset object embed applet base meta link animate set");
  private static final Set<String> CONTROLS =
      names("form input button select keygen isindex svg math template html body");
  private static final Set<String> RAW_TEXT =
      names("script style textarea title xmp iframe noembed noframes noscript plaintext");

  /** With the raw text elements, those that change how all is read until their end tag. */
  private static final Set<String> ENCLOSING = names("svg math select template form object");

  private static final Set<String> CONTROL_ATTRIBUTES = names("style form formaction");
  private static final Set<String> PROSE = names("title alt placeholder aria-label");
  private static final Set<String> BUTTONS = names("submit reset button");
  private static final Pattern HANDLER = Pattern.compile("on[a-z]{3,}|srcdoc");
  private static final Pattern OPENING = Pattern.compile("<[/!?]?[\\w-]{0,20}");
  private static final Pattern SYNTAX = Pattern.compile("[\0<>\"'=]");
  private static final Pattern QUOTING = Pattern.compile("[\"'=]");

  // Past these limits, which keep the work linear, markup must be the original's to the letter.
  private static final int MAX_OPEN = 8;
  private static final int MAX_ARGUMENTS_IN_ADDRESS = 16;

  private final String markup;
  private final boolean nested;
  private final Map<List<String>, Hazard> hazards;
  private final Tokenizer tokens;
  private final Deque<String> open = new ArrayDeque<>();

  private HtmlScanner(String markup, boolean nested, Map<List<String>, Hazard> hazards) {
    this.markup = markup;
    this.nested = nested;
    this.hazards = hazards;
    this.tokens = new Tokenizer(markup);
  }

  /** Returns the hazards in order, under keys that are equal where two texts do the same. */
  public static Map<List<String>, Hazard> hazards(Template text) {
    Map<List<String>, Hazard> hazards = new LinkedHashMap<>();
    if (text.source().indexOf('<') >= 0) {
      new HtmlScanner(ArgumentMarkers.mark(text), false, hazards).scan();
    }
    return hazards;
  }

  private void scan() {
    while (tokens.hasNext()) {
      Token token = tokens.next();
      switch (token.type()) {
        case TEXT -> text(token.source());
        case START_TAG -> startTag(token);
        case END_TAG -> endTag(token);
        case COMMENT -> comment(token.source());
        case UNFINISHED -> add(Kind.UNFINISHED, opening(token.source()), token.source());
      }
      if (open.size() > MAX_OPEN) {
        add(Kind.UNFINISHED, "<" + open.getLast(), markup);
        return;
      }
    }
    if (!open.isEmpty()) {
      add(Kind.UNFINISHED, "<" + open.getLast(), open.toString());
    }
  }

  private void text(String text) {
    if (!Collections.disjoint(open, RAW_TEXT)) {
      Matcher argument = ArgumentMarkers.MARKED.matcher(text);
      while (argument.find()) {
        add(Kind.ARGUMENT, spelling(argument), "raw text", open.toString(), argument.group());
      }
    }
  }

  private void comment(String source) {
    addArguments(source, "comment", source);
    if (source.startsWith("<![CDATA[")) { // It ends at > in HTML, but at ]]> in SVG and MathML.
      add(Kind.CONTROL, "<![CDATA[", markup);
    }
    inside(source);
  }

  private void startTag(Token tag) {
    String element = tag.name();
    String code = element.equals("script") || element.equals("style") ? code(element) : "";
    if (isReserved(element)) {
      Kind kind = CODE.contains(element) ? Kind.CODE : Kind.CONTROL;
      add(kind, opening(tag.source()), element, withoutProse(tag), code);
    }
    attributes(tag);
    if (RAW_TEXT.contains(element) || ENCLOSING.contains(element)) {
      open.addLast(element);
    }
  }

  /** Returns what decides the effect of the script or style sheet that starts here. */
  private String code(String element) {
    String code = tokens.peekRawText(element);
    if (element.equals("script") && code.contains("<!--")) { // Its end tag may not end it.
      tokens.skip(markup.length());
      return markup;
    }
    if (open.isEmpty()) { // Only then is it sure to be raw text.
      tokens.skip(code.length());
    }
    return open + code;
  }

  private void endTag(Token tag) {
    String element = tag.name();
    if (element.equals(open.peekLast()) && !element.equals("plaintext")) {
      open.removeLast();
    } else if (RAW_TEXT.contains(element) || ENCLOSING.contains(element)) {
      add(Kind.CONTROL, opening(tag.source()), "end tag", element);
    }
    attributes(tag);
  }

  private void attributes(Token tag) {
    StringBuilder loose = new StringBuilder(tag.name());
    for (Attribute attribute : tag.attributes()) {
      effect(attribute);
      loose.append(attribute.name());
      if (attribute.quote().isEmpty()) {
        loose.append(attribute.value());
      }
      if (ArgumentMarkers.areIn(attribute.value())) {
        arguments(tag.name(), attribute);
      }
    }
    if (ArgumentMarkers.areIn(loose.toString())) {
      // Outside quotes, an argument that is empty or has a space changes how the rest is split.
      addArguments(loose.toString(), "tag", skeleton(tag));
    }
    inside(tag.source());
  }

  private void effect(Attribute attribute) {
    String name = attribute.name();
    String value = attribute.value();
    if (value.isEmpty() || PROSE.contains(name)) {
      return;
    }
    if (HANDLER.matcher(name).matches()) {
      add(Kind.CODE, name, name, Spellings.ofValue(value));
    } else if (CONTROL_ATTRIBUTES.contains(name)) {
      add(
          Kind.CONTROL,
          name,
          name,
          name.equals("style") ? Spellings.ofStyle(value) : Spellings.ofValue(value));
    } else {
      String scheme = Addresses.scriptScheme(value);
      if (scheme != null) {
        add(Kind.CODE, scheme, name, Spellings.ofValue(value));
      }
    }
  }

  private void arguments(String element, Attribute attribute) {
    String value = attribute.value();
    boolean address = Addresses.isAddress(attribute.name());
    Matcher argument = ArgumentMarkers.MARKED.matcher(value);
    for (int count = 1; argument.find(); count++) {
      boolean whole =
          address
              && (count > MAX_ARGUMENTS_IN_ADDRESS
                  || (count == 1 && Addresses.hasArgumentInScheme(value)));
      String part = whole ? value : value.substring(address ? 0 : argument.start(), argument.end());
      // Both quotes are escaped in an argument. Without any, the whole tag is a hazard as well.
      add(
          Kind.ARGUMENT,
          spelling(argument),
          element,
          attribute.name(),
          address ? Spellings.ofAddress(part) : part);
      if (whole) {
        return;
      }
    }
  }

  /** Reads a tag or comment again, as a browser does for which raw text ends within it. */
  private void inside(String source) {
    if (!Tokenizer.hasMarkup(source, 1)) {
      return;
    }
    if (nested) {
      add(Kind.UNFINISHED, opening(source), source);
    } else {
      new HtmlScanner(source.substring(1), true, hazards).scan();
    }
  }

  /** The attributes of a tag, except for the wording that a translator has to change. */
  private static String withoutProse(Token tag) {
    Map<String, String> values = new TreeMap<>();
    tag.attributes()
        .forEach(each -> values.putIfAbsent(each.name(), Spellings.ofValue(each.value())));
    values.keySet().removeAll(PROSE);
    if (tag.name().equals("input") && BUTTONS.contains(values.getOrDefault("type", ""))) {
      values.remove("value");
    }
    StringBuilder text = new StringBuilder();
    values.forEach((name, value) -> text.append(name + " " + value.length() + " " + value));
    return text.toString();
  }

  /** A tag without the quoted values that would be harmless even if they lost their quotes. */
  private static String skeleton(Token tag) {
    StringBuilder text = new StringBuilder(tag.type() + " " + tag.name());
    // Where quotes could pair up in another way, it matters which kind they are.
    boolean quotesMatter =
        tag.attributes().stream()
            .anyMatch(each -> QUOTING.matcher(each.name() + each.value()).find());
    for (Attribute each : tag.attributes()) {
      boolean harmless =
          !each.quote().isEmpty() && !SYNTAX.matcher(each.name() + each.value()).find();
      String quote = quotesMatter ? each.quote() : each.quote().replace('\'', '"');
      text.append(" " + each.name() + "=" + quote + (harmless ? "" : each.value()) + quote);
    }
    return text.toString();
  }

  /** Adds one hazard for all the arguments in a piece that must stay as it is. */
  private void addArguments(String source, String place, String whole) {
    Matcher argument = ArgumentMarkers.MARKED.matcher(source);
    if (argument.find()) {
      add(Kind.ARGUMENT, spelling(argument), place, whole);
    }
  }

  private void add(Kind kind, String name, String... identity) {
    List<String> key = new ArrayList<>(List.of(identity));
    key.add(nested ? "nested " + kind : kind.name());
    hazards.putIfAbsent(key, new Hazard(kind, name));
  }

  private static boolean isReserved(String element) {
    return CODE.contains(element) || CONTROLS.contains(element) || RAW_TEXT.contains(element);
  }

  private static String spelling(Matcher argument) {
    return "%{" + argument.group(1) + "}";
  }

  private static String opening(String source) {
    Matcher opening = OPENING.matcher(source);
    return opening.lookingAt() ? opening.group() : "<";
  }

  static Set<String> names(String names) {
    return Set.of(names.split(" "));
  }
}
