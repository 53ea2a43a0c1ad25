package dev.phrasebook.maven;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.maven.SourceAnnotations.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Finds a module's locale files and templates where the processor would, without compiling. */
final class CatalogFinder {
  private static final List<String> USUAL_PATHS = List.of("locales", "config/locales");
  private static final String USUAL_TEMPLATES = "templates";
  private static final String ROOT_OPTION = "-Aphrasebook.root=";

  private final MavenProject module;
  private final Path base;

  CatalogFinder(MavenProject module) {
    this.module = module;
    this.base = module.getBasedir().toPath();
  }

  /**
   * Returns the module's catalogues.
   *
   * @param folder the one that the user chose, from the module's root, or null for all
   * @param defaultLocale what the user gave in place of the annotation's, or null
   */
  List<CatalogFolders> find(@Nullable String folder, @Nullable String defaultLocale)
      throws IOException {
    Path chosen = folder == null ? null : base.resolve(folder).normalize();
    List<Written> annotations = SourceAnnotations.in(module.getCompileSourceRoots());
    List<CatalogFolders> catalogs = new ArrayList<>();
    for (Written annotation : annotations) {
      List<String> paths = annotation.values("path", "locales").orElse(List.of());
      List<Path> folders = paths.stream().flatMap(path -> locate(path).stream()).toList();
      if (chosen != null) {
        folders = folders.subList(0, folders.indexOf(chosen) + 1);
      } else if (paths.isEmpty()) {
        throw unreadable(annotation, "path", "folder");
      } else if (folders.size() < paths.size()) {
        throw new IOException(
            "Cannot find "
                + paths
                + " of "
                + annotation.className()
                + " in "
                + roots()
                + ". Give -Dphrasebook.folder.");
      }
      if (!folders.isEmpty()) {
        String locale =
            defaultLocale != null
                ? defaultLocale
                : annotation
                    .values("defaultLocale", "")
                    .orElseThrow(() -> unreadable(annotation, "defaultLocale", "defaultLocale"))
                    .get(0);
        boolean lenient = annotation.values("lenient", "false").orElse(List.of()).contains("true");
        catalogs.add(
            new CatalogFolders(
                annotation.className(), folders, locale, lenient, annotation.extending()));
      }
    }
    if (!catalogs.isEmpty()) {
      return chosen == null ? catalogs : catalogs.subList(0, 1);
    }
    // The annotation may be in Kotlin, or in another module.
    List<Path> candidates =
        chosen != null
            ? List.of(chosen)
            : USUAL_PATHS.stream().flatMap(path -> locate(path).stream()).toList();
    for (Path candidate : candidates) {
      if (Files.isDirectory(candidate) && !LocaleFile.in(candidate).isEmpty()) {
        return List.of(
            new CatalogFolders(
                "Messages",
                List.of(candidate),
                requireNonNullElse(defaultLocale, ""),
                false,
                List.of()));
      }
    }
    return List.of();
  }

  /** Returns the folders of templates that the annotation of a catalogue names. */
  List<Path> templates(CatalogFolders catalog) throws IOException {
    if (!catalog.extending().isEmpty()) {
      return List.of();
    }
    for (Written annotation : SourceAnnotations.in(module.getCompileSourceRoots())) {
      if (annotation.className().equals(catalog.name())) {
        return templates(annotation);
      }
    }
    return locate(USUAL_TEMPLATES).stream().toList();
  }

  private List<Path> templates(Written annotation) throws IOException {
    if (annotation.isEmpty("templates")) {
      return List.of();
    }
    List<Path> folders = new ArrayList<>();
    for (String path :
        annotation
            .values("templates", USUAL_TEMPLATES)
            .orElseThrow(() -> unreadable(annotation, "templates", "templates"))) {
      Optional<Path> folder = locate(path);
      if (folder.isEmpty() && !path.equals(USUAL_TEMPLATES)) {
        throw new IOException(
            "Cannot find the templates \"%s\" of %s in %s. Give -Dphrasebook.templates."
                .formatted(path, annotation.className(), roots()));
      }
      folder.ifPresent(folders::add);
    }
    return folders;
  }

  /** Returns the locale folders of the module's other catalogues, as far as they can be told. */
  List<Path> foldersBeside(CatalogFolders catalog) throws IOException {
    return SourceAnnotations.in(module.getCompileSourceRoots()).stream()
        .flatMap(annotation -> annotation.values("path", "locales").orElse(List.of()).stream())
        .flatMap(path -> locate(path).stream())
        .filter(folder -> !catalog.folders().contains(folder))
        .distinct()
        .toList();
  }

  /** Returns the folders in which bundles may be. */
  List<Path> resources() {
    return existing(Stream.concat(roots().stream().limit(1), declaredResources()));
  }

  /** Returns the folders in which anything may name a key, those of tests included. */
  List<Path> sources() {
    Stream<Path> code =
        Stream.concat(
                module.getCompileSourceRoots().stream(),
                module.getTestCompileSourceRoots().stream())
            .map(base::resolve);
    List<Path> all =
        existing(
            Stream.of(Stream.of(base.resolve("src")), code, declaredResources())
                .flatMap(folders -> folders)
                // A resource folder that is the module's root would bring the build's output in.
                .filter(folder -> !base.startsWith(folder.normalize())));
    return all.stream()
        .filter(
            each -> all.stream().noneMatch(outer -> !outer.equals(each) && each.startsWith(outer)))
        .toList();
  }

  private Stream<Path> declaredResources() {
    return module.getResources().stream().map(resource -> base.resolve(resource.getDirectory()));
  }

  private static List<Path> existing(Stream<Path> folders) {
    return folders.map(Path::normalize).filter(Files::isDirectory).distinct().toList();
  }

  private static IOException unreadable(Written annotation, String attribute, String parameter) {
    return new IOException(
        "The %s of @Translations in %s is neither a literal nor a constant of that file. Give -Dphrasebook.%s."
            .formatted(attribute, annotation.file().getSourceFile().getName(), parameter));
  }

  private Optional<Path> locate(String path) {
    return roots().stream()
        .map(root -> root.resolve(path).normalize())
        .filter(Files::isDirectory)
        .findFirst();
  }

  private List<Path> roots() {
    Xpp3Dom compiler =
        module.getGoalConfiguration(
            "org.apache.maven.plugins", "maven-compiler-plugin", "default-compile", "compile");
    return Stream.ofNullable(compiler)
        .flatMap(settings -> Stream.ofNullable(settings.getChild("compilerArgs")))
        .flatMap(arguments -> Stream.of(arguments.getChildren()))
        .flatMap(argument -> Stream.ofNullable(argument.getValue()))
        .filter(argument -> argument.startsWith(ROOT_OPTION))
        .findFirst()
        .map(argument -> List.of(base.resolve(argument.substring(ROOT_OPTION.length()))))
        .orElse(List.of(base.resolve("src/main/resources"), base));
  }
}
