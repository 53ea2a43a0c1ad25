package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.edit.ConfirmationUpdate;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.MessageUpdate;
import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.cli.exchange.Download;
import dev.phrasebook.cli.exchange.Exchange;
import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.cli.exchange.ImportPermissions;
import dev.phrasebook.cli.exchange.Medium;
import dev.phrasebook.cli.exchange.Review;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Takes back a translated export, or whole locale files. Broken entries are refused by name, and the good ones are written.",
    footer = {
      "  phrasebook import locales de.xliff --dry-run",
      "  phrasebook import locales ru.csv",
      "  phrasebook import locales download.zip"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand implements Subcommand {
  /** A platform may fill thousands of gaps with the source. */
  private static final int NAMED_COPIES = 20;

  @Mixin private FolderOptions folder;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A translated export, a YAML or JSON locale file, or a folder or zip of those.")
  private Path file;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description =
          "The language, in place of the one that the file names; of a folder or zip, the only one to take.")
  private @Nullable Tag locale;

  @Option(
      names = "--format",
      description = "xliff, po, csv or gengo, if the file does not show which.")
  private @Nullable FileKind format;

  @Mixin private ChangeOptions outcome;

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
  public int run(Terminal terminal) throws IOException {
    if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new WrongUsage(file + " is not a file or a folder.");
    }
    if (format != null && Files.isDirectory(file)) {
      throw new WrongUsage("A folder is read as YAML and JSON files. Leave out --format.");
    }
    boolean download = format == null && Download.isOne(file);
    boolean refused = download ? importDownload(terminal) : importExport(terminal);
    return refused ? FINDINGS : 0;
  }

  /** Returns whether anything was refused. */
  private boolean importExport(Terminal terminal) throws IOException {
    Exchange exchange = (format != null ? format : FileKind.of(file)).exchange();
    Delivery delivery = exchange.read(InputFile.read(file));
    folder.refuseBase("import");
    Analysis analysis = folder.analyseWhole(terminal);
    ImportLocales choice = new ImportLocales(analysis, file);
    Tag target = choice.choose(locale, delivery.locale());
    if (!changedSource) {
      choice.requireSourceLanguage(delivery);
    }
    PendingImport pending = prepare(analysis, target, exchange, delivery, terminal);
    if (locale == null && !pending.review().accepted().isEmpty()) {
      choice.requireIntent(target, delivery);
    }
    choice.print(terminal);
    return write(analysis, List.of(pending), false, terminal);
  }

  /** Returns whether anything was refused. */
  private boolean importDownload(Terminal terminal) throws IOException {
    folder.refuseBase("import");
    Analysis analysis = folder.analyseWhole(terminal);
    Download download = new Download(file, analysis);
    ImportLocales locales = new ImportLocales(analysis, file);
    locales.sort(download, locale);
    locales.print(terminal);
    boolean refused = locales.refusedAny();
    List<PendingImport> batch = new ArrayList<>();
    for (Map.Entry<Tag, List<Download.Part>> each : locales.targets().entrySet()) {
      Tag target = each.getKey();
      Delivery delivery = download.deliver(target, each.getValue(), locales.originalsOf(target));
      PendingImport pending = prepare(analysis, target, download, delivery, terminal);
      // Two changes to one file cannot both start from its old text.
      if (!outcome.dryRun() && batch.stream().anyMatch(pending::sharesFileWith)) {
        refused |= write(analysis, batch, true, terminal);
        batch.clear();
        analysis = folder.analyseWhole(terminal);
        pending = prepare(analysis, target, download, delivery, terminal);
      }
      batch.add(pending);
    }
    return write(analysis, batch, true, terminal) || refused;
  }

  private PendingImport prepare(
      Analysis analysis, Tag target, Medium medium, Delivery delivery, Terminal terminal)
      throws IOException {
    ImportPermissions permissions = new ImportPermissions(changedSource, overwrite, same);
    Review review = new Review(analysis, target, medium, delivery, permissions);
    MessageUpdate update =
        terminal.during(
            "Checking the changes",
            () -> new MessageUpdate(folder.path(), analysis, target, review.accepted()));
    return new PendingImport(target, review, update);
  }

  /** Writes all files or none, and returns whether anything was refused. */
  private boolean write(
      Analysis analysis, List<PendingImport> batch, boolean download, Terminal terminal)
      throws IOException {
    batch.forEach(each -> each.printFindings(terminal, download));
    List<FileChange> texts = batch.stream().flatMap(each -> each.files().stream()).toList();
    List<FileChange> confirmations = ConfirmationUpdate.afterImport(folder.path(), analysis, texts);
    outcome.apply(
        folder.path(), Stream.concat(texts.stream(), confirmations.stream()).toList(), terminal);
    batch.forEach(
        each ->
            each.printSummary(
                terminal, outcome.dryRun(), download ? NAMED_COPIES : Integer.MAX_VALUE));
    return batch.stream().anyMatch(PendingImport::refusedAny);
  }
}
