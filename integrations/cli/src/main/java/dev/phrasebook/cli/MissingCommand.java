package dev.phrasebook.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "missing",
    description =
        "Lists the keys that each locale lacks or has outdated, but for those that locale.yml ignores.",
    footer = {
      "  phrasebook missing locales --summary",
      "  phrasebook missing locales --locale de --locale fr"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MissingCommand implements Subcommand {
  @Mixin private FolderOptions folder;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "Only this locale; may be repeated.")
  private @Nullable List<Tag> locales;

  @Option(names = "--summary", description = "Only the coverage, without the keys.")
  private boolean summary;

  @Override
  public int run(Terminal terminal) throws IOException {
    Analysis analysis = folder.analyseWhole(terminal);
    int status = 0;
    Set<Tag> all = new LinkedHashSet<>(analysis.settings().offered());
    analysis.knownLocales().stream()
        .filter(not(analysis.writtenLocales()::contains))
        .forEach(all::add);
    for (Tag locale : requireNonNullElse(locales, all)) {
      status = print(analysis, locale, terminal) ? status : FINDINGS;
    }
    return status;
  }

  /** Returns whether the locale is complete. */
  private boolean print(Analysis analysis, Tag locale, Terminal terminal) {
    Set<String> expected = Set.copyOf(analysis.expectedKeys(locale));
    List<String> missing = analysis.missingKeys(locale);
    List<String> outdated =
        analysis.outdatedKeys(locale).stream().filter(expected::contains).toList();
    int unreviewed = analysis.unreviewedKeys(locale).size();
    int open = missing.size() + outdated.size();
    // Rounded down, so that 100% means all.
    long percent = open == 0 ? 100 : 100L * (expected.size() - open) / expected.size();
    terminal.print(
        open == 0 ? Terminal.Colour.GREEN : Terminal.Colour.YELLOW,
        locale + ": " + percent + "%",
        " translated, "
            + Limits.show(missing.size())
            + " of "
            + Terminal.count(expected.size(), "key")
            + " missing"
            + (outdated.isEmpty() ? "" : ", " + Limits.show(outdated.size()) + " outdated")
            + (unreviewed == 0 ? "" : ", " + Limits.show(unreviewed) + " unreviewed"));
    if (!summary) {
      missing.forEach(key -> terminal.print("  " + locale + "." + key));
      outdated.forEach(key -> terminal.print("  " + locale + "." + key + " (outdated)"));
    }
    return open == 0;
  }
}
