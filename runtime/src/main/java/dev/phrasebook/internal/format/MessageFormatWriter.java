package dev.phrasebook.internal.format;

import dev.phrasebook.internal.catalog.ResolvedMessage;
import dev.phrasebook.internal.catalog.Table;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Sprintf;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.ValueFormat;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a message as a pattern of {@link MessageFormat}. */
public final class MessageFormatWriter {
  /** A choice cannot repeat itself as a plural rule does, so it lists the counts up to here. */
  private static final int LAST_COUNT = 200;

  private static final Set<String> STYLES = Set.of("short", "medium", "long", "full");

  private final Table table;

  /** Starts on a locale's table, from which parts are taken. */
  public MessageFormatWriter(Table table) {
    this.table = table;
  }

  /**
   * Returns the pattern for arguments with these names. A select gives its catch-all case, and null
   * if it has none.
   */
  public @Nullable String write(@Nullable ResolvedMessage found, List<String> positions) {
    Message message = found == null ? null : general(found);
    if (message instanceof Plural plural && found != null) {
      int count = positions.indexOf(Plural.COUNT);
      if (count >= 0) {
        return choice(found, count, positions);
      }
      message = plural.get(PluralForm.OTHER);
    }
    return message instanceof Template text ? pattern(text, positions) : null;
  }

  /** Returns the pattern that shows just this text. */
  public static String literal(String text) {
    return quote(text, "{}");
  }

  private static @Nullable Message general(ResolvedMessage found) {
    return found.message() instanceof Select select ? select.caseFor(null) : found.message();
  }

  private String choice(ResolvedMessage found, int position, List<String> positions) {
    StringJoiner branches = new StringJoiner("|", "{" + position + ",choice,", "}");
    Template last = null;
    for (int count = 0; count <= LAST_COUNT; count++) {
      Template form = form(found, count);
      if (form != null && (last == null || !form.source().equals(last.source()))) {
        String pattern = pattern(form, positions);
        // MessageFormat reads a branch as a pattern only if it has a brace.
        String branch = pattern.contains("{") ? pattern : MessageFormat.format(pattern, 0);
        // Fractions after 1 must not take the singular.
        branches.add((count == 2 ? "1<" : count + "#") + quote(branch, "{}|#<\u2264"));
        last = form;
      }
    }
    return branches.toString();
  }

  private static @Nullable Template form(@Nullable ResolvedMessage found, int count) {
    if (found == null) {
      return null;
    }
    Template text = found.form(general(found), count);
    return text != null ? text : form(found.next(), count);
  }

  private String pattern(Template text, List<String> positions) {
    StringBuilder pattern = new StringBuilder(literal(text.head()));
    for (Placeholder each : text.placeholders()) {
      pattern.append(argument(each, positions)).append(literal(each.after()));
    }
    return pattern.toString();
  }

  private String argument(Placeholder placeholder, List<String> positions) {
    int position = positions.indexOf(placeholder.name());
    String start = "{" + position;
    Sprintf sprintf = placeholder.format();
    ValueFormat format = placeholder.declared();
    if (format == null) {
      String zero = sprintf != null && sprintf.needsNumber() ? sprintf.apply(0) : "";
      return start + (zero.matches("0+(\\.0+)?") ? ",number," + zero : "") + "}";
    }
    String option = format.option();
    String own = ownPattern(format);
    if (own != null) {
      return start + ",date," + own + "}";
    }
    String style = STYLES.contains(option) ? "," + option + "}" : "}";
    return switch (format.kind()) {
      case NUMBER -> start + (option.isEmpty() ? "" : digits(Integer.parseInt(option))) + "}";
      case PERCENT ->
          start
              + (option.isEmpty() ? ",number,percent" : digits(Integer.parseInt(option)) + "%")
              + "}";
      case CURRENCY ->
          format.takesCurrency()
              ? start + "} {" + positions.indexOf(option) + "}"
              : start
                  + digits(Currency.getInstance(option).getDefaultFractionDigits())
                  + "} "
                  + option;
      case DATE -> start + ",date" + style;
      case TIME -> start + ",date" + style + " " + start + ",time" + style;
      case CLOCK -> start + ",time" + style;
      case MESSAGE -> part(option, position);
      case LIST, AUTO, JAVA, METHOD -> start + "}";
    };
  }

  /** The catalogue's pattern for a date or a time, if {@code MessageFormat} can follow it. */
  private @Nullable String ownPattern(ValueFormat format) {
    ResolvedMessage found =
        switch (format.kind()) {
          case DATE -> table.find("date.formats." + format.option());
          case TIME -> table.find("time.formats." + format.option());
          default -> null;
        };
    // As in a typed call, the JDK's style wins over another language's pattern.
    return found != null
            && !(found.foreign() && Dates.isStyle(format.option()))
            && found.message() instanceof Template text
        ? SimpleDatePattern.of(text.source())
        : null;
  }

  private static String digits(int decimals) {
    return ",number,#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "");
  }

  /** The part's one parameter, if it has one, takes the placeholder's position. */
  private String part(String key, int position) {
    var signatures = table.snapshot().signatures();
    List<String> positions = new ArrayList<>(Collections.nCopies(Math.max(0, position), ""));
    positions.addAll(signatures.get(signatures.idOf(key)).names());
    String pattern = write(table.find(key), positions);
    return pattern != null ? pattern : position < 0 ? "" : "{" + position + "}";
  }

  /** A quote stays open over apostrophes, since closing it there would write one more. */
  static String quote(String text, String special) {
    StringBuilder quoted = new StringBuilder();
    boolean open = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'') {
        quoted.append(c);
      } else if (open != (special.indexOf(c) >= 0)) {
        quoted.append('\'');
        open = !open;
      }
      quoted.append(c);
    }
    return open ? quoted.append('\'').toString() : quoted.toString();
  }
}
