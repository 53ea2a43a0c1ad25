package dev.phrasebook.internal.format;

import java.text.Normalizer;
import java.util.List;

/** Spells text in ASCII. */
public final class Transliteration {
  /** The letters that are more than a plain one with marks, and their spellings. */
  private static final String LETTERS = "ÆÐ×ØÞßẞæðøþĐđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧ";

  private static final List<String> SPELLINGS =
      List.of(
          "AE D x O Th ss SS ae d o th D d H h i IJ ij k L l L l 'n NG ng OE oe T t".split(" "));

  private Transliteration() {}

  /** Applies the rules of {@code i18n.transliterate.rule}, and then those for Latin letters. */
  public static String apply(String text, String replacement, LocaleData data) {
    StringBuilder ascii = new StringBuilder();
    for (int code : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      String character = Character.toString(code);
      String rule = code < 128 ? character : data.own("i18n.transliterate.rule." + character);
      ascii.append(rule != null ? rule : latin(character, replacement));
    }
    return ascii.toString();
  }

  private static String latin(String character, String replacement) {
    char base = Normalizer.normalize(character, Normalizer.Form.NFD).charAt(0);
    int special = LETTERS.indexOf(base);
    if (special >= 0) {
      return SPELLINGS.get(special);
    }
    return base < 128 && Character.isLetter(base) ? String.valueOf(base) : replacement;
  }
}
