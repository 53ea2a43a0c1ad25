package dev.phrasebook.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of one release's fixtures. */
record Release(Path folder) {
  /** For {@code @MethodSource}. */
  static final String ALL = "dev.phrasebook.compatibility.Release#all";

  /** For {@code @MethodSource}: the releases that have names, exports and history recorded. */
  static final String SINCE_SECOND = "dev.phrasebook.compatibility.Release#sinceSecond";

  /** For {@code @MethodSource}: those that have rewordings, phrases and confirmations too. */
  static final String SINCE_THIRD = "dev.phrasebook.compatibility.Release#sinceThird";

  static List<Release> sinceThird() throws IOException {
    return all().stream().skip(2).toList();
  }

  static List<Release> sinceSecond() throws IOException {
    return all().stream().skip(1).toList();
  }

  static List<Release> all() throws IOException {
    return list(Path.of("src/test/resources/releases")).stream().map(Release::new).toList();
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Copies the files of one of its folders. */
  void copy(String name, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path each : list(file(name))) {
      Files.copy(each, to.resolve(each.getFileName()));
    }
  }

  String read(String name) throws IOException {
    return Files.readString(file(name));
  }

  @Override
  public String toString() {
    return "release " + folder.getFileName();
  }
}
