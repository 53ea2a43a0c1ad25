package dev.phrasebook.internal.html;

import java.util.regex.Pattern;

/** Gives one spelling to the values of attributes that a browser takes alike. */
final class Spellings {
  private static final Pattern QUOTE = Pattern.compile("&(?:quot|#0*+34|#[xX]0*+22);");
  private static final Pattern APOSTROPHE = Pattern.compile("&(?:apos|#0*+39|#[xX]0*+27);");

  /** Elsewhere, an ampersand that lost its escape could start a reference that matters. */
  private static final Pattern BEFORE_PARAMETER = Pattern.compile("&amp;(?=[\\w-]++=)");

  private static final Pattern LEADING_SPACE = Pattern.compile("\\A[ \t\n\f\r]++");

  /** Declarations with no string, function, escape or comment, in which a space could count. */
  private static final Pattern PLAIN_STYLE = Pattern.compile("[\\w #%.,:;!-]*+");

  private static final Pattern SPACES = Pattern.compile(" ++");
  private static final Pattern SEPARATOR = Pattern.compile(" ?([:;,]) ?");

  private Spellings() {}

  /** Which quote needs a reference depends on the quotes around the value. */
  static String ofValue(String value) {
    return APOSTROPHE.matcher(QUOTE.matcher(value).replaceAll("\"")).replaceAll("'");
  }

  static String ofAddress(String value) {
    String address = LEADING_SPACE.matcher(ofValue(value)).replaceFirst("");
    return BEFORE_PARAMETER.matcher(address).replaceAll("&");
  }

  static String ofStyle(String value) {
    if (!PLAIN_STYLE.matcher(value).matches()) {
      return ofValue(value);
    }
    String style =
        SEPARATOR.matcher(SPACES.matcher(value.strip()).replaceAll(" ")).replaceAll("$1");
    return style.endsWith(";") ? style : style + ";";
  }
}
