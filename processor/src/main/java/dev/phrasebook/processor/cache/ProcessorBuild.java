package dev.phrasebook.processor.cache;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.ContentHash;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Identifies the processor's code by a hash, since all snapshots have the same version. */
final class ProcessorBuild {
  /**
   * Empty if the code is not on disk. It is taken once, since a daemon goes on running these
   * classes after their jar is replaced.
   */
  static final Optional<String> ID = identify();

  private ProcessorBuild() {}

  private static Optional<String> identify() {
    try {
      Set<Path> homes = new LinkedHashSet<>(); // One jar, once the processor is packaged.
      for (Class<?> type : List.of(ProcessorBuild.class, Analysis.class, Tag.class)) {
        homes.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
      }
      ContentHash hash = new ContentHash();
      for (Path home : homes) {
        for (Path file : FileTree.files(home)) {
          hash.addContent(file);
        }
      }
      return Optional.of(Long.toHexString(hash.getValue()));
    } catch (IOException | URISyntaxException | RuntimeException unknown) {
      return Optional.empty();
    }
  }
}
