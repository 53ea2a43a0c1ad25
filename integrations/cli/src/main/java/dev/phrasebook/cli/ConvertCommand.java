package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.cli.convert.Conversion;
import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description =
        "Writes locale files from gettext PO, R18n YAML, Java properties, ARB, or JSON of ICU or i18next, and lists what it cannot convert.",
    footer = {
      "  phrasebook convert locale/ --output locales",
      "  phrasebook convert messages*.properties --output locales"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "FROM",
      description =
          "Files (.po, .pot, .yml, .properties, .json, .arb) or folders of them. Give all languages at once.")
  private List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for one file a locale.")
  private Path output;

  @Option(
      names = "--default-locale",
      paramLabel = "TAG",
      defaultValue = "en",
      description = "The language of msgids and of the base bundle; en by default.")
  private Tag defaultLocale;

  @Option(
      names = "--namespaces",
      description = "Keeps bundles apart: the keys of mail.properties start with mail.")
  private boolean namespaces;

  @Option(
      names = "--always-use-message-format",
      description = "Reads texts without arguments as patterns too, as Spring's setting does.")
  private boolean alwaysUseMessageFormat;

  @Option(names = "--force", description = "Replaces files that exist, but never an input.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = new Terminal(command);
    Conversion conversion =
        new Conversion(defaultLocale, new Conversion.Bundles(namespaces, alwaysUseMessageFormat));
    List<Path> files = files();
    Map<String, String> converted = terminal.during("Converting", () -> conversion.convert(files));
    Map<Path, byte[]> outputs = new LinkedHashMap<>();
    converted.forEach((name, yaml) -> outputs.put(output.resolve(name), yaml.getBytes(UTF_8)));
    Path settings = output.resolve("locale.yml");
    boolean ownSettings = !outputs.isEmpty() && (force || !Files.exists(settings));
    if (ownSettings) {
      outputs.put(settings, conversion.settings(List.of()).getBytes(UTF_8));
    }
    refuseToReplaceInputs(outputs.keySet(), files);
    for (Path file : outputs.keySet()) {
      if (Files.exists(file) && !force) {
        throw new ParameterException(
            command.commandLine(), file + " exists. Choose another folder, or give --force.");
      }
    }
    AtomicFiles.write(outputs);

    List<String> notes = new ArrayList<>(conversion.notes());
    List<Finding> findings = outputs.isEmpty() ? List.of() : check();
    List<Finding> waived = findings.stream().filter(Conversion::canWaive).toList();
    if (ownSettings && !waived.isEmpty()) {
      AtomicFiles.write(Map.of(settings, conversion.settings(waived).getBytes(UTF_8)));
      notes.add(settings + ": So that the files build, it ignores " + names(waived) + ".");
    } else if (!ownSettings && conversion.needsAutoFormat()) {
      notes.add(
          settings
              + ": The file exists, and is kept. Numbers and dates look as before only if it has formats: {\"*\": auto}.");
    }
    notes.forEach(note -> terminal.print(Terminal.Colour.YELLOW, "not carried over: ", note));
    findings.forEach(terminal::print);
    terminal.print("Wrote " + Terminal.count(outputs.size(), "file") + " to " + output);
    return notes.isEmpty() && findings.isEmpty() ? 0 : Phrasebook.FINDINGS;
  }

  private List<Finding> check() throws IOException {
    return Analysis.of(new Analysis.Request(List.of(output), defaultLocale, false))
        .findings()
        .all()
        .stream()
        .filter(finding -> finding.level() != Check.Level.NOTE)
        .toList();
  }

  private static String names(List<Finding> findings) {
    return findings.stream()
        .map(finding -> finding.check().id() + " for " + finding.key())
        .distinct()
        .collect(joining(", "));
  }

  private void refuseToReplaceInputs(Set<Path> outputs, List<Path> files) throws IOException {
    for (Path target : outputs) {
      for (Path file : files) {
        if (Files.exists(target) && Files.isSameFile(target, file)) {
          throw new ParameterException(
              command.commandLine(),
              target + " is one of the files to convert. Choose an output folder outside them.");
        }
      }
    }
  }

  private List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      int before = files.size();
      if (Files.exists(input)) {
        try (Stream<Path> below = Files.walk(input.toRealPath())) {
          below
              .filter(Files::isRegularFile)
              .filter(Conversion::canRead)
              .filter(file -> !Files.isDirectory(input) || !isConfiguration(file))
              .sorted()
              .forEach(files::add);
        }
      }
      if (files.size() == before) {
        throw new ParameterException(
            command.commandLine(),
            input + " is no .po, .pot, .yml, .properties, .json or .arb file, and holds none.");
      }
    }
    return files;
  }

  /** Spring's settings lie beside its bundles, and their passwords must not go to translators. */
  private static boolean isConfiguration(Path file) {
    return String.valueOf(file.getFileName())
        .matches("(application|bootstrap)(-.*)?\\.(properties|ya?ml)");
  }
}
