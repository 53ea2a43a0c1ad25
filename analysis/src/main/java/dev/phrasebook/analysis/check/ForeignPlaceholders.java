package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds other libraries' placeholders, which no caller can fill. */
final class ForeignPlaceholders {
  private static final String MUSTACHE =
      "\\{\\{-?\\s*+[\\p{L}_\\d][\\p{L}\\w.]*+\\s*+(?:,[^{}]{1,60})?}}";

  /** After a class, a group or an escape, braces are a regular expression's quantifier. */
  private static final String MESSAGE_FORMAT =
      "(?<![\\]%$^]|\\\\[a-zA-Z])\\{\\d{1,2}(?:}|\\s*+,\\s*+(?:number|date|time|choice)\\b)";

  private static final String ICU = "\\{\\s*+\\w++\\s*+,\\s*+(?:plural|select|selectordinal)\\s*+,";

  /** Not strftime's {@code %d%m}, an address's {@code %C3%A9}, or {@code 5%off%}. */
  private static final String PERCENTS =
      "(?<![%\\w])%(?!\\p{XDigit}{2}%\\p{XDigit}{2}|[A-Fa-f]\\d)[A-Za-z_]\\w++%(?!\\w)";

  /** Only with a position, as in {@code %1$s}: a bare {@code %d} may be strftime's. */
  private static final String PRINTF = "%[1-9]\\d?\\$[-#+,(]*+\\d*+(?:\\.\\d++)?[a-zA-Z@]";

  private static final Pattern FOREIGN =
      Pattern.compile(String.join("|", MUSTACHE, ICU, MESSAGE_FORMAT, PERCENTS, PRINTF));

  /** Under these keys, a percent sign starts a directive of Rails' own. */
  private static final Pattern FORMAT_KEY =
      Pattern.compile("(?s)(?:(?:date|time)\\.formats|number)\\..*");

  private ForeignPlaceholders() {}

  /** Returns the first one of each text. */
  static List<Fault> in(Signature signature, Message message) {
    List<Fault> faults = new ArrayList<>();
    message
        .texts()
        .forEach(
            (form, text) -> {
              String source = text.source();
              if (source.indexOf('{') < 0 && source.indexOf('%') < 0) {
                return;
              }
              Matcher found = FOREIGN.matcher(text.fill(placeholder -> "\0"));
              while (found.find()) {
                if (!found.group().startsWith("%")
                    || !FORMAT_KEY.matcher(signature.key()).matches()) {
                  faults.add(fault(form, found.group()));
                  return;
                }
              }
            });
    return faults;
  }

  private static Fault fault(String form, String written) {
    boolean whole = written.endsWith("}") || written.startsWith("%");
    return new Fault(
        Check.FOREIGN_PLACEHOLDER,
        form,
        written,
        "has "
            + (whole ? written : written + " ...}")
            + ", which is another library's placeholder and would be shown as it is. Write %{name} and plural forms, or let the tool's convert command rewrite the files.");
  }
}
