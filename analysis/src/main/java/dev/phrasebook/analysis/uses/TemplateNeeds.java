package dev.phrasebook.analysis.uses;

import dev.phrasebook.internal.message.Exposure;
import dev.phrasebook.internal.message.Keys;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What templates require of a catalogue's texts. A template edit that leaves this equal changes
 * neither the catalogue nor its findings.
 *
 * @param exposures for a key, where it is shown unescaped, directly, through a link or as a part
 * @param unsupplied for a key, the numbered arguments that neither the default locale shows nor
 *     every template passes
 */
public record TemplateNeeds(
    Map<String, Set<Exposure>> exposures, Map<String, Set<String>> unsupplied) {
  /** Gathers the needs of some uses. */
  public static TemplateNeeds of(KeyIndex index, List<KeyUse> uses) {
    TemplateNeeds needs = new TemplateNeeds(new TreeMap<>(), new TreeMap<>());
    for (KeyUse use : uses) {
      KeyIndex.Parameters parameters = index.parameters().get(use.key());
      if (parameters == null || use.kind() != KeyUse.Kind.REQUIRED) {
        continue;
      }
      Exposure exposure = use.exposure();
      if (exposure != null
          && parameters.areLeftOutBy(use)
          && !(exposure == Exposure.MARKUP && Keys.isHtml(use.key()))) {
        for (String key : index.reachableFrom(List.of(use.key()))) {
          needs
              .exposures
              .computeIfAbsent(key, each -> EnumSet.noneOf(Exposure.class))
              .add(exposure);
        }
      }
      if (use.arguments() instanceof CallArguments.Positional given) {
        parameters.after(given.count()).stream()
            .filter(parameters.strays()::contains)
            .forEach(
                name ->
                    needs.unsupplied.computeIfAbsent(use.key(), key -> new TreeSet<>()).add(name));
      }
    }
    return needs;
  }
}
