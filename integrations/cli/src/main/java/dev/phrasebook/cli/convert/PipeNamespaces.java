package dev.phrasebook.cli.convert;

import dev.phrasebook.cli.gettext.PoEntry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells FastGettext's {@code s_("female|says")} from a text with a pipe in it. Translators leave a
 * namespace out, and keep a pipe that is text.
 */
final class PipeNamespaces {
  private static final Pattern PREFIX =
      Pattern.compile("(?U)(?:\\w++(?:(?:::|[-./ ])\\w++){0,5}\\|){1,8}(?![\\s*|]|\\z)");

  private final Set<String> confirmed = new HashSet<>();
  private final Set<String> plainIds = new HashSet<>();

  PipeNamespaces(List<PoEntry> entries) {
    for (PoEntry entry : entries) {
      String prefix = prefix(entry.id());
      String text = entry.texts().get(0);
      if (prefix.isEmpty() || text.isEmpty() || entry.fuzzy() || text.startsWith(prefix)) {
        continue;
      }
      if (pipes(text) < pipes(entry.id())) {
        confirmed.add(prefix);
      } else {
        plainIds.add(entry.id());
      }
    }
  }

  /** The namespace with its last pipe, or empty text. */
  String of(String id, Consumer<String> note) {
    String prefix = prefix(id);
    if (prefix.isEmpty() || confirmed.contains(prefix)) {
      return prefix;
    }
    if (plainIds.contains(id)) {
      return "";
    }
    boolean usual = !confirmed.isEmpty();
    note.accept(
        "No translation shows whether %s in \"%s\" is a namespace. It is read as %s."
            .formatted(prefix, id, usual ? "one" : "text"));
    return usual ? prefix : "";
  }

  private static String prefix(String id) {
    Matcher prefix = PREFIX.matcher(id);
    return prefix.lookingAt() ? prefix.group() : "";
  }

  private static long pipes(String text) {
    return text.chars().filter(each -> each == '|').count();
  }
}
