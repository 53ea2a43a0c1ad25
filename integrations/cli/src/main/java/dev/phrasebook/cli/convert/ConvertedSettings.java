package dev.phrasebook.cli.convert;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.analysis.write.YamlWriter;
import dev.phrasebook.internal.locale.Fallbacks;
import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the {@code locale.yml} of a converted catalogue. */
final class ConvertedSettings {
  /** Errors about texts that can be served all the same, as they were before. */
  private static final Set<Check> WAIVABLE =
      Set.of(Check.NAME_COLLISION, Check.UNSAFE_HTML, Check.MALFORMED_PLACEHOLDER);

  static final String PATTERNS = "always_use_message_format";

  private static final String WHY_PATTERNS = "translator().bundle() gives every text as a pattern.";

  private ConvertedSettings() {}

  /** Adds {@link #PATTERNS} to settings, unless they give it a value or a line cannot follow. */
  static Optional<String> withPatterns(String settings) {
    List<String> lines = settings.lines().filter(line -> !line.matches("\\s*(#.*)?")).toList();
    if (lines.stream().anyMatch(line -> line.matches(PATTERNS + ": +true( .*)?"))) {
      return Optional.of(settings);
    }
    boolean oneBlock =
        lines.stream().limit(1).allMatch(line -> line.matches("\\w+:.*"))
            && lines.stream().noneMatch(line -> line.matches("(---|\\.\\.\\.).*"));
    if (!oneBlock || lines.stream().anyMatch(line -> line.contains(PATTERNS))) {
      return Optional.empty();
    }
    String end = settings.contains("\r\n") ? "\r\n" : "\n";
    String ended = settings.isEmpty() || settings.endsWith("\n") ? settings : settings + end;
    return Optional.of(ended + "# " + WHY_PATTERNS + end + PATTERNS + ": true" + end);
  }

  static boolean canWaive(Finding finding) {
    return WAIVABLE.contains(finding.check()) && !finding.key().isEmpty();
  }

  static String names(List<Finding> waived) {
    return waived.stream()
        .map(finding -> finding.check().id() + " for " + finding.key())
        .distinct()
        .collect(joining(", "));
  }

  static String yaml(Tag defaultLocale, FromProperties bundles, List<Finding> waived) {
    Value.Group settings = new Value.Group();
    settings.put("default", new Value.StringScalar(defaultLocale.toString()));
    if (bundles.hasJavaArguments()) {
      settings.put("formats.*", new Value.StringScalar(JavaStyles.JAVA));
      settings.comments().put("formats", List.of("Shows numbers and dates as MessageFormat does."));
    }
    addFallbacks(defaultLocale, bundles.chains(), settings);
    Stream.of(Check.UNKNOWN_KEY, Check.WRONG_ARGUMENTS)
        .forEach(check -> settings.put("checks." + check.id(), new Value.StringScalar("error")));
    for (Check check : waived.stream().map(Finding::check).distinct().toList()) {
      List<Value> keys =
          waived.stream()
              .filter(finding -> finding.check() == check)
              .<Value>map(finding -> new Value.StringScalar(finding.key()))
              .distinct()
              .toList();
      settings.put("ignore." + check.id(), new Value.Items(keys));
    }
    return YamlWriter.document(settings);
  }

  /** A catalogue would also try a language's other regions, which a bundle never does. */
  private static void addFallbacks(Tag base, Map<Tag, List<Tag>> chains, Value.Group settings) {
    LocaleSettings usual = LocaleSettings.of(base).withLocales(chains.keySet());
    chains.forEach(
        (locale, parents) -> {
          List<Tag> before = upTo(base, parents);
          if (!before.equals(upTo(base, Fallbacks.chain(locale, usual)))) {
            List<Value> tags =
                Stream.concat(before.stream().skip(1), Stream.of(base))
                    .<Value>map(tag -> new Value.StringScalar(tag.toString()))
                    .toList();
            settings.put("fallbacks." + locale, new Value.Items(tags));
            settings.comments().put("fallbacks", List.of("Falls back as the bundles did."));
          }
        });
  }

  private static List<Tag> upTo(Tag base, List<Tag> chain) {
    return chain.stream().takeWhile(tag -> !tag.equals(base)).toList();
  }
}
