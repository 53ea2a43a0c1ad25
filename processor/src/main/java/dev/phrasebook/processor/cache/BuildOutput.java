package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.internal.rule.Check;
import java.util.List;
import java.util.Map;

/**
 * All that a build needs of one annotation's locale files.
 *
 * @param types what the compiler said of each type that the files name; the output is stale once an
 *     answer changes
 * @param diagnostics the findings in the files, in the order in which they are shown
 * @param source the generated class
 * @param files the catalogue's files by name
 * @param index the keys, for checking calls and templates
 * @param needs what the templates require of the texts; the output is stale once that changes
 */
public record BuildOutput(
    Map<String, String> types,
    List<Diagnostic> diagnostics,
    String source,
    Map<String, byte[]> files,
    KeyIndex index,
    TemplateNeeds needs) {
  /** A finding as it is shown. */
  public record Diagnostic(Check.Level level, String text) {
    /** Shows a finding. */
    public static Diagnostic of(Finding finding) {
      return new Diagnostic(finding.level(), finding.toString());
    }
  }
}
