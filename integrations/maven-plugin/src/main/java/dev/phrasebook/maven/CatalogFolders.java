package dev.phrasebook.maven;

import java.nio.file.Path;
import java.util.List;

/**
 * The locale files behind one generated class.
 *
 * @param name the qualified name of that class
 * @param folders at least one; later ones override earlier ones
 * @param defaultLocale the annotation's, or empty to leave it to the tool
 * @param lenient whether errors in entries are only warnings
 * @param extending the qualified names that the source may mean by the library's class, best first;
 *     none unless the folders extend a library
 */
record CatalogFolders(
    String name,
    List<Path> folders,
    String defaultLocale,
    boolean lenient,
    List<String> extending) {

  /** The folder that overrides all others. */
  Path top() {
    return folders.get(folders.size() - 1);
  }
}
