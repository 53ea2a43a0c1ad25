package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.confirm.SourceTexts;
import dev.phrasebook.cli.exchange.FileKind;
import dev.phrasebook.cli.exchange.Handout;
import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description =
        "Writes files for translators, with source texts, comments and the plural forms that their language needs.",
    footer = {
      "  phrasebook export locales --locale de --format xliff --output de.xliff",
      "  phrasebook export locales --locale ru --missing --format csv --output -",
      "  phrasebook export locales --all --format po --output handouts"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Subcommand {
  @Mixin private FolderOptions folder;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "The language to translate into; it may be a new one.")
  private @Nullable Tag locale;

  @Option(names = "--all", description = "Every locale but the default one, a file each.")
  private boolean all;

  @Option(
      names = "--format",
      description =
          "xliff, po, csv, gengo or json. The output's extension implies one; a folder implies xliff.")
  private @Nullable FileKind format;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PATH",
      description = "The file or the folder to write to, or - for standard output.")
  private Path output;

  @Option(
      names = "--missing",
      description = "Only the keys whose translation is missing or outdated.")
  private boolean missing;

  @Option(
      names = "--unreviewed",
      description = "Only the keys that a machine translated; with --missing, both kinds.")
  private boolean unreviewed;

  @Option(names = "--dry-run", description = "Names the files, and writes nothing.")
  private boolean dryRun;

  @Override
  public int run(Terminal terminal) throws IOException {
    boolean piped = Terminal.isStandardOutput(output);
    boolean intoFolder = !piped && (all || Files.isDirectory(output));
    if (all == (locale != null)) {
      throw new WrongUsage("Give either --locale or --all.");
    }
    if (all
        && (piped || (FileKind.byExtension(output).isPresent() && !Files.isDirectory(output)))) {
      throw new WrongUsage("--all writes a file for each locale. Give a folder as --output.");
    }
    FileKind kind = intoFolder ? requireNonNullElse(format, FileKind.XLIFF) : kindOfFile();
    Analysis analysis = folder.analyseWhole(terminal);
    List<Tag> targets =
        new TargetLocales(analysis, terminal, "Exporting").of(Stream.ofNullable(locale).toList());

    Map<Path, byte[]> files = new LinkedHashMap<>();
    List<String> summary = new ArrayList<>();
    SourceTexts earlier = SourceTexts.read(folder.path());
    for (Tag target : targets) {
      Handout handout = handout(analysis, target).marked(analysis, earlier);
      String text = kind.exchange().write(handout);
      String texts = Terminal.count(handout.units().size(), "text");
      if (!piped) {
        Path file = intoFolder ? output.resolve(target + "." + kind.extension()) : output;
        folder.requireNoLocaleFile(file);
        files.put(file, text.getBytes(UTF_8));
        summary.add((dryRun ? "Would write " : "Wrote ") + texts + " to " + file);
      } else if (dryRun) {
        terminal.note("Would write " + texts + " to standard output");
      } else {
        terminal.pipe(text);
      }
    }
    if (dryRun) {
      AtomicFiles.requireWritable(files.keySet());
    } else {
      AtomicFiles.write(files, terminal::note);
    }
    summary.forEach(terminal::print);
    return 0;
  }

  private Handout handout(Analysis analysis, Tag target) {
    Set<String> keys = new HashSet<>(unreviewed ? analysis.unreviewedKeys(target) : List.of());
    if (missing) {
      keys.addAll(analysis.missingKeys(target));
      keys.addAll(analysis.outdatedKeys(target));
    }
    return missing || unreviewed
        ? Handout.of(analysis, target, keys)
        : Handout.of(analysis, target);
  }

  private FileKind kindOfFile() {
    return Optional.ofNullable(format)
        .or(() -> FileKind.byExtension(output))
        .orElseThrow(() -> new WrongUsage("Give --format: xliff, po, csv, gengo or json."));
  }
}
