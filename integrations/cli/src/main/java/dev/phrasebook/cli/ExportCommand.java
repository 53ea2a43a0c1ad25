package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.cli.exchange.Handout;
import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description =
        "Writes a file for translators, with source texts, comments and the plural forms that their language needs.",
    footer = {
      "  phrasebook export locales --locale de --format xliff --output de.xliff",
      "  phrasebook export locales --locale ru --missing --output ru.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
  @Mixin private FolderOptions folder;

  @Option(
      names = "--locale",
      required = true,
      paramLabel = "TAG",
      description = "The language to translate into; it may be a new one.")
  private Tag locale;

  @Option(
      names = "--format",
      description = "xliff, po, csv or gengo. The output's extension implies one.")
  private @Nullable FileKind format;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write.")
  private Path output;

  @Option(names = "--missing", description = "Only the keys that are not translated.")
  private boolean missing;

  @Override
  public Integer call() throws IOException {
    FileKind kind =
        Optional.ofNullable(format)
            .or(() -> FileKind.byExtension(output))
            .orElseThrow(() -> folder.wrongUsage("Give --format: xliff, po, csv or gengo."));
    Handout handout = Handout.of(folder.analyseWhole(), locale, missing);
    AtomicFiles.write(Map.of(output, kind.exchange().write(handout).getBytes(UTF_8)));
    folder
        .terminal()
        .print("Wrote " + Terminal.count(handout.units().size(), "text") + " to " + output);
    return 0;
  }
}
