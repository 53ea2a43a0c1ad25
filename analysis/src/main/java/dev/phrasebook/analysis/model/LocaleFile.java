package dev.phrasebook.analysis.model;

import static java.util.stream.Collectors.toCollection;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A file to read.
 *
 * @param folder the locale folder that it lies in, at any depth
 * @param path its absolute path
 * @param content the file to read: the path itself, or a temporary file while a change is tried
 */
public record LocaleFile(Path folder, Path path, Path content) {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(ya?ml|json)$");
  private static final Pattern NOTES = Pattern.compile("(?i)\\.md$|\\b(readme|license)\\b");

  /** Names a file that is read from its own path. */
  public LocaleFile(Path folder, Path path) {
    this(folder, path, path);
  }

  /**
   * Lists the locale files in and below a folder, in sorted path order. Hidden ones are skipped.
   */
  public static List<LocaleFile> in(Path folder) throws IOException {
    return allIn(folder).stream()
        .filter(file -> hasExtension(file.path()))
        .collect(toCollection(ArrayList::new));
  }

  /** Lists a folder with some files replaced or added. The map gives the file to read for each. */
  public static List<LocaleFile> in(Path folder, Map<Path, Path> standIns) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    Map<String, LocaleFile> byName = new TreeMap<>();
    in(root).forEach(file -> byName.put(file.relativeName(), file));
    standIns.forEach(
        (path, standIn) -> {
          LocaleFile file = new LocaleFile(root, path.toAbsolutePath().normalize(), standIn);
          byName.put(file.relativeName(), file);
        });
    return List.copyOf(byName.values());
  }

  /** Says what to do about a folder that has files, but no texts in a format that is read. */
  public static Optional<String> adviceIfUnreadable(Path folder) throws IOException {
    List<LocaleFile> files =
        allIn(folder).stream()
            .filter(file -> !file.isSettings() && !NOTES.matcher(file.relativeName()).find())
            .toList();
    if (files.isEmpty() || files.stream().anyMatch(file -> hasExtension(file.path()))) {
      return Optional.empty();
    }
    return Optional.of(
        Source.display(folder)
            + " has no .yml, .yaml or .json file with texts, and files such as "
            + files.get(0).relativeName()
            + " are not read. Turn them into YAML; the tool's convert command does that for other libraries' formats.");
  }

  private static List<LocaleFile> allIn(Path folder) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    return FileTree.visibleEntries(root).stream()
        .filter(path -> !Files.isDirectory(path))
        .map(path -> new LocaleFile(root, path))
        .sorted(Comparator.comparing(LocaleFile::relativeName))
        .toList();
  }

  /** Whether a file's name ends as that of a locale file does. */
  public static boolean hasExtension(Path file) {
    return EXTENSION.matcher(file.toString()).find();
  }

  /** The path from the folder, with forward slashes. */
  public String relativeName() {
    return folder.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** The path from the folder, without its extension. */
  public String relativeStem() {
    return EXTENSION.matcher(relativeName()).replaceFirst("");
  }

  /** Whether the file is JSON, not YAML. */
  public boolean isJson() {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }

  /** Whether this is the folder's {@code locale.yml}. */
  public boolean isSettings() {
    return relativeStem().equalsIgnoreCase("locale") && hasExtension(path) && !isJson();
  }

  /** Returns a text as the content of this file. */
  public Source source(String text) {
    return new Source(path, folder.getFileName() + "/" + relativeName(), text);
  }
}
