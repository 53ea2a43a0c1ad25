package dev.phrasebook.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.cli.exchange.Exchange;
import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.cli.exchange.Review;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.cli.yaml.FileChange;
import dev.phrasebook.cli.yaml.Rewrite;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.processor.model.Source;
import dev.phrasebook.processor.pipeline.Analysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Override
  public Integer call() throws IOException {
    if (!Files.isRegularFile(file)) {
      throw folder.wrongUsage(file + " is not a file.");
    }
    Exchange exchange = (format != null ? format : FileKind.of(file)).exchange();
    Delivery delivery = exchange.read(InputFile.read(file));
    Tag target = locale != null ? locale : delivery.locale();
    if (target == null) {
      throw folder.wrongUsage(file + " does not name its language. Give --locale.");
    }
    Analysis analysis = folder.analyseWhole();
    Review review = new Review(analysis, target, exchange, delivery);
    Terminal terminal = folder.terminal();
    Rewrite rewrite =
        terminal.during(
            "Checking the changes",
            () -> new Rewrite(folder.path(), analysis, target, review.accepted()));

    delivery.skipped().forEach(reason -> terminal.print(Terminal.Colour.CYAN, "skipped: ", reason));
    review.refusals().forEach(reason -> terminal.print(Terminal.Colour.RED, "refused: ", reason));
    rewrite
        .warnings()
        .forEach(warning -> terminal.print(Terminal.Colour.YELLOW, "warning: ", warning));
    if (dryRun) {
      rewrite.files().forEach(change -> printDiff(change, terminal));
    } else {
      rewrite.write();
    }
    terminal.print(
        (dryRun ? "Would change " : "Changed ")
            + Terminal.count(review.accepted().size(), "key")
            + " of "
            + target
            + " in "
            + Terminal.count(rewrite.files().size(), "file")
            + ".");
    return review.refusals().isEmpty() ? 0 : Phrasebook.FINDINGS;
  }

  private static void printDiff(FileChange change, Terminal terminal) {
    String name = Source.display(change.path());
    List<String> before = change.before().lines().toList();
    for (String line :
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, before, DiffUtils.diff(before, change.after().lines().toList()), 2)) {
      terminal.print(
          line.startsWith("+")
              ? Terminal.Colour.GREEN
              : line.startsWith("-") ? Terminal.Colour.RED : Terminal.Colour.NONE,
          line,
          "");
    }
  }
}
