package dev.phrasebook.internal.catalog;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.TemplateParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code en-XA} (accented and longer) and {@code ar-XB} (mirrored) from the default locale.
 */
final class PseudoLocale {
  private static final String PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String ACCENTED = "áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ";

  /** Passes over markup, character references and the directives of formats, and captures words. */
  private static final Pattern PART =
      Pattern.compile(
          "(?is)<(script|style)\\b.*?</\\1>|<[a-z/!\\x00](?:\"[^\"]*+\"|'[^']*+'|[^>\"']++)*+>|&#?\\w++;|%[-_0^]?[a-z]|(?<word>[\\p{L}\\p{M}]++)");

  /** The keys whose values are read by code, not by people. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?:i18n|support|date\\.order|(?:date|time)\\.formats|number(?!.*\\.units\\.))(?:\\..*)?");

  private PseudoLocale() {}

  /** The result keeps the original's tag, and so its plural rule. */
  static Bundle bundle(Tag pseudo, Bundle original, Signatures signatures) {
    boolean mirrored = pseudo.isRightToLeft();
    @Nullable Message[] typed = new Message[original.size()];
    for (int id = 0; id < typed.length; id++) {
      Message message = original.get(id);
      Signature signature = signatures.get(id);
      typed[id] =
          message == null || DATA.matcher(signature.key()).matches()
              ? message
              : message.map(text -> disguise(text, mirrored)).bind(signature);
    }
    return new Bundle(original.tag(), typed, original.extras());
  }

  private static Template disguise(Template template, boolean mirrored) {
    String source = template.source();
    StringBuilder text = new StringBuilder();
    int position = 0;
    int letters = 0;
    for (Matcher part = PART.matcher(TemplateParser.withoutTokens(source)); part.find(); ) {
      String word = part.group("word");
      if (word != null) {
        text.append(source, position, part.start()).append(mirrored ? mirror(word) : accent(word));
        position = part.end();
        letters += word.length();
      }
    }
    text.append(source, position, source.length());
    // Translations run up to two fifths longer than English.
    return Template.parse(
        mirrored || source.isEmpty()
            ? text.toString()
            : "[" + text + "~".repeat((2 * letters + 4) / 5) + "]");
  }

  /** A right-to-left override, between marks that make the spaces around it run that way too. */
  @SuppressWarnings("UnicodeDirectionalityCharacters")
  private static String mirror(String word) {
    return "\u200f\u202e" + word + "\u202c\u200f";
  }

  private static String accent(String word) {
    char[] letters = word.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int known = PLAIN.indexOf(letters[i]);
      letters[i] = known < 0 ? letters[i] : ACCENTED.charAt(known);
    }
    return new String(letters);
  }
}
