package dev.phrasebook.cli.convert;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Converts the files of one catalogue together, since their keys and arguments must agree. */
public final class Conversion {
  private static final String PO = "(?is).*\\.pot?";
  private static final String R18N = "(?is).*\\.ya?ml";
  private static final String PROPERTIES = "(?is).*\\.properties";
  private static final String JSON = "(?is).*\\.json";
  private static final String ARB = "(?is).*\\.arb";

  private final Drafts drafts;

  /** Starts a conversion in which msgids and base bundles are in this locale. */
  public Conversion(Tag defaultLocale) {
    drafts = new Drafts(defaultLocale);
  }

  /** Whether a file's name is that of a known kind. */
  public static boolean canRead(Path file) {
    return Stream.of(PO, R18N, PROPERTIES, JSON, ARB).anyMatch(file.toString()::matches);
  }

  /** Returns the YAML of each locale, by its file name. */
  public Map<String, String> convert(List<Path> files) throws IOException {
    new FromGettext(drafts).read(named(PO, files));
    new FromProperties(drafts).read(named(PROPERTIES, files));
    new FromJson(drafts).read(named(JSON, files));
    new FromArb(drafts).read(named(ARB, files));
    FromR18n.read(named(R18N, files), drafts);
    Map<String, String> converted = drafts.files();
    if (converted.isEmpty() && drafts.notes().isEmpty()) {
      files.forEach(file -> drafts.note(Source.display(file), "The file has no messages."));
    }
    return converted;
  }

  /** Whatever was left out or changed in meaning, each with its place. */
  public List<String> notes() {
    return drafts.notes();
  }

  private static List<Path> named(String pattern, List<Path> files) {
    return files.stream().filter(file -> file.toString().matches(pattern)).distinct().toList();
  }
}
