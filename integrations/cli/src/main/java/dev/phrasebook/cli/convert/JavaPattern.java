package dev.phrasebook.cli.convert;

import dev.phrasebook.internal.locale.Tag;
import java.text.ChoiceFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pattern of {@link MessageFormat}. That class itself parses it, so its quirks are kept.
 */
final class JavaPattern {
  private static final Pattern HUGE_NUMBER = Pattern.compile("\\{\\+?\\d{5}");
  private static final Pattern LONE_APOSTROPHE = Pattern.compile("(?<![{}'])'(?![{}'])");

  private final Tag locale;
  private final JavaStyles styles;
  private final BiConsumer<Integer, @Nullable Format> uses;

  /** Takes one locale's text, and tells {@code uses} of each argument and its style. */
  JavaPattern(Tag locale, JavaStyles styles, BiConsumer<Integer, @Nullable Format> uses) {
    this.locale = locale;
    this.styles = styles;
    this.uses = uses;
  }

  /**
   * Reads a text of gettext's {@code java-format}. The result is not verified, so guesses are
   * listed.
   */
  static List<Piece> inPo(String pattern, TextOrigin at, Drafts drafts) {
    JavaStyles styles = new JavaStyles(at, JavaStyles.JAVA);
    List<Piece> pieces = new JavaPattern(at.locale(), styles, (index, style) -> {}).read(pattern);
    styles.support().stream()
        .filter(text -> !drafts.has(at.locale(), text.at().key()))
        .forEach(text -> drafts.add(text.at(), text.pieces()));
    if (styles.guessed()) {
      drafts.note(at.says("has a pattern for a number or a date. Check the format that it got."));
    }
    if (LONE_APOSTROPHE.matcher(pattern).find()) {
      drafts.note(at.says("has a lone apostrophe, which MessageFormat does not show. Double it."));
    }
    return pieces;
  }

  /** An apostrophe that was never shown is likely a mistake, so a translator gets to see it. */
  static TextOrigin withQuotationNoted(TextOrigin at, String pattern) {
    if (!LONE_APOSTROPHE.matcher(pattern).find()) {
      return at;
    }
    List<String> comments = new ArrayList<>(at.comments());
    comments.add("MessageFormat read an apostrophe as a quotation mark in: " + pattern);
    return new TextOrigin(at.locale(), at.key(), at.place(), comments);
  }

  List<Piece> read(String pattern) {
    MessageFormat message = parse(pattern, JavaStyles.NAMING_LOCALE);
    @Nullable Format[] found = message.getFormats();
    String[] parts = split(pattern, message);
    List<Piece> pieces = new ArrayList<>(List.of(new Piece.Literal(parts[0])));
    for (int i = 0; i < found.length; i++) {
      int index = Integer.parseInt(parts[2 * i + 1]);
      Format format = found[i];
      uses.accept(index, format);
      if (format instanceof ChoiceFormat choice) {
        pieces.add(plural(index, choice));
      } else if (format instanceof SimpleDateFormat
          && i + 1 < found.length
          && found[i + 1] instanceof SimpleDateFormat
          && parts[2 * i + 1].equals(parts[2 * i + 3])) {
        // An argument has one format, so the words in "{0,date} at {0,time}" go into its pattern.
        Format[] local = parse(pattern, locale.toLocale()).getFormats();
        pieces.add(styles.dateAndTime(index, local[i], parts[2 * i + 2], local[i + 1]));
        i++;
      } else {
        pieces.add(styles.argument(index, format));
      }
      pieces.add(new Piece.Literal(parts[2 * i + 2]));
    }
    return pieces;
  }

  private static MessageFormat parse(String pattern, Locale locale) {
    if (HUGE_NUMBER.matcher(pattern).find()) {
      throw new NoCounterpart("an argument's number is too high.");
    }
    try {
      return new MessageFormat(pattern, locale);
    } catch (IllegalArgumentException e) {
      throw NoCounterpart.brokenText("MessageFormat rejects it: " + e.getMessage());
    }
  }

  /** Returns texts and the numbers of arguments in turn, by formatting markers in their place. */
  private static String[] split(String pattern, MessageFormat message) {
    String mark = "\uE000";
    for (char next = '\uE001'; pattern.contains(mark); next++) {
      mark = String.valueOf(next);
    }
    Object[] markers = new Object[message.getFormatsByArgumentIndex().length];
    for (int index = 0; index < markers.length; index++) {
      markers[index] = mark + index + mark;
    }
    message.setFormats(new Format[message.getFormats().length]);
    return message.format(markers).split(mark, -1);
  }

  private Piece plural(int index, ChoiceFormat choice) {
    if (choice.getLimits().length == 0) {
      throw new NoCounterpart("a choice has no texts.");
    }
    Map<String, String> forms = forms(choice);
    Map<String, List<Piece>> read = new HashMap<>();
    for (Object branch : choice.getFormats()) {
      String text = branch.toString();
      if (!forms.containsValue(text)) {
        throw new NoCounterpart("no plural form takes the place of \"" + text + "\".");
      }
      // A chosen text is read as a pattern once more, but only if it has a brace.
      read.put(text, text.contains("{") ? read(text) : List.of(new Piece.Literal(text)));
    }
    Map<String, List<Piece>> branches = new LinkedHashMap<>();
    forms.forEach((form, text) -> branches.put(form, read.getOrDefault(text, List.of())));
    return new Piece.Choice(Piece.Choice.Kind.PLURAL, String.valueOf(index), branches);
  }

  /** Finds the forms that give each whole count from 0 the text that a choice gives it. */
  private Map<String, String> forms(ChoiceFormat choice) {
    CountedForms<String> forms = CountedForms.of(locale, choice::format);
    if (forms.disputed() >= 0) {
      throw new NoCounterpart(
          "no plural of this language changes its form at " + forms.disputed() + ".");
    }
    Map<String, String> branches = new LinkedHashMap<>(forms.branches());
    branches.putIfAbsent(Piece.OTHER, choice.format(Integer.MAX_VALUE));
    return branches;
  }
}
