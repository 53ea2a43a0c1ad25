package dev.phrasebook.cli;

import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.cli.exchange.Download;
import dev.phrasebook.cli.exchange.Exchange;
import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.cli.exchange.ImportPermissions;
import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Takes back translated exports, or whole locale files. Broken entries are refused by name, and the good ones are written.",
    footer = {
      "  phrasebook import locales de.xliff --dry-run",
      "  phrasebook import locales ru.csv fr.po",
      "  phrasebook import locales jobs --unreviewed",
      "  phrasebook import locales download.zip"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand implements Subcommand {
  /** A platform may fill thousands of gaps with the source. */
  private static final int NAMED_COPIES = 20;

  @Mixin private FolderOptions folder;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A translated export or a folder of them; a YAML or JSON locale file, or a folder or zip of them.")
  private List<Path> inputs;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description =
          "The language, in place of the one that the file names; of a folder or zip, the only one to take.")
  private @Nullable Tag locale;

  @Option(
      names = "--format",
      description = "xliff, po, csv, gengo or json, if the file does not show which.")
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
      description =
          "Takes damaged texts, and edits of translations that changed in the folder after the export.")
  private boolean overwrite;

  @Option(
      names = "--unreviewed",
      description = "Records the texts as a machine's, which somebody is yet to review.")
  private boolean unreviewed;

  private boolean refused;

  @Override
  public int run(Terminal terminal) throws IOException {
    for (Path input : inputs) {
      if (!Files.isRegularFile(input) && !Files.isDirectory(input)) {
        throw new WrongUsage(input + " is not a file or a folder.");
      } else if (format != null && Files.isDirectory(input)) {
        throw new WrongUsage("The files of a folder show their own formats. Leave out --format.");
      }
    }
    folder.refuseBase("import");
    Path first = inputs.get(0);
    boolean alone = inputs.size() == 1 && Files.isRegularFile(first) && !isDownload(first);
    Importer importer =
        new Importer(folder, outcome, terminal, unreviewed, printer(terminal, alone));
    for (Path input : inputs) {
      if (isDownload(input)) {
        addDownload(input, importer, terminal);
      } else if (Files.isDirectory(input)) {
        addHandouts(input, importer, terminal);
      } else if (alone) {
        addHandout(read(input), locale, importer, terminal);
      } else {
        amongOthers(() -> addHandout(read(input), locale, importer, terminal), terminal);
      }
    }
    importer.write();
    return refused ? FINDINGS : 0;
  }

  private boolean isDownload(Path input) throws IOException {
    return format == null && Download.isOne(input);
  }

  private record Returned(Path file, Exchange exchange, Delivery delivery) {}

  private Returned read(Path file) throws IOException {
    Exchange exchange = (format != null ? format : FileKind.of(file)).exchange();
    return new Returned(file, exchange, exchange.read(InputFile.read(file)));
  }

  private void addHandouts(Path input, Importer importer, Terminal terminal) throws IOException {
    List<Returned> handouts = new ArrayList<>();
    for (Path file : FileTree.files(input, FileTree.ANY_DEPTH, FileTree::isHidden)) {
      amongOthers(
          () -> {
            if (FileKind.isHandout(file)) {
              handouts.add(read(file));
            } else {
              terminal.print(Terminal.Colour.CYAN, "skipped: ", file + " is no hand-out.");
            }
          },
          terminal);
    }
    if (locale != null) {
      handouts.removeIf(
          each ->
              each.delivery().locale() == null || !locale.isSameLocale(each.delivery().locale()));
    }
    if (handouts.isEmpty() && !refused) {
      throw new IOException(
          input
              + " has no hand-out or locale file"
              + (locale == null ? "." : " for " + locale + "."));
    }
    for (Returned handout : handouts) {
      amongOthers(() -> addHandout(handout, null, importer, terminal), terminal);
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  /** One file that cannot be used keeps no other out. */
  private void amongOthers(Step step, Terminal terminal) {
    try {
      step.run();
    } catch (IOException | WrongUsage e) {
      terminal.print(Terminal.Colour.RED, "refused: ", String.valueOf(e.getMessage()));
      refused = true;
    }
  }

  private void addHandout(
      Returned handout, @Nullable Tag option, Importer importer, Terminal terminal)
      throws IOException {
    Delivery delivery = handout.delivery();
    ImportLocales choice = new ImportLocales(importer.analysis(), handout.file());
    Tag target = choice.choose(option, delivery.locale());
    if (!changedSource) {
      choice.requireSourceLanguage(delivery);
    }
    PendingImport pending = importer.prepare(target, handout.exchange(), delivery, permissions());
    if (locale == null && !pending.review().accepted().isEmpty()) {
      choice.requireIntent(target, delivery);
    }
    choice.print(terminal);
    importer.add(pending);
  }

  private void addDownload(Path input, Importer importer, Terminal terminal) throws IOException {
    Download download = new Download(input, importer.analysis());
    ImportLocales locales = new ImportLocales(importer.analysis(), input);
    locales.sort(download, locale);
    locales.print(terminal);
    refused |= locales.refusedAny();
    for (Map.Entry<Tag, List<Download.Part>> each : locales.targets().entrySet()) {
      Tag target = each.getKey();
      Delivery delivery = download.deliver(target, each.getValue(), locales.originalsOf(target));
      importer.add(importer.prepare(target, download, delivery, permissions()));
    }
    if (Files.isDirectory(input)) {
      for (Path file : FileTree.files(input, FileTree.ANY_DEPTH, FileTree::isHidden)) {
        if (FileKind.byExtension(file).isPresent() && !LocaleFile.hasExtension(file)) {
          terminal.print(
              Terminal.Colour.CYAN,
              "skipped: ",
              file + " lies among locale files. If it is a hand-out, import it by name.");
        }
      }
    }
  }

  private ImportPermissions permissions() {
    return new ImportPermissions(changedSource, overwrite, Set.copyOf(same), false);
  }

  private Importer.Listener printer(Terminal terminal, boolean alone) {
    return new Importer.Listener() {
      @Override
      public void beforeWriting(PendingImport pending) {
        pending.printFindings(terminal, !alone);
      }

      @Override
      public void afterWriting(PendingImport done) {
        done.printSummary(terminal, outcome.dryRun(), alone ? Integer.MAX_VALUE : NAMED_COPIES);
        refused |= done.refusedAny();
      }
    };
  }
}
