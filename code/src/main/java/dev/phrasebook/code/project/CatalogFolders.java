package dev.phrasebook.code.project;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.List;

/**
 * One {@code @Translations} of a project, with its paths resolved.
 *
 * @param className the qualified name of the generated class; for folders that extend a library,
 *     that of the library's
 * @param extending whether the folders extend a library
 * @param source the annotated file
 * @param folders the locale folders that exist; later ones override earlier ones
 * @param templates the folders of templates that exist
 * @param unfound the paths that the annotation names, and that are no folder below any root
 * @param defaultLocale the annotation's, or empty to leave it to the settings
 */
public record CatalogFolders(
    String className,
    boolean extending,
    Path source,
    Roots roots,
    List<Path> folders,
    List<Path> templates,
    List<String> unfound,
    String defaultLocale,
    boolean lenient) {

  /** Asks for an analysis of all its folders. The caller adds the library, if they extend one. */
  public Analysis.Request request() {
    return new Analysis.Request(
        folders, defaultLocale.isEmpty() ? null : Tag.of(defaultLocale), lenient);
  }
}
