package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.cli.convert.Conversion;
import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.cli.io.Recovery;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Writes locale files from gettext PO, R18n YAML, Java properties, ARB, or JSON of ICU or i18next, and lists what it cannot convert.",
    footer = {
      "  phrasebook convert locale/ --output locales",
      "  phrasebook convert messages*.properties --output locales"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand implements Subcommand {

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
  public int run(Terminal terminal) throws IOException {
    Recovery.run(output, terminal::note);
    Conversion.Bundles bundles = new Conversion.Bundles(namespaces, alwaysUseMessageFormat);
    Conversion conversion = new Conversion(defaultLocale, bundles, output, force);
    Map<Path, Path> roots = rootsOfFiles();
    List<Path> files = List.copyOf(roots.keySet());
    Conversion.Result result = terminal.during("Converting", () -> conversion.convert(files));
    Map<Path, byte[]> outputs = new LinkedHashMap<>();
    result.files().forEach((name, yaml) -> outputs.put(output.resolve(name), yaml.getBytes(UTF_8)));
    Path beside = output.toAbsolutePath().normalize().resolveSibling("");
    for (Map.Entry<Path, String> rest : result.remains().entrySet()) {
      Path file = rest.getKey();
      Path target = beside.resolve(roots.getOrDefault(file, file).relativize(file));
      if (outputs.put(target, rest.getValue().getBytes(UTF_8)) != null) {
        throw new WrongUsage(
            "Keys of two bundles would stay in %s. Give a folder that holds both."
                .formatted(Source.display(target)));
      }
    }
    refuseToReplace(outputs.keySet(), files);
    AtomicFiles.write(outputs, output, terminal::note);

    // Verified texts behave as they did before, so their warnings are left to the build.
    List<Finding> findings = result.proved() || result.files().isEmpty() ? List.of() : check();
    terminal.printEach(Terminal.Colour.YELLOW, "not carried over: ", result.notes());
    findings.forEach(terminal::print);
    terminal.printEach(Terminal.Colour.CYAN, "stays: ", result.staying());
    result.summary().forEach(terminal::print);
    terminal.print("Wrote " + Terminal.count(result.files().size(), "file") + " to " + output);
    if (!result.remains().isEmpty()) {
      terminal.print(
          "Wrote the keys that stay to %s in %s"
              .formatted(Terminal.count(result.remains().size(), "file"), Source.display(beside)));
    }
    if (!result.files().isEmpty() && files.stream().anyMatch(Conversion::isBundle)) {
      terminal.print(
          "Next, add @Translations and run phrasebook adopt, to turn lookups into typed calls.");
    }
    return result.notes().isEmpty() && findings.isEmpty() ? 0 : FINDINGS;
  }

  private List<Finding> check() throws IOException {
    return Analysis.of(new Analysis.Request(List.of(output), defaultLocale, false))
        .findings()
        .all()
        .stream()
        .filter(finding -> finding.level() != Check.Level.NOTE)
        .toList();
  }

  /** The deepest folder that holds all files. Paths from there keep equal file names apart. */
  private static Path commonFolder(List<Path> files) {
    Path common = files.stream().findFirst().orElse(Path.of("")).resolveSibling("");
    for (Path file : files) {
      while (!file.startsWith(common) && common.getParent() != null) {
        common = common.getParent();
      }
    }
    return common;
  }

  private void refuseToReplace(Set<Path> outputs, List<Path> files) throws IOException {
    List<Path> existing = outputs.stream().filter(Files::exists).toList();
    for (Path target : existing) {
      for (Path file : files) {
        if (Files.isSameFile(target, file)) {
          throw new WrongUsage(
              target
                  + " is one of the files to convert. "
                  + (Conversion.isBundle(target)
                      ? "Some keys have to stay in a bundle of that name, beside the output folder. Move the bundles to a folder of their own, and convert that."
                      : "Choose an output folder outside them."));
        }
      }
    }
    List<Path> lost =
        existing.stream().filter(file -> !file.endsWith(Conversion.SETTINGS)).toList();
    if (!lost.isEmpty() && !force) {
      throw new WrongUsage(lost.get(0) + " exists. Choose another folder, or give --force.");
    }
  }

  /** The files to convert, each with the folder from which its path counts. */
  private Map<Path, Path> rootsOfFiles() throws IOException {
    Map<Path, Path> roots = new LinkedHashMap<>();
    List<Path> single = new ArrayList<>();
    for (Path input : inputs) {
      Path real = Files.exists(input) ? input.toRealPath() : input;
      boolean folder = Files.isDirectory(real);
      List<Path> files =
          (Files.exists(real) ? FileTree.files(real) : List.<Path>of())
              .stream()
                  .filter(file -> Conversion.canRead(file) && !(folder && isConfiguration(file)))
                  .toList();
      if (files.isEmpty()) {
        throw new WrongUsage(
            input + " is no .po, .pot, .yml, .properties, .json or .arb file, and holds none.");
      }
      files.forEach(file -> roots.putIfAbsent(file, real));
      if (!folder) {
        single.add(real);
      }
    }
    Path common = commonFolder(single);
    single.forEach(file -> roots.replace(file, file, common));
    return roots;
  }

  /** Spring's settings lie beside its bundles, and their passwords must not go to translators. */
  private static boolean isConfiguration(Path file) {
    return String.valueOf(file.getFileName())
        .matches("(application|bootstrap)(-.*)?\\.(properties|ya?ml)");
  }
}
