package dev.phrasebook.internal.html;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes character references: all by number, and by name those that prose needs. */
final class References {
  /** Each name has the code point after the one before it, unless a number says otherwise. */
  private static final String NAMES =
      """
      #22 quot #26 amp apos #3C lt #3E gt #A0 nbsp iexcl cent pound curren yen brvbar sect uml
      copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1
      ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil
      Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml
      times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml
      aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve
      oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml #152 OElig
      oelig #160 Scaron scaron #178 Yuml #2002 ensp emsp #2009 thinsp #200C zwnj zwj lrm rlm #2013
      ndash mdash #2018 lsquo rsquo sbquo #201C ldquo rdquo bdquo #2020 dagger Dagger bull #2026
      hellip #2030 permil #2032 prime Prime #2039 lsaquo rsaquo #20AC euro #2122 trade #2190 larr
      uarr rarr darr harr #2212 minus #2260 ne equiv #2264 le ge #2665 hearts #2713 check
      """;

  private static final Map<String, String> NAMED = named();
  private static final Pattern REFERENCE =
      Pattern.compile("&#[xX](\\p{XDigit}++);?|&#(\\d++);?|&(\\w++);");

  private References() {}

  /** Returns the text that a reader sees. An unknown name stays as it is written. */
  static String decode(String text) {
    Matcher reference = REFERENCE.matcher(text);
    StringBuilder decoded = new StringBuilder();
    while (reference.find()) {
      String character =
          reference.group(3) != null
              ? NAMED.getOrDefault(reference.group(3), reference.group())
              : reference.group(2) != null
                  ? numbered(reference.group(2), 10)
                  : numbered(reference.group(1), 16);
      reference.appendReplacement(decoded, Matcher.quoteReplacement(character));
    }
    return reference.appendTail(decoded).toString();
  }

  private static String numbered(String digits, int radix) {
    int code = 0;
    for (int i = 0; i < digits.length() && code <= Character.MAX_CODE_POINT; i++) {
      code = code * radix + Character.digit(digits.charAt(i), radix);
    }
    if (code >= 0x80 && code < 0xA0) { // Browsers take these controls for Windows' punctuation.
      return new String(new byte[] {(byte) code}, Charset.forName("windows-1252"));
    }
    return code == 0
            || code > Character.MAX_CODE_POINT
            || Character.getType(code) == Character.SURROGATE
        ? "\uFFFD"
        : Character.toString(code);
  }

  private static Map<String, String> named() {
    Map<String, String> named = new HashMap<>();
    int code = 0;
    for (String word : NAMES.strip().split("\\s", -1)) {
      if (word.startsWith("#")) {
        code = Integer.decode(word);
      } else {
        named.put(word, Character.toString(code++));
      }
    }
    return named;
  }
}
