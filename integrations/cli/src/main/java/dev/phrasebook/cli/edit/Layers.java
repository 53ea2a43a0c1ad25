package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Library;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The folders of one catalogue, later ones overriding earlier ones, and their analysis. */
public final class Layers {
  private final String className;
  private final List<Path> folders;
  private final Analysis analysis;
  private final @Nullable Layers library;

  /**
   * Joins absolute folders with their strict analysis.
   *
   * @param className of the generated class; empty if it is not known
   * @param library the catalogue that the folders extend, or null
   */
  public Layers(String className, List<Path> folders, Analysis analysis, @Nullable Layers library) {
    this.className = className;
    this.folders = folders;
    this.analysis = analysis;
    this.library = library;
  }

  /** The generated class, or the library's that the folders extend; empty if it is not known. */
  public String className() {
    return className;
  }

  /** The folders, in their order. */
  public List<Path> folders() {
    return folders;
  }

  /** What they hold. */
  public Analysis analysis() {
    return analysis;
  }

  /** The catalogue that they extend, or null. */
  public @Nullable Layers library() {
    return library;
  }

  boolean holds(Path path) {
    return folders.stream().anyMatch(path::startsWith);
  }

  /** What a module that extends this catalogue would find in its jar. */
  public Library asLibrary() {
    return asLibrary(analysis);
  }

  Library asLibrary(Analysis state) {
    return new Library(
        className, 0, state.settings(), state.catalog().signatures(), state.catalog().messages());
  }
}
