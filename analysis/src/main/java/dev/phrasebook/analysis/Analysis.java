package dev.phrasebook.analysis;

import dev.phrasebook.analysis.check.Checks;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.LocaleTrees;
import dev.phrasebook.analysis.model.Settings;
import dev.phrasebook.analysis.read.SettingsReader;
import dev.phrasebook.analysis.read.TreeReader;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What reading and checking some folders gave.
 *
 * @param trees all that the files say, broken entries included
 * @param catalog what passed the checks
 * @param findings the diagnostics
 */
public record Analysis(LocaleTrees trees, CheckedCatalog catalog, Findings findings) {
  /**
   * What to analyse.
   *
   * @param folders the locale folders; later ones override earlier ones
   * @param defaultLocale the default locale, or null to leave it to the settings
   * @param lenient whether errors in entries are only warnings
   * @param typeExists whether a qualified name in {@code @args} is that of a class
   */
  public record Request(
      List<Path> folders,
      @Nullable Tag defaultLocale,
      boolean lenient,
      Predicate<String> typeExists) {
    /** Makes a request without a compiler, which can tell only the classes of {@code java.lang}. */
    public Request(List<Path> folders, @Nullable Tag defaultLocale, boolean lenient) {
      this(
          folders,
          defaultLocale,
          lenient,
          type ->
              !type.startsWith("java.lang.")
                  || Class.forName(Object.class.getModule(), type) != null);
    }
  }

  /**
   * Reads and checks. Whatever is wrong inside the files is a finding.
   *
   * @throws IOException if a folder cannot be listed
   */
  public static Analysis of(Request request) throws IOException {
    List<List<LocaleFile>> files = new ArrayList<>();
    for (Path folder : request.folders()) {
      files.add(LocaleFile.in(folder));
    }
    Settings settings = SettingsReader.read(files, request.defaultLocale());
    Findings findings = new Findings(settings.policy(), request.lenient());
    findings.addAll(settings.findings());
    LocaleTrees trees = TreeReader.read(files, settings.locales(), findings);
    CheckedCatalog catalog = Checks.run(trees, request.typeExists(), findings);
    return new Analysis(trees, catalog, findings);
  }
}
