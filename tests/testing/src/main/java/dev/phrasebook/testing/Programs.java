package dev.phrasebook.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds programs that a machine may lack. */
public final class Programs {
  private static final Set<String> announced = ConcurrentHashMap.newKeySet();

  private Programs() {}

  /**
   * Returns the first of these programs on the {@code PATH}. Without one the test is skipped, or
   * fails where {@code -Dphrasebook.requirePrograms} is set, as it is in CI.
   */
  public static Path find(String... names) {
    Optional<Path> found =
        Stream.of(names)
            .flatMap(
                name ->
                    Stream.of(
                            System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst();
    if (found.isEmpty() && Boolean.getBoolean("phrasebook.requirePrograms")) {
      throw new AssertionError(names[0] + " is not on the PATH.");
    }
    if (found.isEmpty() && announced.add(names[0])) {
      System.err.println(
          "Skipping the tests that need " + names[0] + ", which is not on the PATH.");
    }
    assumeTrue(found.isPresent(), names[0] + " is not on the PATH.");
    return found.orElseThrow();
  }

  static boolean isRoot() {
    return "root".equals(System.getProperty("user.name"));
  }
}
