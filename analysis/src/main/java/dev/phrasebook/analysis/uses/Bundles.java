package dev.phrasebook.analysis.uses;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code .properties} files in which Spring, validation and Thymeleaf find other messages. */
public final class Bundles {
  private static final String EXTENSION = ".properties";
  private static final Pattern LOCATION = Pattern.compile("^(?:classpath\\*?:)?/*");

  private Bundles() {}

  /** Returns the keys of all the bundles, in any locale. */
  public static Set<String> keys(List<Path> resourceFolders, List<Path> templateFolders) {
    Set<String> keys = new HashSet<>();
    for (Path file : in(resourceFolders, templateFolders)) {
      keys.addAll(read(file).stringPropertyNames());
    }
    return keys;
  }

  /** Lists the bundles' files. */
  public static List<Path> in(List<Path> resourceFolders, List<Path> templateFolders) {
    List<Path> files = new ArrayList<>(BundleSearch.in(resourceFolders, templateFolders));
    // A fragment sees the bundle of each template that includes it, so all of them count for all.
    templateFolders.stream()
        .flatMap(folder -> ResourceFiles.in(folder, Integer.MAX_VALUE).stream())
        .filter(file -> file.toString().endsWith(EXTENSION))
        .forEach(files::add);
    return files.stream().distinct().toList();
  }

  /** Whether the folders have a bundle of this base name, in any locale. */
  public static boolean exists(Collection<Path> resourceFolders, String basename) {
    return resourceFolders.stream().anyMatch(folder -> !named(folder, basename).isEmpty());
  }

  /** Returns the keys of the bundle of this base name, in any locale. */
  public static List<String> keysOf(Collection<Path> resourceFolders, String basename) {
    return resourceFolders.stream()
        .flatMap(folder -> named(folder, basename).stream())
        .flatMap(file -> read(file).stringPropertyNames().stream())
        .toList();
  }

  /** Returns the names in all the folders' {@code .properties} files, bundles or not. */
  public static Set<String> allProperties(Collection<Path> resourceFolders) {
    return keys(List.of(), List.copyOf(resourceFolders));
  }

  /** A base name may separate its folders with slashes or with dots. */
  private static List<Path> named(Path resources, String basename) {
    String path = LOCATION.matcher(basename).replaceFirst("");
    try {
      return Stream.of(path, path.replace('.', '/'))
          .distinct()
          .map(resources::resolve)
          .flatMap(
              stem ->
                  ResourceFiles.in(stem.resolveSibling(""), 1).stream()
                      .filter(file -> belongsTo(stem, file)))
          .toList();
    } catch (InvalidPathException notAFile) {
      return List.of();
    }
  }

  private static boolean belongsTo(Path stem, Path file) {
    String name = String.valueOf(file.getFileName());
    return name.equals(stem.getFileName() + EXTENSION)
        || (name.startsWith(stem.getFileName() + "_") && name.endsWith(EXTENSION));
  }

  private static Properties read(Path file) {
    Properties properties = new Properties();
    try {
      // Only a broken escape can stop the reading, and the keys after it are wanted too.
      properties.load(
          new StringReader(ResourceFiles.text(file).replaceAll("\\\\u(?!\\p{XDigit}{4})", "u")));
    } catch (IOException | IllegalArgumentException broken) {
      // The keys before the fault are kept.
    }
    return properties;
  }
}
