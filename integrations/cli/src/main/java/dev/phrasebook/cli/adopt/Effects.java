package dev.phrasebook.cli.adopt;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.code.read.Callees;
import dev.phrasebook.code.read.Syntax;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Tells whether an expression may be dropped, or evaluated before another. The sources' methods are
 * read. Of a library's, a getter is taken to change nothing, and only a setter of a locale or of
 * something current to change what a getter gives.
 */
final class Effects {
  private static final Pattern GETTER = Pattern.compile("(?:get|is)\\p{Lu}.*|locale|current");
  private static final Pattern SETTER =
      Pattern.compile("(?:set|reset|change)(?:Default|Current|\\w*Locale|\\w*Language)\\w*|use");
  private static final Set<String> WITHOUT_EFFECTS =
      Set.of(
          "java.lang.String",
          "java.util.Locale",
          "java.util.ResourceBundle",
          "dev.phrasebook.Translator");

  /** The variables that some code reads or writes, and whether a library's state is among them. */
  private static final class State {
    private final Set<Element> variables = new HashSet<>();
    private final Set<ExecutableElement> methods = new HashSet<>();
    private boolean ofLibraries;
  }

  private final Program program;
  private final String generatedClass;
  private final Map<Tree, State> ownWrites = new HashMap<>();

  Effects(Program program, String generatedClass) {
    this.program = program;
    this.generatedClass = generatedClass;
  }

  /** Whether an expression is a literal, or a name with or without dots. */
  static boolean isPlain(TreePath expression) {
    Tree tree = expression.getLeaf();
    return tree instanceof LiteralTree
        || tree instanceof IdentifierTree
        || (tree instanceof MemberSelectTree
            && isPlain(requireNonNull(Syntax.receiver(expression))));
  }

  boolean onlyReads(TreePath expression) {
    return addReads(expression, new State());
  }

  /** Whether two expressions give and do the same in either order. */
  boolean commute(TreePath one, TreePath other) {
    return isUntouchedBy(one, other) || isUntouchedBy(other, one);
  }

  private boolean isUntouchedBy(TreePath reader, TreePath writer) {
    State read = new State();
    if (!addReads(reader, read)) {
      return false;
    }
    Set<Element> seen = new HashSet<>();
    for (Deque<TreePath> open = new ArrayDeque<>(List.of(writer)); !open.isEmpty(); ) {
      State written = writes(open.remove());
      if ((read.ofLibraries && written.ofLibraries)
          || !Collections.disjoint(read.variables, written.variables)) {
        return false;
      }
      written.methods.stream()
          .filter(seen::add)
          .map(program::declaration)
          .filter(Objects::nonNull)
          .forEach(open::add);
    }
    return true;
  }

  /** Returns false if the expression may do more than read. */
  private boolean addReads(TreePath expression, State read) {
    for (TreePath path : Syntax.flatten(expression)) {
      Element element = program.element(path);
      boolean isCall =
          path.getLeaf() instanceof MethodInvocationTree || path.getLeaf() instanceof NewClassTree;
      if (program.written(path) != null
          || (isCall && !(element instanceof ExecutableElement method && addReads(method, read)))) {
        return false;
      }
      if (element instanceof VariableElement) {
        read.variables.add(element);
      }
    }
    return true;
  }

  private boolean addReads(ExecutableElement method, State read) {
    TreePath result = program.returned(method);
    if (result != null) {
      return !read.methods.add(method) || addReads(result, read);
    }
    Element owner = Callees.declaring(method);
    if (owner instanceof TypeElement record
        && record.getRecordComponents().stream().anyMatch(each -> method.equals(each.getAccessor()))
        && program.declaration(method) == null) {
      return true;
    }
    if (program.declaration(method) != null) {
      return false;
    }
    String name = method.getSimpleName().toString();
    read.ofLibraries = true;
    return !SETTER.matcher(name).matches()
        && (WITHOUT_EFFECTS.contains(Callees.owner(method))
            || Callees.owner(method).startsWith(generatedClass)
            || (method.getParameters().isEmpty() && GETTER.matcher(name).matches()))
        && program.overriders(method).stream().allMatch(each -> addReads(each, read));
  }

  /** What some code writes by itself, and the methods that it may run. */
  private State writes(TreePath code) {
    return ownWrites.computeIfAbsent(
        code.getLeaf(),
        unused -> {
          State written = new State();
          for (TreePath path : Syntax.flatten(code)) {
            Optional.ofNullable(program.written(path)).ifPresent(written.variables::add);
            if (path.getLeaf() instanceof ExpressionTree
                && program.element(path) instanceof ExecutableElement method) {
              written.methods.add(method);
              written.methods.addAll(program.overriders(method));
              written.ofLibraries |=
                  program.declaration(method) == null
                      && SETTER.matcher(method.getSimpleName()).matches();
            }
          }
          return written;
        });
  }
}
