package dev.phrasebook.spring.editor;

import dev.phrasebook.Overrides;
import dev.phrasebook.internal.message.Template;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** Finds a text as it is written, or as a page shows it: with values, and without tags. */
final class Search {
  private static final String VALUE = "\0";
  private static final Pattern TAG = Pattern.compile("</?\\p{Alpha}[^<>]*+>");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern NUMBER = Pattern.compile("\\p{Nd}(?:[.,'’ ]?\\p{Nd})*+");
  private static final Pattern DIRECTION_MARKS = Pattern.compile("\\p{Cf}");

  /** A shorter piece between two placeholders is part of too many searches. */
  private static final int TELLING_LENGTH = 4;

  private final String wanted;
  private final String withoutNumbers;

  Search(String words) {
    wanted = folded(words);
    withoutNumbers = NUMBER.matcher(wanted).replaceAll(VALUE);
  }

  boolean finds(Overrides.Entry entry) {
    return Stream.of(List.of(entry.key()), entry.source().values(), entry.texts().values())
        .flatMap(Collection::stream)
        .anyMatch(this::isIn);
  }

  private boolean isIn(String text) {
    if (wanted.isEmpty() || folded(text).contains(wanted)) {
      return true;
    }
    String filled = Template.parse(text).fill(placeholder -> VALUE);
    String shown = folded(HtmlUtils.htmlUnescape(TAG.matcher(filled).replaceAll("")));
    if (shown.contains(wanted) || (hasLetter(wanted) && shown.contains(withoutNumbers))) {
      return true;
    }
    return shown.contains(VALUE)
        && Stream.of(shown.split(VALUE))
            .filter(piece -> piece.length() >= TELLING_LENGTH && hasLetter(piece))
            .anyMatch(wanted::contains);
  }

  private static boolean hasLetter(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }

  private static String folded(String text) {
    String visible = DIRECTION_MARKS.matcher(text).replaceAll("");
    return SPACES.matcher(visible).replaceAll(" ").toLowerCase(Locale.ROOT);
  }
}
