package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.TemplateParser;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Tells declarations from prose, and warns of those that have no effect. */
public final class DeclarationComments {
  /** Other tools have an {@code @format} too, such as Prettier's, which names no parameter. */
  private static final String FORMATS =
      TemplateParser.NAME
          + "\\s*:.*|(?:"
          + TemplateParser.NAME
          + "[\\s=]+)?(?:number|percent|currency|date|time|list|auto|text|(?:clock|message)(?=\\())(?:\\(.*|,.*)?";

  private static final Pattern DECLARATION =
      Pattern.compile(
          "@(?:(?:args|select)\\b.*|ordinal:?|positions\\b.*,.*|format\\b:?+\\s*+(?:"
              + FORMATS
              + "))");

  private DeclarationComments() {}

  /** Whether a comment's text, without its {@code #}, is meant as a declaration. */
  public static boolean isDeclaration(String text) {
    return DECLARATION.matcher(text).matches();
  }

  /** Splits at the commas that are in no brackets. The items keep the spaces around them. */
  public static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(') {
        i = Math.max(i, text.indexOf(')', i));
      } else if (c == '<' || c == '>') {
        depth += c == '<' ? 1 : -1;
      } else if (c == ',' && depth <= 0) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    items.add(text.substring(start));
    return items;
  }

  /** Visits each declaration above an entry or its descendants, with the key that it is above. */
  public static void forEach(String key, Entry entry, BiConsumer<String, Origin.Comment> action) {
    for (Origin.Comment comment : entry.origin().comments()) {
      if (isDeclaration(comment.text())) {
        action.accept(key, comment);
      }
    }
    if (entry instanceof Entry.Group group) {
      group
          .children()
          .forEach(
              (name, child) ->
                  forEach(
                      name.equals(Entry.Group.OWN) ? key : Keys.join(key, name), child, action));
    }
  }

  /** Reports a declaration as a warning, unless the settings give its check another level. */
  public static void reportUnread(
      Tag locale, String key, Place place, String remedy, Findings findings) {
    Findings lenient = new Findings(findings.policy(), true);
    lenient.entry(
        Check.BAD_DIRECTIVE, locale, key, place, "has a declaration that is not read. " + remedy);
    findings.addAll(lenient);
  }
}
