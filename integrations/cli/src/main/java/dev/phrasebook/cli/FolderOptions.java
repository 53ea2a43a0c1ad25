package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.cli.io.LocaleFileGuard;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What every command on a locale folder takes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FolderOptions {
  private static final Set<String> READERS = Set.of("check", "missing", "report", "export");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of locale files.")
  private Path folder;

  @Option(
      names = "--default-locale",
      paramLabel = "TAG",
      description = "The source language, if it is neither en nor set in locale.yml.")
  private @Nullable Tag defaultLocale;

  @Option(
      names = "--base",
      paramLabel = "DIR",
      description = "A folder that DIR overrides, for commands that only read; may be repeated.")
  private List<Path> bases = new ArrayList<>();

  Path path() {
    return folder.toAbsolutePath().normalize();
  }

  private List<Path> layers() {
    return Stream.concat(bases.stream(), Stream.of(folder)).toList();
  }

  void requireNoLocaleFile(Path output) throws IOException {
    LocaleFileGuard.check(output, layers());
  }

  Terminal terminal() {
    return new Terminal(command);
  }

  ParameterException wrongUsage(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  /** Returns an option's folders. A misspelt one must not pass for an empty one. */
  List<Path> existing(String option, List<Path> folders) {
    for (Path each : folders) {
      if (!Files.isDirectory(each)) {
        throw wrongUsage(option + " names " + each + ", which is not a folder.");
      }
    }
    return folders.stream().map(each -> each.toAbsolutePath().normalize()).distinct().toList();
  }

  Analysis analyse(boolean lenient) throws IOException {
    if (!bases.isEmpty() && !READERS.contains(command.name())) {
      throw wrongUsage(command.name() + " changes one folder, so it takes no --base.");
    }
    for (Path layer : layers()) {
      String complaint = layer + " is not a folder with .yml, .yaml or .json files.";
      if (!Files.isDirectory(layer)) {
        throw wrongUsage(complaint);
      }
      if (bases.isEmpty() && LocaleFile.in(layer).isEmpty()) {
        throw wrongUsage(LocaleFile.adviceIfUnreadable(layer).orElse(complaint));
      }
    }
    return terminal()
        .during(
            "Reading " + folder,
            () -> Analysis.of(new Analysis.Request(layers(), defaultLocale, lenient)));
  }

  /** Reads the folder for work that can do without broken entries, but not without a whole file. */
  Analysis analyseWhole() throws IOException {
    Analysis analysis = analyse(false);
    if (!analysis.incompleteLocales().isEmpty()
        || !analysis.writtenLocales().contains(analysis.defaultLocale())) {
      analysis.errors().stream()
          .filter(finding -> finding.key().isEmpty())
          .forEach(terminal()::print);
      throw new IOException(
          "The default locale has no texts, or a file cannot be read. Mend that first.");
    }
    return analysis;
  }
}
