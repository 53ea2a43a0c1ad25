package dev.phrasebook.analysis.check;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds UTF-8 that was read as Latin-1 or Windows-1252, where {@code ö} becomes {@code Ã¶}. */
final class Misreadings {
  /** What the two encodings make of the bytes 80 to BF, which continue a character. */
  private static final String TAIL = "[\\x80-\\xBF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

  private static final Pattern CHARACTER =
      Pattern.compile("[Â-ß]" + TAIL + "|[à-ï]" + TAIL + "{2}|[ð-ô]" + TAIL + "{3}");

  /** What follows a letter in sound text: a sign that ends the word, or one that may be in it. */
  private static final String SIGN = "(?:[…”“»«›‹‘™®©°²³](?!\\p{L})|[\\xA0\\xAD’–—·ŠšŽž])";

  /** Sound text that has the bytes of a character by chance. */
  private static final Pattern LOOKALIKE =
      Pattern.compile(
          String.join(
              "|",
              // «IRMÃ», HYVÄ…: most misreadings start with these letters, so few signs count.
              "(?:(?<=\\p{Lu})[ÃÎÏÐÑ]|(?<!\\p{Ll})[ÄÅ])"
                  + "(?:[…”»’–—™®](?!\\p{L})|\\xA0(?!\\p{Ll})|\\xAD(?=\\p{Lu}))",
              // CAFÉ…, Úžas
              "(?<!\\p{Ll})[ÆÇÈ-ÍÒ-ÖØ-Þ]" + SIGN,
              // „Spaß“, café…», and a no-break space between à and « or after a times sign
              "(?<!\\d)\\p{Ll}(?:\\xA0.|" + SIGN + ")+",
              "×[\\xA0¼½¾]"));

  private Misreadings() {}

  /** Returns the first misread character, as the text has it. */
  static Optional<String> first(String text) {
    for (int i = 0; i + 1 < text.length(); i++) {
      char lead = text.charAt(i);
      if (lead >= 'Â' && lead <= 'ô' && text.charAt(i + 1) >= 0x80) { // Spares most texts a search.
        return search(text, i);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> search(String text, int from) {
    Matcher character = CHARACTER.matcher(text).region(from, text.length());
    Matcher lookalike = LOOKALIKE.matcher(text).useTransparentBounds(true);
    while (character.find()) {
      if (!lookalike.region(character.start(), character.end()).matches()) {
        return Optional.of(character.group());
      }
    }
    return Optional.empty();
  }
}
