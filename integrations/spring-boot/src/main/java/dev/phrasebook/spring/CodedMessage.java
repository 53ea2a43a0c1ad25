package dev.phrasebook.spring;

import dev.phrasebook.Lookup;
import dev.phrasebook.Translator;
import dev.phrasebook.internal.message.Keys;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A message of the catalogue that Spring asks for by its code, and the ways to fill it in. */
record CodedMessage(String code, Lookup lookup) {
  private static final String NUMBER_PREFIX = "arg";

  /** What {@code convert} calls the arguments of a {@code MessageFormat}. */
  private static final Pattern NUMBERED = Pattern.compile(NUMBER_PREFIX + "\\d{1,4}");

  /** Returns null unless the code is exactly a message's key. A lookup forgives stray dots. */
  static @Nullable CodedMessage find(Translator translator, @Nullable String code, Locale locale) {
    if (code == null || code.isEmpty() || !code.equals(Keys.normalize(code))) {
      return null;
    }
    Lookup lookup = translator.in(locale).lookup(code);
    return lookup.isMessage() ? new CodedMessage(code, lookup) : null;
  }

  /** Fills in an array by position, or its only map by name. */
  String text(@Nullable Object[] values) {
    List<String> positions = lookup.positions();
    if (values.length == 0
        && isConverted(positions)
        && positions.stream().allMatch(NUMBERED.asMatchPredicate())) {
      return lookup.with(standIns(positions)).text(); // A pattern for a script to fill in.
    }
    if (values.length == 1 && values[0] instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> named = new HashMap<>();
      map.forEach((name, value) -> named.put(String.valueOf(name), value));
      if (!isConverted(positions) || positions.stream().anyMatch(named::containsKey)) {
        return lookup.with(named).text();
      }
    }
    return show(positions, byPosition(positions, values));
  }

  /**
   * Fills in a field error, whose array is the field's name and then the constraint's attributes in
   * alphabetical order.
   */
  String text(Constraint constraint, @Nullable Object[] values) {
    List<String> positions = lookup.positions();
    Map<String, @Nullable Object> named = byPosition(positions, values);
    // A converted choice says which attribute it counts. Position 0 is the field, and no number.
    boolean countHasPosition = isConverted(positions) && positions.indexOf(Constraint.COUNT) > 0;
    if (!countHasPosition && constraint.limit() != null) {
      named.put(Constraint.COUNT, constraint.limit());
    }
    if (values.length > 0) {
      named.put("field", values[0]);
    }
    for (int i = 0; i < values.length; i++) {
      named.put(NUMBER_PREFIX + i, values[i]);
    }
    named.putAll(constraint.attributes());
    return show(positions, named);
  }

  /**
   * Fills in a constraint's own message. Spring reads that as a {@code MessageFormat} if it has
   * {@code {0}}, and so fills in the numbered arguments later.
   */
  String text(Constraint constraint) {
    Map<String, @Nullable Object> named = new HashMap<>();
    named.put(Constraint.COUNT, constraint.limit());
    for (String name : lookup.placeholders()) {
      if (NUMBERED.matcher(name).matches()) {
        named.put(name, "{" + name.substring(NUMBER_PREFIX.length()) + "}");
      }
    }
    named.putAll(constraint.attributes());
    String text = lookup.with(named).text();
    if (text.equals(code)) {
      // As a validator does, leave a name in braces if the constraint has no such attribute.
      lookup.placeholders().forEach(name -> named.putIfAbsent(name, "{" + name + "}"));
      text = lookup.with(named).text();
    }
    return named.containsKey(NUMBER_PREFIX + 0) ? text.replace("'", "''") : text;
  }

  private static Map<String, @Nullable Object> byPosition(
      List<String> positions, @Nullable Object[] values) {
    Map<String, @Nullable Object> named = new HashMap<>();
    for (int i = 0; i < Math.min(positions.size(), values.length); i++) {
      String name = positions.get(i);
      // MessageFormat prints a null, where a key that was written for Phrasebook shows nothing.
      named.put(name, values[i] == null && NUMBERED.matcher(name).matches() ? "null" : values[i]);
    }
    return named;
  }

  /**
   * A missing argument is reported. Unless the handler gives a text, it is then shown as {@code
   * MessageFormat} shows it, as {@code {1}}.
   */
  private String show(List<String> positions, Map<String, @Nullable Object> named) {
    String text = lookup.with(named).text();
    if (!text.equals(code) || named.keySet().containsAll(positions)) {
      return text;
    }
    return lookup.with(standIns(positions)).with(named).text();
  }

  private static Map<String, @Nullable Object> standIns(List<String> positions) {
    Map<String, @Nullable Object> standIns = new HashMap<>();
    for (int i = 0; i < positions.size(); i++) {
      standIns.put(positions.get(i), "{" + i + "}");
    }
    return standIns;
  }

  private static boolean isConverted(List<String> positions) {
    return positions.stream().anyMatch(NUMBERED.asMatchPredicate());
  }
}
