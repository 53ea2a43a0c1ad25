package dev.phrasebook.cli.sources;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.confirm.ConfirmationFile;
import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.FileTree;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.analysis.uses.SourceMentions;
import dev.phrasebook.cli.edit.Catalogs;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.Layers;
import dev.phrasebook.code.project.CatalogFolders;
import dev.phrasebook.code.project.JavaFiles;
import dev.phrasebook.code.project.Project;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.code.write.SourceWriter;
import dev.phrasebook.code.write.Target;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The text files below some folders, and what their Java does with the project's catalogues. */
public final class ProjectSources implements Closeable {
  private static final String USUAL_CLASS = "Messages";

  private final Map<Path, SourceFile> files = new TreeMap<>();
  private final Project project;
  private final Catalogs catalogs;
  private final Set<String> presumedClasses = new TreeSet<>();
  private final Compilation java;
  private final JavaUses uses;

  /** Reads all but the locale files, and compiles the Java with the classes that those generate. */
  public ProjectSources(
      Project project, Catalogs catalogs, List<Path> folders, List<Path> classPath)
      throws IOException {
    this(project, catalogs, folders, classPath, List.of(), false);
  }

  /** Reads them as they will be with some changes, and with the members that Lombok adds. */
  public static ProjectSources compiled(
      Project project,
      Catalogs catalogs,
      List<Path> folders,
      List<Path> classPath,
      List<FileChange> changes)
      throws IOException {
    return new ProjectSources(project, catalogs, folders, classPath, changes, true);
  }

  private ProjectSources(
      Project project,
      Catalogs catalogs,
      List<Path> folders,
      List<Path> classPath,
      List<FileChange> changes,
      boolean withLombok)
      throws IOException {
    this.project = project;
    this.catalogs = catalogs;
    readFiles(folders);
    changes.forEach(change -> files.replace(change.path(), new SourceFile(change)));
    List<SourceFile> sources = files.values().stream().filter(SourceFile::isJava).toList();
    if (project.catalogs().isEmpty()) {
      presumeClasses(sources);
    }
    Map<String, String> generated = new HashMap<>();
    Map<String, KeyIndex.Scope> methods = new HashMap<>();
    roots()
        .forEach(
            (name, root) -> {
              generated.put(name, SourceWriter.write(Target.of(name), root, 0));
              methods.put(name, KeyIndex.Scope.of(root));
            });
    java = new Compilation(sources, generated, classPath, withLombok);
    uses = java.read(methods);
  }

  private void readFiles(List<Path> folders) throws IOException {
    Set<Path> seen = new HashSet<>();
    for (Layers catalog : catalogs.all()) {
      for (Path layer : catalog.folders()) {
        for (LocaleFile file : LocaleFile.in(layer)) {
          seen.add(file.path().toRealPath());
        }
        for (Path file : ConfirmationFile.in(layer)) {
          seen.add(file.toRealPath());
        }
      }
    }
    for (Path folder : folders) {
      for (Path path : FileTree.files(folder, FileTree.ANY_DEPTH, ProjectSources::isSkipped)) {
        if (SourceMentions.mayHoldKeys(path) && seen.add(path.toRealPath())) {
          SourceFile file = new SourceFile(path);
          if (!file.text().contains("Generated(\"dev.phrasebook.processor.")) {
            files.put(path, file);
          }
        }
      }
    }
  }

  /** A hidden file may name a key, as {@code .env} does. A hidden folder is another tool's. */
  private static boolean isSkipped(Path path) {
    return JavaFiles.holdsNoSources(path) && Files.isDirectory(path);
  }

  /** The annotation is in Kotlin, or in sources that were not given. */
  private void presumeClasses(List<SourceFile> sources) throws IOException {
    if (sources.stream().anyMatch(file -> file.path().endsWith(USUAL_CLASS + ".java"))) {
      return;
    }
    List<SourceFile> callers =
        sources.stream().filter(file -> file.text().contains(USUAL_CLASS)).toList();
    try (Compilation parsed = new Compilation(callers, Map.of(), List.of(), false)) {
      for (CompilationUnitTree unit : parsed.units()) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
            if ((tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
                && Syntax.name(tree).equals(USUAL_CLASS)
                && SourceVersion.isName(tree.toString())) {
              presumedClasses.addAll(JavaFiles.meanings(tree.toString(), unit).subList(0, 1));
            }
            return super.scan(tree, null);
          }
        }.scan(unit, null);
      }
    }
  }

  /**
   * The methods of each generated class. Of two classes with one name, that of the change counts.
   */
  private Map<String, Accessor.Namespace> roots() throws IOException {
    Map<String, Accessor.Namespace> roots = new HashMap<>();
    for (Layers catalog : catalogs.all()) {
      classesOf(catalog)
          .forEach(name -> roots.putIfAbsent(name, catalog.analysis().catalog().root()));
    }
    for (CatalogFolders other : project.catalogs()) {
      if (!other.extending()
          && !roots.containsKey(other.className())
          && SourceVersion.isName(other.className())) {
        roots.put(other.className(), Analysis.of(other.request()).catalog().root());
      }
    }
    return roots;
  }

  /** The qualified names of the classes that are generated from a catalogue. */
  public Set<String> classesOf(Layers catalog) {
    if (catalog.library() != null) {
      return Set.of();
    }
    return catalog.className().isEmpty() ? presumedClasses : Set.of(catalog.className());
  }

  /** The files, in the order of their paths. */
  public Collection<SourceFile> files() {
    return files.values();
  }

  @Nullable SourceFile file(Path path) {
    return files.get(path);
  }

  /** The Java files as the compiler sees them. */
  public Compilation java() {
    return java;
  }

  /** What they do with catalogues. */
  public JavaUses uses() {
    return uses;
  }

  /** Whether a file is in a module with a catalogue of its own, which may have the same key. */
  public boolean isInOtherModule(SourceFile file) {
    return catalogs.all().stream()
        .filter(catalog -> catalog.library() == null)
        .allMatch(catalog -> project.isInOtherModule(file.path(), catalog.folders().get(0)));
  }

  /** Whether a file may mean another class of this name, which its own module generates. */
  boolean hasNamesake(SourceFile file, String className) {
    return isInOtherModule(file)
        && project.catalogs().stream()
                .filter(each -> !each.extending() && each.className().equals(className))
                .count()
            > 1;
  }

  /** The files that have been edited. */
  public List<FileChange> changes() {
    return files.values().stream().filter(SourceFile::isEdited).map(SourceFile::change).toList();
  }

  /** The places that are left to the user, each with its file, line and reason. */
  public List<String> doubts() {
    return files.values().stream().flatMap(SourceFile::doubts).toList();
  }

  @Override
  public void close() throws IOException {
    java.close();
  }
}
