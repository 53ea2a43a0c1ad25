package dev.phrasebook.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Converts the files of one catalogue together, since their keys and arguments must agree. */
public final class Conversion {
  private static final String PO = "(?is).*\\.pot?";
  private static final String R18N = "(?is).*\\.ya?ml";
  private static final String PROPERTIES = "(?is).*\\.properties";
  private static final String JSON = "(?is).*\\.json";
  private static final String ARB = "(?is).*\\.arb";

  /** The settings. Unless they are to be replaced, a result only adds to those that exist. */
  public static final String SETTINGS = "locale.yml";

  /**
   * How {@code .properties} bundles are read.
   *
   * @param namespaces whether each base name becomes a namespace
   * @param alwaysUseMessageFormat whether texts without arguments are patterns too
   */
  public record Bundles(boolean namespaces, boolean alwaysUseMessageFormat) {}

  /**
   * What a conversion gave. Nothing of it is written yet.
   *
   * @param files the text of each file for the output folder, by its name
   * @param remains for each bundle's file that is still needed, what is left of it
   * @param staying why each key stays that does
   * @param summary what was proved of the bundles
   * @param notes whatever was left out, guessed or changed in meaning, each with its place
   * @param proved whether all sources were bundles, and the files build
   */
  public record Result(
      Map<String, String> files,
      Map<Path, String> remains,
      List<String> staying,
      List<String> summary,
      List<String> notes,
      boolean proved) {}

  private final Tag defaultLocale;
  private final Bundles options;
  private final Path output;
  private final boolean ownSettings;

  /**
   * Starts a conversion in which msgids and base bundles are in this locale.
   *
   * @param output the folder whose files, if it has any, will lie beside the new ones
   * @param force whether settings that exist will be replaced
   */
  public Conversion(Tag defaultLocale, Bundles options, Path output, boolean force) {
    this.defaultLocale = defaultLocale;
    this.options = options;
    this.output = output;
    ownSettings = force || !Files.exists(output.resolve(SETTINGS));
  }

  /** Whether a file's name is that of a known kind. */
  public static boolean canRead(Path file) {
    return Stream.of(PO, R18N, PROPERTIES, JSON, ARB).anyMatch(file.toString()::matches);
  }

  /** Whether a file is one whose conversion is proved. */
  public static boolean isBundle(Path file) {
    return file.toString().matches(PROPERTIES);
  }

  /** Converts repeatedly, each time without the keys that failed, until none fails. */
  public Result convert(List<Path> files) throws IOException {
    Drafts guesses = new Drafts(defaultLocale);
    FromProperties bundles =
        new FromProperties(
            named(PROPERTIES, files), guesses, options, ownSettings ? "" : JavaStyles.JAVA);
    BundleVerifier verifier = new BundleVerifier(bundles);
    Map<String, String> converted;
    List<String> notes;
    List<Finding> errors;
    int staying;
    do {
      staying = bundles.staying().size();
      Drafts drafts = read(files, bundles);
      converted = new LinkedHashMap<>(drafts.write());
      notes = new ArrayList<>(guesses.notes());
      notes.addAll(verifier.holdBackNoted(drafts.notes()));
      errors = List.of();
      if (!converted.isEmpty()) {
        if (ownSettings) {
          converted.put(SETTINGS, ConvertedSettings.yaml(defaultLocale, bundles, List.of()));
        }
        Analysis analysis = analyse(converted);
        verifier.holdBackFaulty(analysis);
        errors = analysis.errors();
      }
    } while (bundles.staying().size() > staying);

    List<Finding> waived = errors.stream().filter(ConvertedSettings::canWaive).toList();
    if (ownSettings && !waived.isEmpty()) {
      converted.put(SETTINGS, ConvertedSettings.yaml(defaultLocale, bundles, waived));
      notes.add(
          "%s: So that the files build, it ignores %s."
              .formatted(output.resolve(SETTINGS), ConvertedSettings.names(waived)));
    }
    if (options.alwaysUseMessageFormat() && !converted.isEmpty()) {
      addPatternsSetting(converted, notes);
    }
    if (converted.isEmpty() && notes.isEmpty() && staying == 0) {
      for (Path file : files) {
        notes.add(Source.display(file) + ": The file has no messages.");
      }
    }
    return new Result(
        converted,
        bundles.remains(),
        List.copyOf(bundles.staying().values()),
        verifier.summary(),
        notes,
        errors.isEmpty() && files.stream().allMatch(Conversion::isBundle));
  }

  private void addPatternsSetting(Map<String, String> files, List<String> notes) {
    Path file = output.resolve(SETTINGS);
    Optional<String> settings;
    try {
      settings =
          ConvertedSettings.withPatterns(
              files.containsKey(SETTINGS) ? files.get(SETTINGS) : Files.readString(file));
    } catch (IOException notUtf8) {
      settings = Optional.empty();
    }
    settings.ifPresentOrElse(
        text -> files.put(SETTINGS, text),
        () -> notes.add("%s: Set %s: true in it.".formatted(file, ConvertedSettings.PATTERNS)));
  }

  private Drafts read(List<Path> files, FromProperties bundles) throws IOException {
    Drafts drafts = new Drafts(defaultLocale);
    new FromGettext(drafts).read(named(PO, files));
    bundles.addTo(drafts);
    new FromJson(drafts).read(named(JSON, files));
    new FromArb(drafts).read(named(ARB, files));
    new FromR18n(drafts).read(named(R18N, files));
    return drafts;
  }

  /** Analyses a copy of the output folder as it would be with these files. */
  private Analysis analyse(Map<String, String> files) throws IOException {
    Path trial = Files.createTempDirectory("phrasebook");
    try {
      for (LocaleFile old :
          Files.isDirectory(output) ? LocaleFile.in(output) : List.<LocaleFile>of()) {
        Path copy = trial.resolve(old.relativeName());
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, Files.readAllBytes(old.path()));
      }
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.write(trial.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
      }
      return Analysis.of(new Analysis.Request(List.of(trial), defaultLocale, false));
    } finally {
      FileTree.delete(trial, path -> true);
    }
  }

  private static List<Path> named(String pattern, List<Path> files) {
    return files.stream().filter(file -> file.toString().matches(pattern)).distinct().toList();
  }
}
