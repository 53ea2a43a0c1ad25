package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.model.Finding;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Converts the files of one catalogue together, since their keys and arguments must agree. */
public final class Conversion {
  private static final String PO = "(?is).*\\.pot?";
  private static final String R18N = "(?is).*\\.ya?ml";
  private static final String PROPERTIES = "(?is).*\\.properties";
  private static final String JSON = "(?is).*\\.json";
  private static final String ARB = "(?is).*\\.arb";

  /**
   * How {@code .properties} bundles are read.
   *
   * @param namespaces whether each base name becomes a namespace
   * @param alwaysUseMessageFormat whether texts without arguments are patterns too
   */
  public record Bundles(boolean namespaces, boolean alwaysUseMessageFormat) {}

  private final Drafts drafts;
  private final Bundles bundles;
  private List<String> notes = List.of();

  /** Starts a conversion in which msgids and base bundles are in this locale. */
  public Conversion(Tag defaultLocale, Bundles bundles) {
    this.bundles = bundles;
    drafts = new Drafts(defaultLocale);
  }

  /** Whether a file's name is that of a known kind. */
  public static boolean canRead(Path file) {
    return Stream.of(PO, R18N, PROPERTIES, JSON, ARB).anyMatch(file.toString()::matches);
  }

  /** Returns the YAML of each locale, by its file name. */
  public Map<String, String> convert(List<Path> files) throws IOException {
    new FromGettext(drafts).read(named(PO, files));
    new FromProperties(drafts, bundles).read(named(PROPERTIES, files));
    new FromJson(drafts).read(named(JSON, files));
    new FromArb(drafts).read(named(ARB, files));
    FromR18n.read(named(R18N, files), drafts);
    Drafts.Written written = drafts.write(Set.of());
    notes =
        written.files().isEmpty() && written.notes().isEmpty()
            ? files.stream()
                .map(file -> Source.display(file) + ": The file has no messages.")
                .toList()
            : written.notes();
    return written.files();
  }

  /** Whether the converted texts rely on the format that {@link #settings} gives all arguments. */
  public boolean needsAutoFormat() {
    return drafts.usesAutoFormat();
  }

  /** Whether a finding is about a text that works as before once the settings ignore it. */
  public static boolean canWaive(Finding finding) {
    return ConvertedSettings.canWaive(finding);
  }

  /** Returns the text of {@code locale.yml}, which ignores these findings. */
  public String settings(List<Finding> waived) {
    return ConvertedSettings.yaml(drafts.defaultLocale(), needsAutoFormat(), waived);
  }

  /** Whatever was left out or changed in meaning, each with its place. */
  public List<String> notes() {
    return notes;
  }

  private static List<Path> named(String pattern, List<Path> files) {
    return files.stream().filter(file -> file.toString().matches(pattern)).distinct().toList();
  }
}
