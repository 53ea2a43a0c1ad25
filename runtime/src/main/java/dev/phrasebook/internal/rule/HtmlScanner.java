package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.message.Template;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds what can run code in a piece of markup. It reads a tag from every {@code <}, even one
 * inside a comment or an attribute, because what a browser takes for a tag depends on the page
 * around it.
 */
final class HtmlScanner {
  private static final Set<String> ELEMENTS =
      Set.of("script", "iframe", "frame", "object", "embed", "applet", "base", "meta", "link");
  private static final Pattern TAG = Pattern.compile("<([a-zA-Z][^\\s/>]{0,40})");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "[\\s/]*+([^\\s/>][^\\s/>=]*+)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"?|'([^']*+)'?|([^\\s>]*+)))?");
  private static final Pattern SCRIPT_URL =
      Pattern.compile("(?:^|;)(javascript:|vbscript:|data:(?!image/(?:png|gif|jpeg|webp)))");
  private static final Pattern REFERENCE =
      Pattern.compile("&#x0*+(\\p{XDigit}{1,2});?|&#0*+(\\d{1,3});?|&(colon|tab|newline);");
  private static final Set<String> PROSE = Set.of("title", "alt", "placeholder", "aria-label");

  private final String markup;
  private final Map<String, String> hazards;
  private final BitSet scanned = new BitSet();

  private HtmlScanner(String markup, Map<String, String> hazards) {
    this.markup = markup;
    this.hazards = hazards;
  }

  /** Returns each hazard's whole code, with a short name for it. */
  static Map<String, String> hazards(Template text) {
    Map<String, String> hazards = new LinkedHashMap<>();
    if (text.source().indexOf('<') >= 0) {
      // An argument may be empty, and so join the letters around it, or it may be a word.
      new HtmlScanner(text.fill(placeholder -> ""), hazards).scan();
      new HtmlScanner(text.fill(placeholder -> "x"), hazards).scan();
    }
    return hazards;
  }

  private void scan() {
    Matcher tag = TAG.matcher(markup);
    for (int from = 0; tag.find(from); from = tag.start() + 1) {
      String element = tag.group(1).toLowerCase(Locale.ROOT);
      int end = attributes(tag.end());
      if (ELEMENTS.contains(element)) {
        int close = element.equals("script") ? markup.indexOf("</", end) : end;
        hazards.put(
            markup.substring(tag.start(), close < 0 ? markup.length() : close), "<" + tag.group(1));
      }
    }
  }

  private int attributes(int start) {
    Matcher attribute = ATTRIBUTE.matcher(markup);
    int position = start;
    for (;
        !scanned.get(position) && attribute.region(position, markup.length()).lookingAt();
        position = attribute.end()) {
      scanned.set(position);
      String name = attribute.group(1).toLowerCase(Locale.ROOT);
      String value =
          Stream.of(attribute.group(2), attribute.group(3), attribute.group(4))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("");
      Matcher url = SCRIPT_URL.matcher(asBrowsersRead(value));
      if (!value.isEmpty() && (name.matches("on[a-z]{3,}") || name.equals("srcdoc"))) {
        hazards.put(name + "=" + value, attribute.group(1));
      } else if (!PROSE.contains(name) && url.find()) {
        hazards.put(name + "=" + value, url.group(1));
      }
    }
    return position;
  }

  /** Browsers decode character references in a URL, and drop its control characters. */
  private static String asBrowsersRead(String value) {
    String decoded =
        REFERENCE
            .matcher(value.toLowerCase(Locale.ROOT))
            .replaceAll(
                reference -> {
                  if (reference.group(3) != null) {
                    return reference.group(3).equals("colon") ? ":" : "";
                  }
                  int code =
                      reference.group(1) != null
                          ? Integer.parseInt(reference.group(1), 16)
                          : Integer.parseInt(reference.group(2));
                  return Matcher.quoteReplacement(Character.toString(code));
                });
    return decoded.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT);
  }
}
