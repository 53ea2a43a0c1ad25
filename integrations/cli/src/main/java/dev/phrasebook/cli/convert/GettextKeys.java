package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.cli.gettext.PoEntry;
import dev.phrasebook.internal.message.Keys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a key of each msgid, which is the same for all files. */
final class GettextKeys {
  private static final int WORDS = 6;
  private static final int LENGTH = 60;

  private static final Pattern KEY = Pattern.compile("[a-z]\\w*+(?:\\.\\w++)++");

  /** Names that would make a plural or markup of a text, or that hold Rails' formats. */
  private static final Pattern MEANINGFUL =
      Pattern.compile(
          ".*\\.(zero|one|two|few|many|other|0|1)|(.*[._])?html|date|time|datetime|number|support|i18n|errors");

  private final Map<List<?>, String> known = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  String of(PoEntry entry, String namespace) {
    // An outdated file may have as text what is now a plural, which takes other arguments.
    return known.computeIfAbsent(
        List.of(entry.context(), entry.id(), entry.plural() == null),
        unused -> {
          String stem = stem(entry, namespace);
          String key = stem;
          // Keys that differ only in their underscores would share a method.
          for (int n = 2; !taken.add(key.replace("_", "")); n++) {
            key = stem + "_" + n;
          }
          return key;
        });
  }

  private static String stem(PoEntry entry, String namespace) {
    String scope =
        Stream.concat(Stream.of(entry.context()), Stream.of(namespace.split("\\|", -1)))
            .map(GettextKeys::slug)
            .reduce("", Keys::join);
    String id = entry.id().substring(namespace.length());
    if (KEY.matcher(id).matches()) {
      return Keys.join(scope, id);
    }
    String slug = slug(Printf.withoutPlaceholders(id).replaceAll("<[^<>]*>|['’]", ""));
    String key = Keys.join(scope, slug.isEmpty() ? "text" : slug);
    return MEANINGFUL.matcher(key).matches() ? key + "_text" : key;
  }

  private static String slug(String text) {
    String words =
        Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{M}\\p{Nd}]+", -1))
            .filter(word -> !word.isEmpty())
            .limit(WORDS)
            .collect(joining("_"));
    return words.codePoints().limit(LENGTH).mapToObj(Character::toString).collect(joining());
  }
}
