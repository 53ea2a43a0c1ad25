package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.cli.convert.Drafts.LocaleText;
import dev.phrasebook.cli.convert.Piece.Argument;
import dev.phrasebook.cli.convert.Piece.Literal;
import dev.phrasebook.internal.locale.Tag;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * An argument has one format. Where texts show it in several, as in "{t, date} at {t, time}", each
 * locale gets a pattern that holds them and the words between them.
 */
final class DateLayouts {
  /** A date in digits with the whole year, which no named style of the JDK has. */
  static final String NUMERIC = "date(numeric)";

  static final String NUMERIC_KEY = "date.formats.numeric";

  private static final List<String> STYLES = List.of("full", "long", "medium", "short");
  private static final String FORMAT = "(date|clock)\\((full|long|medium|short|numeric)\\)";

  private final Drafts drafts;
  private final TextOrigin at;
  private final String name;
  private final String kind;
  private final List<String> patterns = new ArrayList<>();

  private DateLayouts(Drafts drafts, TextOrigin at, String name, String kind) {
    this.drafts = drafts;
    this.at = at;
    this.name = name;
    this.kind = kind;
  }

  static String numericPattern(Tag locale) {
    return new DatePattern(locale.toLocale()).append(layout(NUMERIC, locale)).toString();
  }

  /** Rewrites one of a key's texts, and adds the patterns that it then needs to the drafts. */
  static List<Piece> merge(LocaleText text, List<LocaleText> all, Drafts drafts) {
    Map<String, Set<String>> formats =
        all.stream()
            .flatMap(each -> Piece.all(Argument.class, each.pieces()))
            .collect(groupingBy(Argument::name, TreeMap::new, mapping(Argument::format, toSet())));
    List<Piece> pieces = text.pieces();
    for (Map.Entry<String, Set<String>> argument : formats.entrySet()) {
      Set<String> used = argument.getValue();
      if (used.size() > 1 && used.stream().allMatch(format -> format.matches(FORMAT))) {
        String kind = used.stream().allMatch(each -> each.startsWith("date")) ? "date" : "time";
        pieces = new DateLayouts(drafts, text.at(), argument.getKey(), kind).merge(pieces);
      }
    }
    return pieces;
  }

  private List<Piece> merge(List<Piece> pieces) {
    List<Piece> merged = new ArrayList<>();
    int next = 0;
    while (next < pieces.size()) {
      Piece piece = pieces.get(next);
      int end = isUse(piece) ? endOfRun(pieces, next) : next + 1;
      if (isUse(piece)) {
        merged.add(placeholder(pieces.subList(next, end)));
      } else if (piece instanceof Piece.Items list) {
        merged.add(new Piece.Items(list.items().stream().map(this::merge).toList()));
      } else {
        merged.add(piece instanceof Piece.Choice choice ? choice.map(this::merge) : piece);
      }
      next = end;
    }
    return merged;
  }

  /** The place after the last use that only words part from the first. */
  private int endOfRun(List<Piece> pieces, int first) {
    int last = first;
    for (int i = first; i < pieces.size(); i++) {
      if (isUse(pieces.get(i))) {
        last = i;
      } else if (!(pieces.get(i) instanceof Literal)) {
        break;
      }
    }
    return last + 1;
  }

  private boolean isUse(Piece piece) {
    return piece instanceof Argument argument && argument.name().equals(name);
  }

  private Argument placeholder(List<Piece> run) {
    DatePattern pattern = new DatePattern(at.locale().toLocale());
    for (Piece piece : run) {
      if (piece instanceof Literal words) {
        pattern.literal(words.text());
      } else if (piece instanceof Argument use) {
        pattern.append(layout(use.format(), at.locale()));
      }
    }
    if (!patterns.contains(pattern.toString())) {
      patterns.add(pattern.toString());
    }
    int number = patterns.indexOf(pattern.toString()) + 1;
    String placeholder = number == 1 ? name : SharedArguments.spelled(name) + "_" + number;
    if (number > 1) {
      drafts.note(
          at.says(
              "shows %s in another format too. Pass it as %s as well."
                  .formatted(name, placeholder)));
    }
    String format = (at.key() + "_" + placeholder).replaceAll("[^\\p{L}\\p{Nd}]", "_");
    drafts.support(at.withKey(kind + ".formats." + format), pattern.toString());
    return new Argument(placeholder, kind + "(" + format + ")");
  }

  private static SimpleDateFormat layout(String format, Tag tag) {
    Locale locale = tag.toLocale();
    if (format.equals(NUMERIC)) {
      return new SimpleDateFormat(
          layout("date(short)", tag).toPattern().replaceAll("y+", "y"), locale);
    }
    int style = STYLES.indexOf(format.substring(format.indexOf('(') + 1, format.length() - 1));
    return (SimpleDateFormat)
        (format.startsWith("date")
            ? DateFormat.getDateInstance(style, locale)
            : DateFormat.getTimeInstance(style, locale));
  }
}
