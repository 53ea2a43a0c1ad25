package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Library;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.cli.io.LocaleFileGuard;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  /** The commands that change no locale file. */
  private static final Set<String> READERS =
      Set.of("check", "missing", "report", "export", "confirm");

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
      if (bases.isEmpty() && extending == null && LocaleFile.in(layer).isEmpty()) {
        throw wrongUsage(LocaleFile.adviceIfUnreadable(layer).orElse(complaint));
      }
    }
    Analysis.Request own = new Analysis.Request(layers(), defaultLocale, lenient);
    Analysis.Request request = extending == null ? own : own.extending(library(extending));
    return terminal()
        .during(
            "Reading " + folder, () -> Analysis.of(request).withConfirmations(layers(), Map.of()));
  }

  private Library library(String option) throws IOException {
    if (!READERS.contains(command.name()) && !command.name().equals("import")) {
      throw wrongUsage(command.name() + " takes no --extending: the keys are the library's.");
    }
    if (defaultLocale != null) {
      throw wrongUsage("The library decides the default locale. Leave out --default-locale.");
    }
    String[] parts = option.split("=", 2);
    if (parts.length < 2 || !parts[0].matches("[\\p{javaJavaIdentifierPart}.]+")) {
      throw wrongUsage(
          "--extending takes a class and its jar, as in com.acme.billing.Messages=billing.jar.");
    }
    Path jar = Path.of(parts[1]);
    if (!Files.exists(jar)) {
      throw wrongUsage("--extending names " + jar + ", which does not exist.");
    }
    return Library.find(parts[0], jar)
        .orElseThrow(
            () ->
                wrongUsage(
                    "%s has no catalogue %s. Name the class that the library's @Translations generates."
                        .formatted(jar, parts[0])));
  }

  /** Reads the folder for work that can do without broken entries, but not without a whole file. */
  Analysis analyseWhole() throws IOException {
    Analysis analysis = analyse(false);
    if (!analysis.incompleteLocales().isEmpty()
        || !analysis.outdated().complete()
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
