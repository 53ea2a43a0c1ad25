package dev.phrasebook.analysis;

import dev.phrasebook.analysis.uses.Bundles;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.analysis.uses.Templates;
import dev.phrasebook.analysis.uses.UseChecker;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds and checks the keys that are written as strings. Files that are missing or cannot be read
 * are passed over.
 *
 * <pre>{@code
 * Set<String> bundled = StringKeys.inBundles(List.of(resources), templates);
 * List<KeyUse> uses = StringKeys.inTemplates(templates);
 * Analysis held = analysis.meeting(StringKeys.needs(analysis, uses));
 * UseChecker checker = StringKeys.checker(held, bundled::contains, start -> false);
 * uses.forEach(use -> findings.addAll(checker.check(use)));
 * }</pre>
 */
public final class StringKeys {
  private StringKeys() {}

  /** Returns the uses in the Thymeleaf templates in and below some folders. */
  public static List<KeyUse> inTemplates(List<Path> templateFolders) {
    return Templates.scan(Templates.read(templateFolders));
  }

  /** Returns what the uses in templates ask of a catalogue's texts. */
  public static TemplateNeeds needs(Analysis analysis, List<KeyUse> uses) {
    return TemplateNeeds.of(KeyIndex.of(analysis.trees(), analysis.catalog()), uses);
  }

  /** Returns the keys of the application's bundles, and of those that lie beside its templates. */
  public static Set<String> inBundles(List<Path> resourceFolders, List<Path> templateFolders) {
    return Bundles.keys(resourceFolders, templateFolders);
  }

  /**
   * Returns the rules for the uses of a catalogue's keys.
   *
   * @param definedElsewhere whether a bundle or another catalogue has a key
   * @param startsElsewhere whether one of those has a key with a certain start
   */
  public static UseChecker checker(
      Analysis analysis, Predicate<String> definedElsewhere, Predicate<String> startsElsewhere) {
    return new UseChecker(
        KeyIndex.of(analysis.trees(), analysis.catalog()),
        analysis.findings().policy(),
        definedElsewhere,
        startsElsewhere);
  }
}
