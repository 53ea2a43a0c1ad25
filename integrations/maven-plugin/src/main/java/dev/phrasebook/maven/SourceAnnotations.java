package dev.phrasebook.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.analysis.model.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code @Translations} from sources. They are only parsed, since the tool is needed most
 * where a module has not been compiled or does not compile.
 */
final class SourceAnnotations {
  private static final String NAME = "dev.phrasebook.Translations";
  private static final Pattern USE = Pattern.compile("@\\s*(dev\\.phrasebook\\.)?Translations\\b");

  private SourceAnnotations() {}

  /** One annotation, and the constants of its file. */
  record Written(
      CompilationUnitTree file, AnnotationTree tree, Map<String, ExpressionTree> constants) {
    /** The name of the generated class, or one that stands for the texts of a library. */
    String className() {
      if (!extending().isEmpty()) {
        return Inputs.EXTENDING + extending().get(0);
      }
      return inPackage(values("className", "Messages").map(all -> all.get(0)).orElse("Messages"));
    }

    /** The qualified names that {@code extending} may stand for, in the order of Java's scopes. */
    List<String> extending() {
      return attribute("extending") instanceof MemberSelectTree literal
          ? meanings(literal.getExpression().toString())
          : List.of();
    }

    private List<String> meanings(String name) {
      if (name.contains(".") || name.equals("void")) {
        return name.equals("void") ? List.of() : List.of(name);
      }
      List<String> imports = imports(file);
      List<String> exact = imports.stream().filter(line -> line.endsWith("." + name)).toList();
      return !exact.isEmpty()
          ? exact
          : Stream.concat(
                  Stream.of(inPackage(name)),
                  imports.stream()
                      .filter(line -> line.endsWith("*"))
                      .map(line -> line.replace("*", name)))
              .toList();
    }

    private String inPackage(String name) {
      return file.getPackageName() == null ? name : file.getPackageName() + "." + name;
    }

    /** Whether an attribute is written as an array without items. */
    boolean isEmpty(String attribute) {
      return attribute(attribute) instanceof NewArrayTree array
          && array.getInitializers().isEmpty();
    }

    /** Returns an attribute's values, or nothing if only a compiler could tell them. */
    Optional<List<String>> values(String attribute, String otherwise) {
      ExpressionTree written = attribute(attribute);
      if (written == null) {
        return Optional.of(List.of(otherwise));
      }
      List<? extends ExpressionTree> items =
          written instanceof NewArrayTree array ? array.getInitializers() : List.of(written);
      List<String> values =
          items.stream().flatMap(item -> value(item, constants).stream()).toList();
      return values.isEmpty() || values.size() < items.size()
          ? Optional.empty()
          : Optional.of(values);
    }

    private @Nullable ExpressionTree attribute(String name) {
      for (ExpressionTree argument : tree.getArguments()) {
        if (argument instanceof AssignmentTree set && set.getVariable().toString().equals(name)) {
          return set.getExpression();
        }
      }
      return null;
    }

    private static Optional<String> value(
        ExpressionTree expression, Map<String, ExpressionTree> constants) {
      if (expression instanceof LiteralTree literal) {
        return Optional.of(String.valueOf(literal.getValue()));
      }
      if (expression instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
        return value(sum.getLeftOperand(), constants)
            .flatMap(left -> value(sum.getRightOperand(), constants).map(left::concat));
      }
      Map<String, ExpressionTree> others = new HashMap<>(constants); // A circle must end.
      return Optional.ofNullable(others.remove(expression.toString()))
          .flatMap(constant -> value(constant, others));
    }
  }

  static List<Written> in(List<String> sourceRoots) throws IOException {
    List<Path> files = candidates(sourceRoots);
    if (files.isEmpty()) {
      return List.of();
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IOException("Reading @Translations takes a JDK. Run Maven on one.");
    }
    List<Written> found = new ArrayList<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(error -> {}, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  manager,
                  error -> {},
                  List.of("-proc:none"),
                  null,
                  manager.getJavaFileObjectsFromPaths(files));
      for (CompilationUnitTree file : task.parse()) {
        new Collector(file, found).scan(file, "");
      }
    }
    return found;
  }

  /** Returns the sources that seem to have the annotation. This takes no compiler. */
  static List<Path> candidates(List<String> sourceRoots) throws IOException {
    List<Path> candidates = new ArrayList<>();
    for (Path root : sourceRoots.stream().map(Path::of).filter(Files::isDirectory).toList()) {
      for (Path file : FileTree.files(root)) {
        if (file.toString().endsWith(".java")) {
          String text = Files.readString(file, ISO_8859_1);
          if (text.contains("dev.phrasebook") && USE.matcher(text).find()) {
            candidates.add(file);
          }
        }
      }
    }
    return candidates;
  }

  private static List<String> imports(CompilationUnitTree file) {
    return file.getImports().stream()
        .map(line -> line.getQualifiedIdentifier().toString())
        .toList();
  }

  /** Walks one file, and passes down the simple name of the enclosing class. */
  private static final class Collector extends TreeScanner<@Nullable Void, String> {
    private final CompilationUnitTree file;
    private final List<Written> found;
    private final Map<String, ExpressionTree> constants = new HashMap<>();

    Collector(CompilationUnitTree file, List<Written> found) {
      this.file = file;
      this.found = found;
    }

    @Override
    public @Nullable Void visitClass(ClassTree type, String owner) {
      return super.visitClass(type, type.getSimpleName().toString());
    }

    @Override
    public @Nullable Void visitVariable(VariableTree field, String owner) {
      if (field.getInitializer() != null
          && field.getModifiers().getFlags().contains(Modifier.STATIC)) {
        constants.putIfAbsent(field.getName().toString(), field.getInitializer());
        constants.put(owner + "." + field.getName(), field.getInitializer());
      }
      return null;
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, String owner) {
      String name = annotation.getAnnotationType().toString();
      if (name.equals(NAME) || (name.equals("Translations") && isImported())) {
        found.add(new Written(file, annotation, constants));
      }
      return super.visitAnnotation(annotation, owner);
    }

    private boolean isImported() {
      return imports(file).contains(NAME) || imports(file).contains("dev.phrasebook.*");
    }
  }
}
