package dev.phrasebook.code.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Has the compiler read the annotated files, and no more of the sources than their constants need.
 */
final class AnnotationSearch {
  private record Found(Declaration declaration, Path sourceRoot) {}

  private final List<Path> classPath;
  private final Map<Path, Path> options;
  private final List<Path> known;

  AnnotationSearch(List<Path> classPath, Map<Path, Path> options, List<Path> known) {
    this.classPath = classPath;
    this.options = options;
    this.known = known;
  }

  List<Declaration> declarations(List<Path> sources) throws IOException {
    return read(sources).stream().map(Found::declaration).toList();
  }

  List<CatalogFolders> in(List<Path> sources) throws IOException {
    List<Found> found = read(sources);
    List<String> generated =
        found.stream()
            .map(Found::declaration)
            .filter(each -> !each.extending())
            .map(each -> each.classNames().get(0))
            .toList();
    return found.stream().map(each -> resolve(each, generated)).toList();
  }

  private List<Found> read(List<Path> sources) throws IOException {
    List<Found> found = new ArrayList<>();
    for (Path file : JavaFiles.annotated(sources)) {
      read(file, found); // Each by itself, since modules may have classes of the same name.
    }
    return found;
  }

  private void read(Path file, List<Found> found) throws IOException {
    JavaCompiler compiler = JavaFiles.compiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(error -> {}, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, JavaFiles.withRuntime(classPath));
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  new WithoutModule(files),
                  error -> {},
                  List.of("-proc:none", "-Xprefer:source"),
                  null,
                  files.getJavaFileObjects(file));
      CompilationUnitTree unit = task.parse().iterator().next();
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(sourceRoot(unit)));
      task.getElements().getTypeElement(Annotation.NAME); // Makes javac resolve the declarations.
      new Collector(Trees.instance(task), found).scan(unit, null);
    }
  }

  private CatalogFolders resolve(Found found, List<String> generated) {
    Declaration annotation = found.declaration();
    Roots roots = roots(annotation, found.sourceRoot());
    List<String> named = annotation.namesTemplates() ? annotation.templates() : List.of();
    return new CatalogFolders(
        annotation.classNames().stream()
            .filter(generated::contains)
            .findFirst()
            .orElse(annotation.classNames().get(0)),
        annotation.extending(),
        annotation.source(),
        roots,
        annotation.folders(roots),
        annotation.templates(roots),
        Stream.concat(annotation.paths().stream(), named.stream())
            .filter(path -> roots.find(path).isEmpty())
            .toList(),
        annotation.defaultLocale(),
        annotation.lenient());
  }

  private Roots roots(Declaration annotation, Path sourceRoot) {
    Roots roots =
        options.entrySet().stream()
            .filter(option -> annotation.source().startsWith(option.getKey()))
            .max(Comparator.comparing(option -> option.getKey().getNameCount()))
            .map(option -> new Roots(List.of(option.getValue())))
            .orElseGet(() -> Roots.of(Optional.of(sourceRoot), Optional.empty()));
    for (String path : annotation.paths()) {
      Path end = Path.of(path).normalize();
      for (Path folder : known) {
        if (roots.find(path).isEmpty() && folder.endsWith(end)) {
          return new Roots(List.of(folder.resolve("../".repeat(end.getNameCount())).normalize()));
        }
      }
    }
    return roots;
  }

  private static Path file(CompilationUnitTree unit) {
    return Path.of(unit.getSourceFile().toUri()).normalize();
  }

  private static Path sourceRoot(CompilationUnitTree unit) {
    return Roots.sourceRoot(file(unit), Objects.toString(unit.getPackageName(), ""));
  }

  /** Hides {@code module-info.java}, so that the runtime is found on the class path. */
  private static final class WithoutModule extends ForwardingJavaFileManager<JavaFileManager> {
    WithoutModule(JavaFileManager files) {
      super(files);
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(
        Location location, String className, JavaFileObject.Kind kind) throws IOException {
      return location == StandardLocation.SOURCE_PATH && className.equals("module-info")
          ? null
          : super.getJavaFileForInput(location, className, kind);
    }
  }

  private static final class Collector extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private final List<Found> found;

    Collector(Trees trees, List<Found> found) {
      this.trees = trees;
      this.found = found;
    }

    @Override
    public @Nullable Void visitPackage(PackageTree tree, @Nullable Void nothing) {
      collect(tree.getAnnotations());
      return null;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void nothing) {
      collect(tree.getModifiers().getAnnotations());
      return scan(tree.getMembers().stream().filter(ClassTree.class::isInstance).toList(), null);
    }

    /** A library's class is named as it is written, since it may not have been generated yet. */
    private void collect(List<? extends AnnotationTree> written) {
      TreePath path = getCurrentPath();
      Element element = trees.getElement(path);
      Iterator<Tree> libraries =
          written.stream()
              .flatMap(annotation -> annotation.getArguments().stream())
              .<Tree>mapMulti(
                  (argument, next) -> {
                    if (argument instanceof AssignmentTree set
                        && set.getVariable().toString().equals("extending")
                        && set.getExpression() instanceof MemberSelectTree literal
                        && !literal.getExpression().toString().equals("void")) {
                      next.accept(literal.getExpression());
                    }
                  })
              .iterator();
      for (Annotation annotation :
          element == null ? List.<Annotation>of() : Annotation.on(element)) {
        String packageName = Objects.toString(path.getCompilationUnit().getPackageName(), "");
        List<String> names =
            annotation.extending().isPresent() && libraries.hasNext()
                ? JavaFiles.meanings(libraries.next().toString(), path.getCompilationUnit())
                : List.of(Keys.join(packageName, annotation.className()));
        Declaration declaration =
            new Declaration(
                file(path.getCompilationUnit()),
                names,
                annotation.extending().isPresent(),
                annotation.paths(),
                annotation.templates(),
                annotation.namesTemplates(),
                annotation.defaultLocale(),
                annotation.lenient());
        found.add(new Found(declaration, sourceRoot(path.getCompilationUnit())));
      }
    }
  }
}
