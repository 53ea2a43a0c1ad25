package dev.phrasebook.code.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What one {@code @Translations} says, read outside a compilation.
 *
 * @param source the annotated file
 * @param classNames the generated class; or the classes that {@code extending} may name, in the
 *     order of Java's scopes
 */
public record Declaration(
    Path source,
    List<String> classNames,
    boolean extending,
    List<String> paths,
    List<String> templates,
    boolean namesTemplates,
    String defaultLocale,
    boolean lenient) {
  /** Stands for a value that cannot be told, as it does for javac. */
  public static final String UNKNOWN = "<error>";

  /** Reads those in the Java files below some folders. The sources need not compile. */
  public static List<Declaration> in(List<Path> sources) throws IOException {
    return new AnnotationSearch(List.of(), Map.of(), List.of()).declarations(sources);
  }

  /** Returns the paths, with the usual one for what cannot be told. */
  public List<String> likelyPaths() {
    return paths.stream().map(path -> path.equals(UNKNOWN) ? "locales" : path).toList();
  }

  /** Returns the locale folders that exist; later ones override earlier ones. */
  public List<Path> folders(Roots roots) {
    return paths.stream().flatMap(path -> roots.find(path).stream()).toList();
  }

  /** Returns the folders of templates that exist. */
  public List<Path> templates(Roots roots) {
    return templates.stream()
        .filter(path -> !extending)
        .flatMap(path -> roots.findTemplates(namesTemplates, path).stream())
        .toList();
  }
}
