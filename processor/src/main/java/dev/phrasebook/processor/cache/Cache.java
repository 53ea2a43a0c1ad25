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

/** What is kept for one generated class. Open it before the locale files are read. */
public final class Cache {
  private final CacheFile outcomeFile;
  private final CacheFile partsFile;
  private final List<Path> folders;
  private final List<String> circumstances;
  private final FolderHashes before;

  private Cache(Path file, List<Path> folders, List<String> circumstances) throws IOException {
    this.outcomeFile = new CacheFile(file);
    this.partsFile = new CacheFile(file.resolveSibling(file.getFileName() + "-parts"));
    this.folders = folders;
    this.circumstances = circumstances;
    this.before = FolderHashes.take(folders, circumstances);
  }

  /**
   * Looks at the locale folders. Returns nothing if a change could go unnoticed.
   *
   * @param request all else that the compiler or the annotation gives, and the output depends on
   */
  public static Optional<Cache> open(Path file, List<Path> folders, List<String> request) {
    if (ProcessorBuild.ID.isEmpty()) {
      return Optional.empty();
    }
    List<String> circumstances = new ArrayList<>(request);
    circumstances.add(ProcessorBuild.ID.get());
    circumstances.add(Runtime.version().toString()); // It has the data on Unicode and on locales.
    circumstances.add(Locale.getDefault().toString());
    circumstances.add(Path.of("").toAbsolutePath().toString()); // Diagnostics' paths start here.
    try {
      return Optional.of(new Cache(file, folders, circumstances));
    } catch (IOException unreadable) { // Reading the files will report it.
      return Optional.empty();
    }
  }

  /** Returns the output of a build with the same locale files. */
  public Optional<BuildOutput> output() {
    return outcomeFile.read(before.key()).map(CacheReader::output);
  }

  /** Returns the parts of a build with the same settings. */
  public Optional<ReusableOutput> parts() {
    return partsFile.read(before.settingsKey()).map(CacheReader::parts);
  }

  /** The hash of each locale file. */
  public Map<Path, Long> hashes() {
    return before.hashes();
  }

  /** What the settings say about checks. They are one short file, so they are read, not kept. */
  public Policy policy() {
    return before.files().stream().flatMap(List::stream).anyMatch(LocaleFile::isSettings)
        ? SettingsReader.read(before.files(), null).policy()
        : Policy.USUAL;
  }

  /** Keeps an output, unless a file was touched while it was being made. */
  public void keep(BuildOutput output, ReusableOutput parts) {
    try {
      FolderHashes after = FolderHashes.take(folders, circumstances);
      if (after.key() == before.key() && after.times().equals(before.times())) {
        outcomeFile.write(before.key(), out -> out.output(output));
        if (!hashes().isEmpty()) {
          partsFile.write(before.settingsKey(), out -> out.parts(parts));
        }
      }
    } catch (IOException unwritable) {
      // The next build does the work again.
    }
  }
}
