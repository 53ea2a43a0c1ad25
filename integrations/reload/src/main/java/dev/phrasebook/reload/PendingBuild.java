package dev.phrasebook.reload;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Link;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Notices new and changed methods, links and settings, which only a build applies. */
final class PendingBuild {
  /** The first reading, which stands for what is compiled. */
  private Map<String, Object> first = Map.of();

  private final Map<String, Object> latest = new HashMap<>();

  /**
   * Logs what has changed since the last call, unless it is back at what is compiled.
   *
   * @param settings the content of each settings file
   * @param isBroken tells the default locale's keys whose fault has been logged instead
   */
  void log(Analysis analysis, List<ByteBuffer> settings, Predicate<String> isBroken) {
    Map<String, Object> present = new HashMap<>(Map.of("locale.yml", settings));
    analysis.messages(analysis.defaultLocale()).keySet().stream()
        .filter(isBroken.negate())
        .forEach(key -> present.put("the method for " + key, analysis.signature(key)));
    for (Tag locale : analysis.writtenLocales()) {
      for (var entry : analysis.messages(locale).entrySet()) {
        if (entry.getValue().message() instanceof Link link) {
          present.put("the link " + locale + "." + entry.getKey(), link);
        }
      }
    }
    if (first.isEmpty()) {
      first = present;
    }
    List<String> changed =
        present.entrySet().stream()
            .filter(each -> !each.getValue().equals(first.get(each.getKey())))
            .filter(each -> !each.getValue().equals(latest.get(each.getKey())))
            .map(Map.Entry::getKey)
            .toList();
    ReloadLog.warn("New or changed", changed, "That needs a build.");
    latest.putAll(present);
  }
}
