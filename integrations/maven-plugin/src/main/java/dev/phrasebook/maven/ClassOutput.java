package dev.phrasebook.maven;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.code.project.Declaration;
import dev.phrasebook.code.project.JavaFiles;
import dev.phrasebook.code.project.plugins.BuildModule;
import dev.phrasebook.internal.catalog.CatalogFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of compiled classes, some of which may have been generated from locale files. */
final class ClassOutput {
  private final Path classes;
  private final Path notes;
  private final List<Path> sourceRoots;

  ClassOutput(Path classes, List<String> sourceRoots) {
    this.sourceRoots = sourceRoots.stream().map(Path::of).toList();
    this.classes = classes;
    this.notes = Inputs.notesFor(classes);
  }

  /** A way to have the sources compiled again. */
  interface Invalidation {
    /** Returns whether there were any. */
    boolean run() throws IOException;
  }

  /** Returns whether anything is to be compiled again because a locale file or the like changed. */
  boolean invalidateIfStale(Invalidation invalidation) throws IOException {
    // Without notes, the classes are from before this plugin was added.
    boolean unknown = !Files.isDirectory(notes);
    Files.createDirectories(notes);
    List<Path> stale = new ArrayList<>();
    for (Path note : notes()) {
      if (!Inputs.isCurrent(note) || isAbandoned(note.getFileName().toString())) {
        stale.add(note);
      }
    }
    if (stale.isEmpty() && (!unknown || annotated().isEmpty())) {
      return false;
    }
    boolean invalidated = invalidation.run();
    for (Path note : stale) {
      deleteCatalog(note.getFileName().toString());
      Files.delete(note);
    }
    return invalidated;
  }

  List<Path> annotated() throws IOException {
    return JavaFiles.annotated(sourceRoots);
  }

  /** One for each annotation, written when it was last processed. */
  List<Path> notes() throws IOException {
    return files(notes, FileTree.ANY_DEPTH);
  }

  /**
   * Whether a compiler plugin that picks single files would get something wrong: the checks of
   * calls need all sources at once, and callers must follow the classes that other modules
   * generate.
   *
   * @param upstream the notes of the modules that this one depends on
   * @param generatedRoot where processors write. The checks fail a compilation at its last class,
   *     so a source there may be the only one without a class file.
   */
  boolean needsWholeCompilation(List<Path> upstream, Path generatedRoot) throws IOException {
    boolean checked = !notes().isEmpty();
    if (!checked && upstream.isEmpty()) {
      return false;
    }
    long generated = upstream.stream().mapToLong(ClassOutput::time).max().orElse(0);
    List<Path> roots = Stream.concat(sourceRoots.stream(), Stream.of(generatedRoot)).toList();
    for (Map.Entry<Path, Path> each : classFiles(roots).entrySet()) {
      long compiled = time(each.getValue());
      boolean mayHaveNoClass = each.getKey().endsWith("package-info.java") && compiled == 0;
      if (compiled == 0
          ? checked && !mayHaveNoClass
          : compiled < generated || (checked && compiled < time(each.getKey()))) {
        return true;
      }
    }
    return false;
  }

  private static long time(Path file) {
    return file.toFile().lastModified();
  }

  /**
   * Deletes the class that is named after each Java source, whose absence the compiler plugin
   * notices. Other classes may come from a plugin that has run already.
   */
  boolean deleteClasses() throws IOException {
    boolean any = false;
    for (Path file : classFiles(sourceRoots).values()) {
      any |= Files.deleteIfExists(file);
    }
    if (any) { // An annotation that has moved writes its copy under another name.
      deleteExtensions(library -> Files.exists(notes.resolve(Inputs.EXTENDING + library)));
    }
    return any;
  }

  private Map<Path, Path> classFiles(List<Path> roots) throws IOException {
    Map<Path, Path> bySource = new HashMap<>();
    for (Path root : roots) {
      for (Path source : files(root, FileTree.ANY_DEPTH)) {
        String name = root.relativize(source).toString();
        if (name.endsWith(".java")) {
          bySource.put(source, classes.resolve(name.replaceFirst("java$", "class")));
        }
      }
    }
    return bySource;
  }

  /**
   * Deletes a named module's copies of its locale files. No runtime reads them, and their folder
   * would be a package, which two modules cannot share.
   */
  void deleteLocaleFilesOfNamedModule() throws IOException {
    if (sourceRoots.stream().noneMatch(root -> Files.exists(root.resolve("module-info.java")))) {
      return;
    }
    for (Declaration annotation : Declaration.in(sourceRoots)) {
      for (String path : annotation.likelyPaths()) {
        Path folder = classes.resolve(path).normalize();
        if (folder.startsWith(classes) && !folder.equals(classes) && Files.isDirectory(folder)) {
          FileTree.delete(
              folder, file -> Files.isRegularFile(file) && BuildModule.isTextOrNote(file));
        }
      }
    }
  }

  /** Deletes the confirmations that Maven has copied with the resources. No runtime reads them. */
  void deleteConfirmations() throws IOException {
    if (Files.isDirectory(classes)) {
      FileTree.delete(classes, this::isOfConfirmations);
    }
  }

  private boolean isOfConfirmations(Path path) {
    return path.getNameCount() > classes.getNameCount()
        && (path.endsWith(ConfirmationFile.FOLDER) || isOfConfirmations(path.resolveSibling("")));
  }

  /** A library would go on showing the texts of an annotation that is gone. */
  private boolean isAbandoned(String note) throws IOException {
    return note.startsWith(Inputs.EXTENDING)
        && Declaration.in(sourceRoots).stream()
            .filter(Declaration::extending)
            .flatMap(annotation -> annotation.classNames().stream())
            .noneMatch(library -> note.equals(Inputs.EXTENDING + library));
  }

  /** Otherwise the file of a deleted locale would linger, and be shipped. */
  private void deleteCatalog(String className) throws IOException {
    if (className.startsWith(Inputs.EXTENDING)) {
      String library = className.substring(Inputs.EXTENDING.length());
      deleteExtensions(library::equals);
      Files.deleteIfExists(classes.resolve(CatalogFormat.nativeImageFile(className)));
      return;
    }
    Path stem = classes.resolve(className.replace('.', '/'));
    String names = Pattern.quote(stem.getFileName().toString()) + "([.-].*)?\\.phrasebook";
    for (Path file : files(requireNonNull(stem.getParent()), 1)) {
      if (file.getFileName().toString().matches(names)) {
        Files.delete(file);
      }
    }
  }

  private void deleteExtensions(Predicate<String> libraries) throws IOException {
    for (Path file : files(classes.resolve(CatalogFormat.EXTENSIONS_FOLDER), 1)) {
      String name = CatalogFormat.EXTENSIONS_FOLDER + file.getFileName();
      if (name.endsWith(CatalogFormat.EXTENSION)
          && libraries.test(CatalogFormat.extendedBy(name))) {
        Files.delete(file);
      }
    }
  }

  private static List<Path> files(Path folder, int depth) throws IOException {
    return Files.isDirectory(folder) ? FileTree.files(folder, depth, path -> false) : List.of();
  }
}
