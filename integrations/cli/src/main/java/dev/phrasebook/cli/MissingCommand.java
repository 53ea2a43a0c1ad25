package dev.phrasebook.cli;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "missing",
    description = "Lists the keys that each locale lacks, but for those that locale.yml ignores.",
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
    for (Tag locale : requireNonNullElse(locales, analysis.settings().offered())) {
      int expected = analysis.expectedKeys(locale).size();
      List<String> missing = analysis.missingKeys(locale);
      // Rounded down, so that 100% means all.
      long percent = expected == 0 ? 100 : 100L * (expected - missing.size()) / expected;
      terminal.print(
          missing.isEmpty() ? Terminal.Colour.GREEN : Terminal.Colour.YELLOW,
          locale + ": " + percent + "%",
          " translated, "
              + Limits.show(missing.size())
              + " of "
              + Terminal.count(expected, "key")
              + " missing");
      if (!summary) {
        missing.forEach(key -> terminal.print("  " + locale + "." + key));
      }
      status = missing.isEmpty() ? status : FINDINGS;
    }
    return status;
  }
}
