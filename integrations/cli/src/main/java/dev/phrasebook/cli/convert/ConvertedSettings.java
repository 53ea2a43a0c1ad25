package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.edit.Value;
import dev.phrasebook.analysis.edit.YamlWriter;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the {@code locale.yml} of a converted catalogue. */
final class ConvertedSettings {
  /** Errors about texts that can be served all the same, as they were before. */
  private static final Set<Check> WAIVABLE =
      Set.of(Check.NAME_COLLISION, Check.UNSAFE_HTML, Check.MALFORMED_PLACEHOLDER);

  private ConvertedSettings() {}

  static boolean canWaive(Finding finding) {
    return WAIVABLE.contains(finding.check()) && !finding.key().isEmpty();
  }

  static String yaml(Tag defaultLocale, boolean autoFormat, List<Finding> waived) {
    Value.Group settings = new Value.Group();
    settings.put("default", new Value.Text(defaultLocale.toString()));
    if (autoFormat) {
      settings.put("formats.*", new Value.Text(NumberStyle.AUTO));
      settings.comments().put("formats", List.of("Shows numbers and dates as MessageFormat does."));
    }
    Stream.of(Check.UNKNOWN_KEY, Check.WRONG_ARGUMENTS, Check.UNESCAPED_TEXT)
        .forEach(check -> settings.put("checks." + check.id(), new Value.Text("error")));
    for (Check check : waived.stream().map(Finding::check).distinct().toList()) {
      List<Value> keys =
          waived.stream()
              .filter(finding -> finding.check() == check)
              .<Value>map(finding -> new Value.Text(finding.key()))
              .distinct()
              .toList();
      settings.put("ignore." + check.id(), new Value.Items(keys));
    }
    return YamlWriter.document(settings);
  }
}
