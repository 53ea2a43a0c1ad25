package dev.phrasebook.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.code.project.Declaration;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.inject.Inject;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ValueSource;

/**
 * Digests what the processor reads for one source set, by path from the project's folder. Gradle
 * gets digests because it refuses a file as an input if an unrelated task writes it. Being a value
 * source, this can read the sources without each edit to them voiding the configuration cache.
 */
abstract class CompilerInputs implements ValueSource<Map<String, String>, CompilerInputs.Scope> {
  private static final Pattern SETTINGS = Pattern.compile("(?i)locale\\.ya?ml");
  private static final Pattern MAY_NAME_A_BUNDLE =
      Pattern.compile(
          "(application|bootstrap)(-.+)?\\.(properties|ya?ml)|.*\\.(kt|groovy|scala|xml|jsp[fx]?)");
  private static final String CATALOG = ".phrasebook";

  /** A source set's folders, and the class path on which its libraries have their catalogues. */
  interface Scope extends Places {
    ConfigurableFileCollection getClassPath();
  }

  @Inject
  @SuppressWarnings("InjectOnConstructorOfAbstractClass") // Gradle makes the subclass.
  public CompilerInputs() {}

  @Override
  public Map<String, String> obtain() {
    Map<String, String> digests = new TreeMap<>();
    List<Declaration> annotations = AnnotationText.in(getParameters().getSources().get());
    if (annotations.isEmpty()) {
      return digests;
    }
    List<Path> named = namedFiles(annotations);
    boolean seeksUses = named.stream().anyMatch(CompilerInputs::mentionsUnusedKey);
    for (Path file : otherFiles()) {
      String name = file.toFile().getName();
      if (MAY_NAME_A_BUNDLE.matcher(name).matches() || (seeksUses && !name.endsWith(".java"))) {
        digests.put(fromProject(file), digest(read(file)));
      } else if (name.endsWith(".properties")) {
        digests.put(fromProject(file), digest(bundleKeys(read(file))));
      }
    }
    named.forEach(file -> digests.put(fromProject(file), digest(read(file))));
    // Of the class path, Gradle itself compares only the signatures in classes.
    getParameters().getClassPath().forEach(entry -> addCatalogs(entry, digests));
    return digests;
  }

  /** Lists the locale folders and the template folders. */
  private List<Path> namedFiles(List<Declaration> annotations) {
    List<Path> files = new ArrayList<>();
    for (Declaration annotation : annotations) {
      for (File root : getParameters().getRoots().get()) {
        for (String path : watchedPaths(annotation)) {
          Path folder = root.toPath().resolve(path).normalize();
          // The project's folder holds the build's output, so it is never taken whole.
          files.addAll(project().startsWith(folder) ? List.of() : filesBelow(folder));
        }
      }
    }
    return files;
  }

  /** What is no literal may be any resource. */
  private static List<String> watchedPaths(Declaration annotation) {
    return Stream.concat(annotation.paths().stream(), annotation.templates().stream())
        .flatMap(
            path ->
                path.equals(Declaration.UNKNOWN)
                    ? Stream.of("", "locales", "config/locales")
                    : Stream.of(path))
        .toList();
  }

  /** Lists the files among which the processor looks for bundles and for uses of keys. */
  private List<Path> otherFiles() {
    List<Path> files = new ArrayList<>();
    List<File> roots = getParameters().getRoots().get();
    for (File each : roots) {
      Path root = each.toPath().normalize();
      Path set = root.resolveSibling("");
      if (project().startsWith(root)) {
        files.addAll(filesBelow(root, 1));
        files.addAll(roots.size() == 1 ? filesBelow(project().resolve("src")) : List.of());
      } else if (root.endsWith("resources") && set.resolveSibling("").endsWith("src")) {
        files.addAll(filesBelow(set));
      } else {
        files.addAll(filesBelow(root));
      }
    }
    files.removeIf(file -> file.toFile().getName().startsWith("."));
    return files;
  }

  private static boolean mentionsUnusedKey(Path file) {
    return SETTINGS.matcher(file.toFile().getName()).matches()
        && new String(read(file), ISO_8859_1).contains("unused");
  }

  /** The checks read no value of a bundle, so a new version or date in one compiles nothing. */
  private static byte[] bundleKeys(byte[] content) {
    Properties bundle = new Properties();
    try {
      bundle.load(new ByteArrayInputStream(content));
    } catch (IOException | IllegalArgumentException broken) {
      return content;
    }
    return String.join("\n", new TreeSet<>(bundle.stringPropertyNames())).getBytes(UTF_8);
  }

  private static void addCatalogs(File entry, Map<String, String> digests) {
    if (!entry.isFile()) {
      for (Path file : filesBelow(entry.toPath())) {
        if (file.toString().endsWith(CATALOG)) {
          digests.merge(relative(entry.toPath(), file), digest(read(file)), String::concat);
        }
      }
      return;
    }
    try (ZipFile jar = new ZipFile(entry)) {
      for (ZipEntry file : Collections.list(jar.entries())) {
        if (file.getName().endsWith(CATALOG)) {
          digests.merge(
              file.getName(), digest(jar.getInputStream(file).readAllBytes()), String::concat);
        }
      }
    } catch (ZipException noJar) {
      // A class path may hold other files, such as a pom.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path project() {
    return getParameters().getProjectFolder().get().getAsFile().toPath();
  }

  private String fromProject(Path file) {
    return relative(project(), file);
  }

  private static String relative(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static String digest(byte[] content) {
    return UUID.nameUUIDFromBytes(content).toString();
  }

  /** Another task may be replacing the file. Whether it is needed is for the processor to say. */
  static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException unreadable) {
      return new byte[0];
    }
  }

  static List<Path> filesBelow(Path folder) {
    return filesBelow(folder, FileTree.ANY_DEPTH);
  }

  private static List<Path> filesBelow(Path folder, int depth) {
    return FileTree.readableFiles(folder, depth, each -> each.endsWith("node_modules"));
  }
}
