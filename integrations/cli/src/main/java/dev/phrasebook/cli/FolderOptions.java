package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.cli.io.LocaleFileGuard;
import dev.phrasebook.cli.io.Recovery;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command on a locale folder takes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FolderOptions {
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
      description =
          "A folder that DIR overrides, for commands that change no texts; may be repeated.")
  private List<Path> bases = new ArrayList<>();

  @Option(
      names = "--extending",
      paramLabel = "CLASS=JAR",
      description =
          "The library whose texts DIR rewords and translates: its generated class, and its jar or folder of classes.")
  private @Nullable String extending;

  Path path() {
    return folder.toAbsolutePath().normalize();
  }

  private List<Path> layers() {
    return Stream.concat(bases.stream(), Stream.of(folder)).toList();
  }

  void requireNoLocaleFile(Path output) throws IOException {
    LocaleFileGuard.check(output, layers());
  }

  /** Returns an option's folders. A misspelt one must not pass for an empty one. */
  static List<Path> existing(String option, List<Path> folders) {
    for (Path each : folders) {
      if (!Files.isDirectory(each)) {
        throw new WrongUsage(option + " names " + each + ", which is not a folder.");
      }
    }
    return folders.stream().map(each -> each.toAbsolutePath().normalize()).distinct().toList();
  }

  /** Adds the folder named templates beside the locale folder, which is easy to forget. */
  List<Path> templateFolders(List<Path> named) {
    return Stream.concat(
            existing("--templates", named).stream(),
            Stream.of(path().resolveSibling("templates")).filter(Files::isDirectory))
        .distinct()
        .toList();
  }

  /** For a command that changes texts. */
  void refuseBase(String command) {
    if (!bases.isEmpty()) {
      throw new WrongUsage(command + " changes one folder, so it takes no --base.");
    }
  }

  /** For a command that changes keys. */
  void refuseBaseAndLibrary(String command) {
    refuseBase(command);
    if (extending != null) {
      throw new WrongUsage(command + " takes no --extending: the keys are the library's.");
    }
  }

  Analysis analyse(boolean lenient, Terminal terminal) throws IOException {
    for (Path layer : layers()) {
      Recovery.run(layer, terminal::note);
      String complaint = layer + " is not a folder with .yml, .yaml or .json files.";
      if (!Files.isDirectory(layer)) {
        throw new WrongUsage(complaint);
      }
      if (bases.isEmpty() && extending == null && LocaleFile.in(layer).isEmpty()) {
        throw new WrongUsage(LocaleFile.adviceIfUnreadable(layer).orElse(complaint));
      }
    }
    Analysis.Request own = new Analysis.Request(layers(), defaultLocale, lenient);
    Analysis.Request request = extending == null ? own : own.extending(library(extending));
    return terminal.during(
        "Reading " + folder, () -> Analysis.of(request).withConfirmations(layers(), Map.of()));
  }

  private Library library(String option) throws IOException {
    if (defaultLocale != null) {
      throw new WrongUsage("The library decides the default locale. Leave out --default-locale.");
    }
    String[] parts = option.split("=", 2);
    if (parts.length < 2 || !parts[0].matches("[\\p{javaJavaIdentifierPart}.]+")) {
      throw new WrongUsage(
          "--extending takes a class and its jar, as in com.acme.billing.Messages=billing.jar.");
    }
    Path jar = Path.of(parts[1]);
    if (!Files.exists(jar)) {
      throw new WrongUsage("--extending names " + jar + ", which does not exist.");
    }
    return Library.find(parts[0], jar)
        .orElseThrow(
            () ->
                new WrongUsage(
                    "%s has no catalogue %s. Name the class that the library's @Translations generates."
                        .formatted(jar, parts[0])));
  }

  /** Reads the folder, and fails if a whole file is unreadable. Broken entries are skipped. */
  Analysis analyseWhole(Terminal terminal) throws IOException {
    return requireWhole(analyse(false, terminal), "", terminal);
  }

  /** The same for any analysis, with the end of a sentence that says which. */
  static Analysis requireWhole(Analysis analysis, String which, Terminal terminal)
      throws IOException {
    // Unreadable settings would change the source language, and what counts as missing.
    if (analysis.errors().stream()
            .anyMatch(each -> each.check() == Check.SYNTAX && each.key().isEmpty())
        || !analysis.incompleteLocales().isEmpty()
        || !analysis.reviews().complete()
        || !analysis.writtenLocales().contains(analysis.defaultLocale())) {
      analysis.errors().stream()
          .filter(finding -> finding.key().isEmpty())
          .forEach(terminal::print);
      throw new IOException(
          "The default locale has no texts, or a file cannot be read. Mend that first"
              + which
              + ".");
    }
    return analysis;
  }
}
