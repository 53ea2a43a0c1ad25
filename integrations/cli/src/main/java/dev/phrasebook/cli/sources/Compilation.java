package dev.phrasebook.cli.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.code.project.JavaFiles;
import dev.phrasebook.code.read.JavaReader;
import dev.phrasebook.code.read.JavaUses;
import dev.phrasebook.internal.message.Keys;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** A project's Java as javac understands it, in memory. It need not be free of errors. */
public final class Compilation implements Closeable {
  private final StandardJavaFileManager manager;
  private final Map<URI, SourceFile> files = new LinkedHashMap<>();
  private final List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>();
  private final List<CompilationUnitTree> units = new ArrayList<>();
  private final boolean runsLombok;
  private JavacTask task;

  /**
   * Parses the sources, and leaves out those that this JDK cannot.
   *
   * @param generated the source of each generated class, by its qualified name
   * @param withLombok whether to run Lombok if the class path has it. No other processor runs,
   *     since the others write files.
   */
  Compilation(
      List<SourceFile> sources,
      Map<String, String> generated,
      List<Path> classPath,
      boolean withLombok)
      throws IOException {
    manager = JavaFiles.compiler().getStandardFileManager(error -> {}, Locale.ROOT, UTF_8);
    manager.setLocationFromPaths(StandardLocation.CLASS_PATH, JavaFiles.withRuntime(classPath));
    manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    List<Path> lombok =
        classPath.stream()
            .filter(
                jar ->
                    withLombok
                        && String.valueOf(jar.getFileName()).matches("lombok(?:-\\d.*)?\\.jar"))
            .toList();
    runsLombok = !lombok.isEmpty();
    manager.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, lombok);
    // All modules are read as one, so their descriptors would only clash.
    sources.stream()
        .filter(file -> !file.path().endsWith("module-info.java"))
        .forEach(file -> files.put(file.path().toUri(), file));
    task = parse(generated);
    List<URI> broken =
        errors.stream()
            .filter(error -> error.getSource() != null)
            .map(error -> error.getSource().toUri())
            .toList();
    Map<String, String> completed = new HashMap<>(generated);
    for (String name : missingNamesakes(generated.keySet())) {
      completed.put(
          name, "package %s; public class %s {}".formatted(Keys.parent(name), Keys.last(name)));
    }
    if (files.keySet().removeAll(broken) || !completed.equals(generated)) {
      task = parse(completed);
    }
  }

  /** Where an import is missing, javac would take the package's generated class of that name. */
  private Set<String> missingNamesakes(Set<String> generated) throws IOException {
    Set<String> names = new HashSet<>();
    List<String> simpleNames = generated.stream().map(Keys::last).toList();
    for (CompilationUnitTree unit : units) {
      for (ImportTree line : unit.getImports()) {
        String name = line.getQualifiedIdentifier().toString();
        if (!line.isStatic()
            && simpleNames.contains(Keys.last(name))
            && !generated.contains(name)
            && Keys.parent(name).equals(Keys.parent(name).toLowerCase(Locale.ROOT))
            && manager.getJavaFileForInput(
                    StandardLocation.CLASS_PATH, name, JavaFileObject.Kind.CLASS)
                == null) {
          names.add(name);
        }
      }
    }
    files
        .values()
        .forEach(
            file -> names.removeIf(name -> file.path().endsWith(name.replace('.', '/') + ".java")));
    return names;
  }

  private JavacTask parse(Map<String, String> generated) throws IOException {
    List<JavaFileObject> inputs = new ArrayList<>();
    generated.forEach(
        (name, text) ->
            inputs.add(
                input(Path.of("generated", name.replace('.', '/') + ".java").toUri(), text)));
    files.forEach((uri, file) -> inputs.add(input(uri, file.text())));
    // Folding would make one literal of "a" + "b", with no place for either.
    List<String> options =
        List.of(
            runsLombok ? "-implicit:none" : "-proc:none",
            "-nowarn",
            "-Xmaxerrs",
            "1000000",
            "--should-stop=ifError=FLOW",
            "-XDallowStringFolding=false");
    DiagnosticListener<JavaFileObject> listener =
        found -> {
          if (found.getKind() == Diagnostic.Kind.ERROR) {
            errors.add(found);
          }
        };
    JavacTask parsing =
        (JavacTask)
            JavaFiles.compiler()
                .getTask(Writer.nullWriter(), manager, listener, options, null, inputs);
    units.clear();
    if (!inputs.isEmpty()) {
      parsing.parse().forEach(units::add);
    }
    units.removeIf(unit -> !files.containsKey(unit.getSourceFile().toUri()));
    return parsing;
  }

  private static JavaFileObject input(URI uri, String text) {
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  /** Has the compiler resolve all that it can, and reads the uses of these generated classes. */
  JavaUses read(Map<String, KeyIndex.Scope> methods) throws IOException {
    if (!units.isEmpty()) {
      task.analyze();
    }
    JavaReader reader =
        new JavaReader(task, units.isEmpty() ? Map.of() : methods, key -> false, name -> false);
    units.forEach(unit -> reader.read(new TreePath(unit)));
    return reader.finish();
  }

  /** The compiler's errors, each with its file and line. */
  public List<String> errors() {
    return errors.stream().map(Compilation::describe).distinct().toList();
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message = error.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
    return error.getSource() == null
        ? message
        : Source.display(Path.of(error.getSource().toUri()))
            + ":"
            + error.getLineNumber()
            + ": "
            + message;
  }

  /** The files that could be parsed. */
  public List<CompilationUnitTree> units() {
    return units;
  }

  /** The compiler, for questions about trees and types. */
  public JavacTask task() {
    return task;
  }

  boolean has(SourceFile file) {
    return files.containsKey(file.path().toUri());
  }

  /** The file that holds a tree. */
  public SourceFile file(TreePath path) {
    return requireNonNull(files.get(path.getCompilationUnit().getSourceFile().toUri()));
  }

  /** The offset at which a tree starts. */
  public int start(TreePath path) {
    return (int)
        Trees.instance(task)
            .getSourcePositions()
            .getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }

  /**
   * The offset at which a tree ends; negative if the compiler has made it up, as it does for {@code
   * var}.
   */
  public int end(TreePath path) {
    return (int)
        Trees.instance(task)
            .getSourcePositions()
            .getEndPosition(path.getCompilationUnit(), path.getLeaf());
  }

  @Override
  public void close() throws IOException {
    manager.close();
  }
}
