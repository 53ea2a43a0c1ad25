package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.edit.MessageUpdate;
import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.cli.exchange.Exchange;
import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.cli.exchange.ImportPermissions;
import dev.phrasebook.cli.exchange.Review;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Takes a translated export back. Broken entries are refused by name, and the good ones are written.",
    footer = {
      "  phrasebook import locales de.xliff --dry-run",
      "  phrasebook import locales ru.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand implements Callable<Integer> {
  @Mixin private FolderOptions folder;

  @Parameters(index = "1", paramLabel = "FILE", description = "The translated file.")
  private Path file;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "The language, in place of the one that the file names.")
  private @Nullable Tag locale;

  @Option(
      names = "--format",
      description = "xliff, po, csv or gengo, if the file does not show which.")
  private @Nullable FileKind format;

  @Option(names = "--dry-run", description = "Shows the changes, and writes nothing.")
  private boolean dryRun;

  @Option(
      names = "--accept-same",
      arity = "0..1",
      split = ",",
      fallbackValue = ImportPermissions.ALL,
      paramLabel = "KEY",
      description = "Takes texts that equal their source: of these keys or namespaces, or all.")
  private List<String> same = new ArrayList<>();

  @Option(
      names = "--accept-changed-source",
      description = "Takes translations of another text than today's source.")
  private boolean changedSource;

  @Option(
      names = "--overwrite",
      description = "Takes edits of translations that changed in the folder after the export.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    if (!Files.isRegularFile(file)) {
      throw folder.wrongUsage(file + " is not a file.");
    }
    Exchange exchange = (format != null ? format : FileKind.of(file)).exchange();
    Delivery delivery = exchange.read(InputFile.read(file));
    Analysis analysis = folder.analyseWhole();
    ImportLocale choice = new ImportLocale(folder, analysis, file);
    Tag target = choice.choose(locale, delivery.locale());
    if (!changedSource) {
      choice.requireSourceLanguage(delivery);
    }
    Review review =
        new Review(
            analysis,
            target,
            exchange,
            delivery,
            new ImportPermissions(changedSource, overwrite, same));
    if (locale == null && !review.accepted().isEmpty()) {
      choice.requireIntent(target, delivery);
    }
    Terminal terminal = folder.terminal();
    MessageUpdate update =
        terminal.during(
            "Checking the changes",
            () -> new MessageUpdate(folder.path(), analysis, target, review.accepted()));

    choice
        .warnings()
        .forEach(warning -> terminal.print(Terminal.Colour.YELLOW, "warning: ", warning));
    review.skipped().forEach(reason -> terminal.print(Terminal.Colour.CYAN, "skipped: ", reason));
    review.refusals().forEach(reason -> terminal.print(Terminal.Colour.RED, "refused: ", reason));
    update
        .refusals()
        .forEach(
            (key, reason) ->
                terminal.print(
                    Terminal.Colour.RED, "refused: ", target + "." + key + " " + reason));
    update
        .warnings()
        .forEach(warning -> terminal.print(Terminal.Colour.YELLOW, "warning: ", warning));
    FileChanges.apply(update.files(), dryRun, terminal);
    terminal.print(
        (dryRun ? "Would change " : "Changed ")
            + Terminal.count(review.accepted().size() - update.refusals().size(), "key")
            + " of "
            + target
            + " in "
            + Terminal.count(update.files().size(), "file")
            + ".");
    printUntranslated(review, terminal);
    return review.refusals().isEmpty() && update.refusals().isEmpty() ? 0 : Phrasebook.FINDINGS;
  }

  private static void printUntranslated(Review review, Terminal terminal) {
    if (review.untranslated() > 0) {
      terminal.print(
          "Left " + Terminal.count(review.untranslated(), "blank text") + " untranslated.");
    }
    if (!review.copies().isEmpty()) {
      terminal.print(
          "Skipped "
              + Terminal.count(review.copies().size(), "text")
              + " equal to the source: "
              + String.join(", ", review.copies())
              + ". Where that is right, give --accept-same=KEY.");
    }
  }
}
