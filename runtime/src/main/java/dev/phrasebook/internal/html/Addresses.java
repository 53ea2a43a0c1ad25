package dev.phrasebook.internal.html;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of attributes as addresses. */
final class Addresses {
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?:href|src|srcset|url|uri|action)$|^(?:background|cite|data|longdesc|ping|poster)$");

  /** No other named reference gives a character that a script's scheme has or may be split by. */
  private static final Pattern REFERENCE =
      Pattern.compile("&#[xX](\\p{XDigit}++);?|&#(\\d++);?|&(colon|semi|Tab|NewLine);");

  private static final Pattern IGNORED = Pattern.compile("[\\x01-\\x20]");

  /** SVG's animations take a list of addresses, with semicolons between them. */
  private static final Pattern SCRIPT =
      Pattern.compile("(?:^|;)(javascript:|vbscript:|data:(?!image/(?:png|gif|jpeg|webp)))");

  private static final Pattern SCHEME = Pattern.compile("[a-z0-9+.\0-]*+:");

  private Addresses() {}

  static boolean isAddress(String attribute) {
    return ATTRIBUTE.matcher(attribute).find();
  }

  /** Returns the scheme by which a value runs code if its arguments are empty, or null. */
  static @Nullable String scriptScheme(String value) {
    Matcher script = SCRIPT.matcher(read(value, ""));
    return script.find() ? script.group(1) : null;
  }

  /** Whether an argument is a part of the scheme, which the text after it completes. */
  static boolean hasArgumentInScheme(String value) {
    Matcher scheme = SCHEME.matcher(read(value, String.valueOf(ArgumentMarkers.MARK)));
    return scheme.lookingAt() && ArgumentMarkers.areIn(scheme.group());
  }

  /** Browsers decode character references in an address, and drop its control characters. */
  private static String read(String value, String argument) {
    String filled = ArgumentMarkers.MARKED.matcher(value).replaceAll(argument);
    String decoded =
        REFERENCE.matcher(filled).replaceAll(each -> Matcher.quoteReplacement(decode(each)));
    return IGNORED.matcher(decoded).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String decode(MatchResult reference) {
    if (reference.group(3) != null) {
      return switch (reference.group(3)) {
        case "colon" -> ":";
        case "semi" -> ";";
        default -> "";
      };
    }
    int radix = reference.group(1) != null ? 16 : 10;
    String digits = reference.group(radix == 16 ? 1 : 2);
    int code = 0;
    for (int i = 0; i < digits.length() && code < 128; i++) {
      code = code * radix + Character.digit(digits.charAt(i), radix);
    }
    return code > 0 && code < 128 ? Character.toString(code) : "\uFFFD";
  }
}
