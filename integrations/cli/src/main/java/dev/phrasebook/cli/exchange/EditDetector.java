package dev.phrasebook.cli.exchange;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides whether a delivered text is a person's edit, made from the current source text. */
final class EditDetector {
  /** What becomes of a text. */
  sealed interface Verdict {}

  /** It is an edit, to be checked and written. */
  record Take(String text) implements Verdict {}

  /** It is skipped, and the reason is reported. */
  record Skip(String reason) implements Verdict {}

  /** It may be an edit, but cannot be written. */
  record Refuse(String reason) implements Verdict {}

  /** It changes nothing, and appears only in the summary. */
  enum Idle implements Verdict {
    UNCHANGED,
    UNTRANSLATED,
    COPY_OF_SOURCE
  }

  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\x85]+");
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\uFFFD-\\uFFFF]");
  private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cf}]*");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,40}(\\.\\d{1,40})?");
  private static final Pattern BOOLEAN = Pattern.compile("(?i)true|false");

  private final Medium medium;
  private final ImportPermissions permissions;

  /** Today's export as it reads back, and so without whatever the format cannot carry. */
  private final Map<String, Delivery.ReturnedText> echoes = new HashMap<>();

  EditDetector(Medium medium, Handout today, ImportPermissions permissions) throws IOException {
    this.medium = medium;
    this.permissions = permissions;
    medium.echo(today).forEach(text -> echoes.put(text.id(), text));
  }

  /** Whether an export would give the same text today. */
  boolean isAsExported(Delivery.ReturnedText text) {
    Delivery.ReturnedText echo = echoes.get(text.id());
    return echo != null && echo.value().equals(text.value()) && echo.damage().equals(text.damage());
  }

  /** Whether a text has words that are neither the source's nor left as an export had them. */
  boolean hasOwnWords(Delivery.ReturnedText text, Handout.Unit unit) {
    return !BLANK.matcher(text.value()).matches()
        && !equalsSource(text, unit)
        && !isAsExported(text);
  }

  /**
   * Judges an undamaged text against the unit that an export would have for it today.
   *
   * @param worded whether any text of its message {@linkplain #hasOwnWords has own words}
   */
  Verdict judge(Delivery.ReturnedText text, Handout.Unit unit, boolean worded) {
    if (medium.isVerbatim()) {
      return new Take(text.value());
    }
    String value = medium.restore(text.value(), unit);
    boolean translated = !unit.target().isEmpty();
    if (translated && (isAsExported(text) || value.equals(unit.target()))) {
      return Idle.UNCHANGED;
    }
    if (BLANK.matcher(value).matches() && !isSeparator(value, unit)) {
      return translated ? new Skip("is blank, so its translation stays.") : Idle.UNTRANSLATED;
    }
    boolean changedSince = !text.stamp().isEmpty() && !text.stamp().equals(unit.stamp());
    if (changedSince && isUnedited(text, value)) {
      return new Skip("changed in the folder after the export, and the file has the older text.");
    }
    boolean wrongSource = !permissions.changedSource() && !hasTodaysSource(text, unit);
    if (!worded
        && isCopyOfSource(text, unit)
        && !permissions.coversCopy(text.id())
        && (!wrongSource || medium.fillsGapsWithSource())) {
      return Idle.COPY_OF_SOURCE;
    }
    if (wrongSource) {
      return new Refuse(
          "was translated from %s, but the source is %s. Hand it out again, or give --accept-changed-source."
              .formatted(quote(String.valueOf(text.source())), quote(unit.source())));
    }
    if (changedSince && !permissions.overwrite()) {
      return new Refuse(
          "is %s in the file, but became %s in the folder after the export. Give --overwrite to take the file's."
              .formatted(quote(value), quote(unit.target())));
    }
    if (medium instanceof Csv && !permissions.overwrite() && isSameValue(value, unit.target())) {
      return new Refuse(
          "is %s, which is what a spreadsheet makes of %s. Give --overwrite if that is meant."
              .formatted(quote(value), quote(unit.target())));
    }
    return new Take(value);
  }

  /** French groups digits with a space where English has a comma. */
  private static boolean isSeparator(String value, Handout.Unit unit) {
    return value.matches("\\p{Zs}") && unit.source().matches("\\s?[\\p{P}\\p{Zs}]\\s?");
  }

  private static boolean isUnedited(Delivery.ReturnedText text, String restored) {
    return Stream.of(text.value(), restored, restored.replace("\n", "\r\n"))
        .map(Handout::stamp)
        .anyMatch(text.stamp()::equals);
  }

  /**
   * Tools fill gaps with the source. A gap counts as filled by a person only if the file has no
   * source to copy, or the text is a setting such as a precision.
   */
  private boolean isCopyOfSource(Delivery.ReturnedText text, Handout.Unit unit) {
    if (!equalsSource(text, unit)) {
      return false;
    }
    if (!unit.target().isEmpty() || medium.fillsGapsWithSource()) {
      return true;
    }
    boolean setting =
        NUMBER.matcher(unit.source()).matches() || BOOLEAN.matcher(unit.source()).matches();
    return text.source() != null && !setting;
  }

  private static boolean equalsSource(Delivery.ReturnedText text, Handout.Unit unit) {
    String source = text.source();
    return readsAlike(text.value(), unit.source())
        || (source != null && !source.equals(unit.source()) && readsAlike(text.value(), source));
  }

  /** Whether the source that came with a text, if any did, is today's. */
  boolean hasTodaysSource(Delivery.ReturnedText text, Handout.Unit unit) {
    String source = text.source();
    Delivery.ReturnedText echo = echoes.get(text.id());
    return source == null
        || readsAlike(source, unit.source())
        || (echo != null && source.equals(echo.source()));
  }

  private static boolean isSameValue(String one, String other) {
    if (NUMBER.matcher(one).matches() && NUMBER.matcher(other).matches()) {
      return new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
    }
    return BOOLEAN.matcher(one).matches() && one.equalsIgnoreCase(other);
  }

  /** Editors wrap lines, trim cells and compose accents, and XML has no control characters. */
  private static boolean readsAlike(String one, String other) {
    return one.equals(other) || plain(one).equals(plain(other));
  }

  private static String plain(String text) {
    String spaced = SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ");
    return UNWRITABLE.matcher(spaced).replaceAll("").strip();
  }

  private static String quote(String text) {
    return '"' + text.replace("\r", "\\r").replace("\n", "\\n") + '"';
  }
}
