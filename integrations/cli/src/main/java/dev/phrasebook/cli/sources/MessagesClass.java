package dev.phrasebook.cli.sources;

import static dev.phrasebook.cli.sources.JavaSources.name;
import static dev.phrasebook.cli.sources.JavaSources.receiver;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.internal.message.Keys;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The class that is generated from a locale folder, as the sources' annotations tell. */
final class MessagesClass {
  private static final String USUAL_NAME = "Messages";

  private final JavaSources sources;
  private final Set<String> names = new HashSet<>();
  private final Set<Path> otherModules = new HashSet<>();

  MessagesClass(JavaSources sources, Path folder) {
    this.sources = sources;
    List<TreePath> all = sources.named("Translations", AnnotationTree.class);
    Set<Path> ownModules = new HashSet<>(Set.of(module(folder)));
    for (TreePath annotation : all) {
      Path module = module(sources.file(annotation).path());
      boolean isOurs =
          values(annotation, "path", "locales").stream()
              .anyMatch(
                  path ->
                      folder.endsWith(Path.of(path).normalize())
                          && (all.size() == 1 || holds(module, folder)));
      (isOurs ? ownModules : otherModules).add(module);
      if (isOurs) {
        values(annotation, "className", USUAL_NAME)
            .forEach(name -> names.add(Keys.join(packageOf(annotation), name)));
      }
    }
    otherModules.removeAll(ownModules);
  }

  private static List<String> values(TreePath annotation, String attribute, String usual) {
    for (ExpressionTree argument : ((AnnotationTree) annotation.getLeaf()).getArguments()) {
      if (argument instanceof AssignmentTree set && name(set.getVariable()).equals(attribute)) {
        List<? extends Tree> values =
            set.getExpression() instanceof NewArrayTree array
                ? array.getInitializers()
                : List.of(set.getExpression());
        return values.stream()
            .map(
                value ->
                    value instanceof LiteralTree literal
                        ? String.valueOf(literal.getValue())
                        : usual)
            .toList();
      }
    }
    return List.of(usual);
  }

  /** A module does not hold what lies in the {@code src} of a module within it. */
  private static boolean holds(Path module, Path folder) {
    return folder.startsWith(module)
        && (module(folder).equals(module) || module(folder).equals(folder.getParent()));
  }

  /** The folder that holds {@code src}, or else the file's own. */
  private static Path module(Path file) {
    Path at = file;
    while (at != null && !at.endsWith("src")) {
      at = at.getParent();
    }
    return Objects.requireNonNullElse((at == null ? file : at).getParent(), file);
  }

  /** Whether a file is in a module with a catalogue of its own, which may have the same key. */
  boolean isInOtherModule(SourceFile file) {
    return otherModules.contains(module(file.path()));
  }

  Set<String> simpleNames() {
    return names.isEmpty()
        ? Set.of(USUAL_NAME)
        : Set.copyOf(names.stream().map(Keys::last).toList());
  }

  /** Whether an expression is the class, or its {@code in(locale)}. */
  boolean isRoot(TreePath expression) {
    TreePath receiver = receiver(expression);
    if (expression.getLeaf() instanceof MethodInvocationTree call) {
      return name(call).equals("in")
          && (receiver == null ? isImported(expression) : isClass(receiver));
    }
    return isClass(expression);
  }

  /** Whether a method without a receiver is imported from the class. */
  boolean isImported(TreePath call) {
    return JavaDeclarations.staticImports(call).stream()
        .anyMatch(type -> isClass(new TreePath(call, type)));
  }

  boolean isClass(TreePath type) {
    String name = name(type.getLeaf());
    if (!simpleNames().contains(name)) {
      return false;
    }
    if (names.isEmpty()) { // The annotation is in Kotlin, or in sources that were not given.
      return sources.named(name, ClassTree.class).isEmpty()
          && sources.named("Translations", AnnotationTree.class).isEmpty();
    }
    if (!(type.getLeaf() instanceof IdentifierTree)) {
      return names.contains(type.getLeaf().toString());
    }
    List<String> imports = imports(type);
    return imports.stream()
        .filter(each -> each.endsWith("." + name))
        .findFirst()
        .map(names::contains)
        .orElseGet(
            () ->
                names.contains(Keys.join(packageOf(type), name))
                    || imports.stream().anyMatch(each -> names.contains(each.replace("*", name))));
  }

  private static List<String> imports(TreePath path) {
    return path.getCompilationUnit().getImports().stream()
        .map(ImportTree::getQualifiedIdentifier)
        .map(Object::toString)
        .toList();
  }

  private static String packageOf(TreePath path) {
    return Objects.toString(path.getCompilationUnit().getPackageName(), "");
  }
}
