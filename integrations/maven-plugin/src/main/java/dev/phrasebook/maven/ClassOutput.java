package dev.phrasebook.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.internal.catalog.CatalogFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A folder of compiled classes, some of which may have been generated from locale files. */
final class ClassOutput {
  private static final String ANNOTATION = "Ldev/phrasebook/Translations";

  private final Path classes;
  private final Path notes;
  private final List<String> sourceRoots;

  ClassOutput(Path classes, List<String> sourceRoots) {
    this.sourceRoots = sourceRoots;
    this.classes = classes;
    this.notes = Inputs.notesFor(classes);
  }

  /** A way to have the annotated elements compiled again. */
  interface Invalidation {
    /** Returns whether there were any. */
    boolean run() throws IOException;
  }

  /** Returns whether anything is to be compiled again. */
  boolean invalidateIfStale(Invalidation invalidation) throws IOException {
    boolean unknown =
        !Files.isDirectory(notes); // The classes are from before this plugin was added.
    Files.createDirectories(notes);
    List<Path> stale = new ArrayList<>();
    for (Path note : files(notes, FileTree.ANY_DEPTH)) {
      if (!Inputs.isCurrent(note) || isAbandoned(note.getFileName().toString())) {
        stale.add(note);
      }
    }
    if (stale.isEmpty() && !unknown) {
      return false;
    }
    boolean invalidated = invalidation.run();
    for (Path note : stale) {
      deleteCatalog(note.getFileName().toString());
      Files.delete(note);
    }
    return invalidated;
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
        && SourceAnnotations.in(sourceRoots).stream()
            .flatMap(annotation -> annotation.extending().stream())
            .noneMatch(library -> note.equals(Inputs.EXTENDING + library));
  }

  /** Deletes the class files of annotated elements, whose absence the compiler plugin notices. */
  boolean deleteAnnotatedClasses() throws IOException {
    List<Path> annotated = new ArrayList<>();
    for (Path file : files(classes, FileTree.ANY_DEPTH)) {
      if (file.toString().endsWith(".class")
          && Files.readString(file, ISO_8859_1).contains(ANNOTATION)) {
        // The compiler plugin looks only for the class that is named after the source file.
        annotated.add(
            file.resolveSibling(file.getFileName().toString().replaceFirst("\\$.*", ".class")));
      }
    }
    for (Path file : annotated) {
      Files.deleteIfExists(file);
    }
    return !annotated.isEmpty();
  }

  /** Otherwise the file of a deleted locale would linger, and be shipped. */
  private void deleteCatalog(String className) throws IOException {
    if (className.startsWith(Inputs.EXTENDING)) {
      String library = className.substring(Inputs.EXTENDING.length());
      Files.deleteIfExists(classes.resolve(CatalogFormat.extensionFile(library)));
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

  private static List<Path> files(Path folder, int depth) throws IOException {
    return Files.isDirectory(folder) ? FileTree.files(folder, depth, path -> false) : List.of();
  }
}
