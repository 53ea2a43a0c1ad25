package dev.phrasebook.reload;

import dev.phrasebook.Wording;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the developer why a save does not show, and says each thing once. */
final class ReloadLog {
  private static final System.Logger LOG = System.getLogger("dev.phrasebook");
  private static final int SHOWN = 8;

  private final Map<String, Finding> known = new HashMap<>();
  private boolean started;
  private @Nullable Object waitingRevision;
  private Set<Tag> held = Set.of();

  /** Logs new errors and warnings. The build has given the warnings of the first reading. */
  void findings(Analysis analysis) {
    Map<String, Finding> present = new HashMap<>();
    for (Finding finding : analysis.findings().all()) {
      boolean error = finding.level() == Check.Level.ERROR;
      // A finding about a key is still the same when its line has moved.
      String identity = finding.key().isEmpty() ? finding.toString() : finding.message();
      present.put(identity, finding);
      if (!known.containsKey(identity)
          && (error || (started && finding.level() == Check.Level.WARNING))) {
        boolean holdsText = error && !finding.key().isEmpty();
        warn(finding + (holdsText ? "\nThe text stays as it was until this is mended." : ""));
      }
    }
    // An error can hide warnings, which are no news when it has been mended.
    boolean sound = analysis.errors().isEmpty();
    known.values().removeIf(finding -> sound || finding.level() == Check.Level.ERROR);
    known.putAll(present);
    started = true;
  }

  /** Logs, once for each save, that it cannot be served without the default locale. */
  void waiting(Tag defaultLocale, Object revision) {
    if (!revision.equals(waitingRevision)) {
      warn(
          "Changes in all locales wait until the default locale, "
              + defaultLocale
              + ", can be read.");
    }
    waitingRevision = revision;
  }

  /** Logs the locales that have become unreadable. */
  void held(Set<Tag> locales) {
    warn(
        "Cannot be read",
        locales.stream().filter(locale -> !held.contains(locale)).map(Tag::toString).toList(),
        "The last good texts stay.");
    held = locales;
  }

  /** Logs the slips that are no error in a build: a text that is gone, or under a wrong key. */
  static void slips(
      Analysis analysis, Tag locale, Map<String, Wording> before, Map<String, Wording> after) {
    List<String> lostKeys = new ArrayList<>();
    List<String> lostForms = new ArrayList<>();
    before.forEach(
        (key, old) -> {
          Wording now = after.get(key);
          if (now == null) {
            lostKeys.add(locale + "." + key);
          } else {
            old.forms().keySet().stream()
                .filter(form -> !form.isEmpty() && !now.forms().containsKey(form))
                .forEach(form -> lostForms.add(locale + "." + key + "." + form));
          }
        });
    warn(
        "Gone or empty",
        lostKeys,
        "Check the key, its indent and the file's root. A compiled text stays until a build.");
    warn("Gone or empty", lostForms, "The message is served without that form.");
    warn(
        "Not a key of " + analysis.defaultLocale(),
        analysis.extraKeys(locale).stream()
            .filter(key -> after.containsKey(key) && !before.containsKey(key))
            .map(key -> locale + "." + key)
            .toList(),
        "No method shows such a text. Check the key and its indent.");
  }

  /** Logs one line about some keys or files, unless there are none. */
  static void warn(String what, Collection<String> names, String advice) {
    if (!names.isEmpty()) {
      List<String> shown = names.stream().sorted().limit(SHOWN).toList();
      String more = names.size() > SHOWN ? " and " + (names.size() - SHOWN) + " more" : "";
      warn(what + ": " + String.join(", ", shown) + more + ". " + advice);
    }
  }

  static void warn(String line) {
    LOG.log(System.Logger.Level.WARNING, line);
  }
}
