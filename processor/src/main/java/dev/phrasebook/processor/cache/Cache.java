package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.read.SettingsReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The cache of one generated class. Open it before the locale files are read. */
public final class Cache {
  private final CacheFile outputFile;
  private final CacheFile partsFile;
  private final List<Path> folders;
  private final List<String> environment;
  private final FolderHashes before;

  private Cache(Path file, List<Path> folders, List<String> environment) throws IOException {
    this.outputFile = new CacheFile(file);
    this.partsFile = new CacheFile(file.resolveSibling(file.getFileName() + "-parts"));
    this.folders = folders;
    this.environment = environment;
    this.before = FolderHashes.take(folders, environment);
  }

  /**
   * Hashes the locale folders. Returns nothing if a change could go unnoticed.
   *
   * @param request the other inputs of the output, from the compiler and the annotation
   */
  public static Optional<Cache> open(Path file, List<Path> folders, List<String> request) {
    if (ProcessorBuild.ID.isEmpty()) {
      return Optional.empty();
    }
    List<String> environment = new ArrayList<>(request);
    environment.add(ProcessorBuild.ID.get());
    environment.add(Runtime.version().toString()); // For the JDK's Unicode and locale data.
    environment.add(Locale.getDefault().toString());
    environment.add(Path.of("").toAbsolutePath().toString()); // Diagnostics are relative to it.
    try {
      return Optional.of(new Cache(file, folders, environment));
    } catch (IOException unreadable) { // Reading the files will report it.
      return Optional.empty();
    }
  }

  /** Returns the output of a build with the same locale files. */
  public Optional<BuildOutput> output() {
    return outputFile.read(before.key()).map(CacheReader::output);
  }

  /** Returns the parts of a build with the same settings. */
  public Optional<ReusableOutput> parts() {
    return partsFile.read(before.settingsKey()).map(CacheReader::parts);
  }

  /** The hash of each locale file. */
  public Map<Path, Long> hashes() {
    return before.hashes();
  }

  /** The levels of the checks. The settings are one short file, so they are not cached. */
  public Policy policy() {
    return before.files().stream().flatMap(List::stream).anyMatch(LocaleFile::isSettings)
        ? SettingsReader.read(before.files(), null).policy()
        : Policy.USUAL;
  }

  /** Caches an output, unless a file changed during the build. */
  public void store(BuildOutput output, ReusableOutput parts) {
    try {
      FolderHashes after = FolderHashes.take(folders, environment);
      if (after.key() == before.key() && after.times().equals(before.times())) {
        outputFile.write(before.key(), out -> out.output(output));
        if (!hashes().isEmpty()) {
          partsFile.write(before.settingsKey(), out -> out.parts(parts));
        }
      }
    } catch (IOException unwritable) {
      // The next build does the work again.
    }
  }
}
