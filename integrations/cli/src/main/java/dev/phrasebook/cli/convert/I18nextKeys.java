package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes i18next's keys apart. A suffix counts only where the keys of some locale show that it is
 * one, since {@code step_one} and {@code step_2} are ordinary names too.
 */
final class I18nextKeys {
  /** A key's parts. Context and suffix may be empty. */
  record Parts(String key, String context, boolean ordinal, String suffix) {}

  private static final Pattern FORM =
      Pattern.compile("(?s)(?<stem>.*[^.])_(?<suffix>zero|one|two|few|many|other|plural|[0-5])");
  private static final Pattern CONTEXT =
      Pattern.compile(
          "(?s)(?<key>.*[^.])_(?<context>male|female|masculine|feminine|neuter|neutral)");
  private static final String LAST_FORM = "(?s).*_(other|many)";
  private static final String ORDINAL = "_ordinal";

  private final Set<String> plurals;
  private final Set<String> stems;

  I18nextKeys(List<JsonEntry> entries) {
    Set<String> keys = entries.stream().map(entry -> entry.at().key()).collect(toSet());
    plurals =
        entries.stream()
            .filter(entry -> showsPlural(entry.at().key(), keys) || showsCount(entry))
            .map(entry -> FORM.matcher(entry.at().key()).replaceFirst("${stem}"))
            .collect(toSet());
    stems = keys.stream().map(this::stem).collect(toSet());
  }

  /** Whether a key is the last form of a plural whose first is among the others. */
  static boolean showsPlural(String key, Set<String> keys) {
    return key.endsWith("_plural")
        ? keys.contains(key.replaceFirst("_plural$", ""))
        : key.matches(LAST_FORM)
            && (key.endsWith("_other") || keys.contains(key.replaceFirst("_[a-z]+$", "_few")))
            && Stream.of("_zero", "_one")
                .anyMatch(form -> keys.contains(key.replaceFirst("_[a-z]+$", form)));
  }

  private static boolean showsCount(JsonEntry entry) {
    return entry.at().key().matches("(?s).*_(other|many|few|plural|0)")
        && entry.text().matches("(?s).*\\{\\{-?\\s*count\\b.*");
  }

  Parts parts(String written) {
    String stem = stem(written);
    String suffix = written.substring(Math.min(written.length(), stem.length() + 1));
    boolean ordinal = !suffix.isEmpty() && stem.endsWith(ORDINAL);
    String name = ordinal ? stem.substring(0, stem.length() - ORDINAL.length()) : stem;
    String ending = ordinal ? ORDINAL : "";
    Matcher context = CONTEXT.matcher(name);
    boolean hasContext = context.matches() && stems.contains(context.group("key") + ending);
    String key = hasContext ? context.group("key") : name;
    return new Parts(
        stems.contains(key) ? key + ending : key,
        hasContext ? context.group("context") : "",
        ordinal,
        suffix);
  }

  private String stem(String key) {
    Matcher form = FORM.matcher(key);
    return form.matches() && plurals.contains(form.group("stem")) ? form.group("stem") : key;
  }
}
