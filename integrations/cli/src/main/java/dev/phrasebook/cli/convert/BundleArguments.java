package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.cli.convert.BundlePattern.Argument;
import dev.phrasebook.cli.convert.BundlePattern.Literal;
import dev.phrasebook.cli.convert.BundlePattern.Part;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Plural;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Names and formats the arguments of one key. A parameter has one format in all locales, so the
 * first text that shows it decides, and other texts are listed where they want another.
 */
final class BundleArguments {
  private final Drafts drafts;
  private final int size;
  private final int count;

  /** Whether a date has several styles, so that no named one serves all texts. */
  private final boolean ownDatePatterns;

  private final Map<Integer, String> formats = new TreeMap<>();
  private final Set<Integer> numbers = new HashSet<>();

  /**
   * Starts on a key.
   *
   * @param count the number of the argument that picks a plural form, or -1
   * @param patterns the key's patterns in all locales
   */
  BundleArguments(Drafts drafts, int count, List<List<Part>> patterns) {
    this.drafts = drafts;
    this.count = count;
    size = patterns.stream().flatMapToInt(BundlePattern::indexes).max().orElse(-1) + 1;
    List<Argument> dates =
        patterns.stream()
            .flatMap(BundlePattern::deep)
            .filter(part -> part instanceof Argument argument && argument.isDate())
            .map(Argument.class::cast)
            .distinct()
            .toList();
    ownDatePatterns = dates.stream().map(Argument::index).distinct().count() < dates.size();
  }

  /** Converts parts without choices, of a text that readers of these locales get. */
  Value.Text text(List<Part> parts, BundleText source, List<Tag> readers) {
    TextBuilder text = new TextBuilder();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Argument argument) {
        String sprintf = "";
        if (argument.isDate()) {
          List<Part> run = dateRun(parts.subList(i, parts.size()), argument.index());
          showDate(run, source, readers);
          i += run.size() - 1;
        } else {
          sprintf = showValue(argument, source, readers);
        }
        text.placeholder(name(argument.index()), sprintf);
      } else {
        text.literal(((Literal) parts.get(i)).text());
      }
    }
    return text.build();
  }

  /** What the default locale declares, once all texts are converted. */
  List<String> declarations() {
    List<String> lines = new ArrayList<>();
    if (size > 0) {
      lines.add("@args " + IntStream.range(0, size).mapToObj(this::typed).collect(joining(", ")));
    }
    if (count > 0) {
      lines.add(
          "@positions " + IntStream.range(0, size).mapToObj(this::name).collect(joining(", ")));
    }
    String declared =
        formats.entrySet().stream()
            .filter(each -> !each.getValue().equals(NumberStyle.AUTO))
            .map(each -> name(each.getKey()) + ": " + each.getValue())
            .collect(joining(", "));
    if (!declared.isEmpty()) {
      lines.add("@format " + declared);
    }
    return lines;
  }

  private String name(int index) {
    return index == count ? Plural.COUNT : "arg" + index;
  }

  private String typed(int index) {
    return name(index) + (numbers.contains(index) && index != count ? ": Number" : "");
  }

  /** Returns the placeholder's sprintf format, if it needs one. */
  private String showValue(Argument argument, BundleText source, List<Tag> readers) {
    NumberStyle style = NumberStyle.of(argument, readers);
    int index = argument.index();
    if (!style.sprintf().isEmpty() && !formats.getOrDefault(index, "").matches("(date|time).*")) {
      numbers.add(index);
      if (!style.exact()) {
        differs(source, argument.toString(), "%<" + name(index) + ">" + style.sprintf());
      }
      return style.sprintf();
    }
    String format = formats.computeIfAbsent(index, unused -> style.format());
    if (argument.style().equals("number,currency")) {
      source.note(
          drafts,
          "shows %s without the locale's currency. Name the currency: @format %s: currency(EUR)."
              .formatted(argument, name(index)));
    } else if (!style.exact() || !format.equals(style.format())) {
      differs(source, argument.toString(), format);
    }
    if (format.matches("(number|percent).*")) {
      readers.forEach(reader -> drafts.support(reader, "number.format.round_mode", "half_even"));
    }
    return "";
  }

  /** {@code {0,date} at {0,time}} is one placeholder, with the words between in its pattern. */
  private static List<Part> dateRun(List<Part> parts, int index) {
    int end = 1;
    for (int i = 1; i < parts.size(); i++) {
      if (parts.get(i) instanceof Argument next) {
        if (next.index() != index || !next.isDate()) {
          break;
        }
        end = i + 1;
      }
    }
    return parts.subList(0, end);
  }

  private void showDate(List<Part> run, BundleText source, List<Tag> readers) {
    Argument first = (Argument) run.get(0);
    int index = first.index();
    String written =
        run.stream()
            .map(part -> part instanceof Literal literal ? literal.text() : part.toString())
            .collect(joining());
    if (index == count || numbers.contains(index)) {
      differs(source, written, formats.getOrDefault(index, NumberStyle.AUTO));
      return;
    }
    if (run.size() == 1 && !ownDatePatterns && first.style().matches("date(,short|,long|,full)?")) {
      String wanted = first.style().replaceFirst(",(.*)", "($1)");
      String format = formats.computeIfAbsent(index, unused -> wanted);
      if (!format.equals(wanted)
          || !readers.stream().map(Tag::toLocale).allMatch(DatePattern::suits)) {
        differs(source, written, format);
      }
      return;
    }
    String name = source.key().replaceAll("[^A-Za-z0-9]", "_") + "_" + index;
    String wanted = "time(" + name + ")";
    String format = formats.computeIfAbsent(index, unused -> wanted);
    boolean same = format.equals(wanted);
    if (same) {
      for (Tag reader : readers) {
        DatePattern pattern = strftime(run, reader);
        same &=
            drafts.support(reader, "time.formats." + name, pattern.toString()) && pattern.isExact();
      }
      // A format's name must be known in the default locale, even if only a translation uses it.
      Tag base = drafts.defaultLocale();
      drafts.support(base, "time.formats." + name, strftime(run, base).toString());
    }
    if (!same) {
      differs(source, written, format);
    }
  }

  private static DatePattern strftime(List<Part> run, Tag reader) {
    DatePattern pattern = new DatePattern(reader.toLocale());
    for (Part part : run) {
      if (part instanceof Argument date) {
        pattern.append((SimpleDateFormat) date.format(reader.toLocale()));
      } else {
        pattern.literal(((Literal) part).text());
      }
    }
    return pattern;
  }

  private void differs(BundleText source, String written, String format) {
    source.note(
        drafts,
        "shows %s as %s, which differs for some values or locales.".formatted(written, format));
  }
}
