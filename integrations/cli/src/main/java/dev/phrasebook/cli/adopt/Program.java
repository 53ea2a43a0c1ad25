package dev.phrasebook.cli.adopt;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.cli.sources.Compilation;
import dev.phrasebook.code.project.Roots;
import dev.phrasebook.code.read.Callees;
import dev.phrasebook.code.read.Constants;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.code.write.TypeMirrors;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The compiled sources, indexed by what their variables are given and what their methods do. */
final class Program {
  private final Compilation java;
  private final Trees trees;
  private final Callees callees;
  private final Constants constants;
  private final Map<CompilationUnitTree, List<TreePath>> nodes = new LinkedHashMap<>();
  private final Map<Element, List<TreePath>> values = new HashMap<>();
  private final Map<Element, List<TreePath>> calls = new HashMap<>();
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Map<String, List<ExecutableElement>> methodsByName = new HashMap<>();
  private final Map<Element, List<ExecutableElement>> overriders = new HashMap<>();

  Program(Compilation java) {
    this.java = java;
    trees = Trees.instance(java.task());
    callees = new Callees(java.task());
    java.units().forEach(unit -> nodes.put(unit, Syntax.flatten(new TreePath(unit))));
    List<TreePath> all = nodes.values().stream().flatMap(List::stream).toList();
    constants = new Constants(trees, all);
    all.forEach(this::index);
  }

  private void index(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof VariableTree variable) {
      declarations.put(element(path), path);
      if (variable.getInitializer() != null) {
        add(values, element(path), new TreePath(path, variable.getInitializer()));
      }
    } else if (tree instanceof AssignmentTree set) {
      add(values, written(path), new TreePath(path, set.getExpression()));
    } else if (tree instanceof ClassTree) {
      declarations.put(element(path), path);
    } else if (tree instanceof MethodTree && element(path) instanceof ExecutableElement method) {
      declarations.put(method, path);
      add(methodsByName, method.getSimpleName().toString(), method);
    } else if ((tree instanceof MethodInvocationTree || tree instanceof NewClassTree)
        && element(path) instanceof ExecutableElement method) {
      add(calls, method, path);
      List<TreePath> given = Syntax.arguments(path);
      for (int i = 0; i < Math.min(given.size(), method.getParameters().size()); i++) {
        add(values, method.getParameters().get(i), given.get(i));
      }
    }
  }

  private static <K, V> void add(Map<K, List<V>> map, @Nullable K key, V value) {
    if (key != null) {
      map.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }
  }

  Compilation java() {
    return java;
  }

  Callees callees() {
    return callees;
  }

  Constants constants() {
    return constants;
  }

  Types types() {
    return java.task().getTypes();
  }

  /** All the trees of each file. */
  Map<CompilationUnitTree, List<TreePath>> nodes() {
    return nodes;
  }

  List<TreePath> nodesOf(CompilationUnitTree file) {
    return nodes.getOrDefault(file, List.of());
  }

  @Nullable Element element(TreePath path) {
    return trees.getElement(path);
  }

  TypeMirror type(TreePath expression) {
    return requireNonNull(trees.getTypeMirror(expression));
  }

  /** The class of a qualified name, or null if neither the sources nor the class path have it. */
  @Nullable TypeElement named(String className) {
    return java.task().getElements().getTypeElement(className);
  }

  /** Whether an expression's value is sure to be of a class, once it is boxed. */
  boolean isA(TreePath expression, String className) {
    TypeElement type = named(className);
    return type != null && types().isAssignable(type(expression), types().erasure(type.asType()));
  }

  /** Whether it may be passed as a parameter of this type, which may be generic. */
  boolean isA(TreePath expression, JavaType type) {
    TypeMirror wanted = new TypeMirrors(types(), this::named).mirror(type);
    return wanted != null && types().isAssignable(type(expression), wanted);
  }

  /** Whether its type is that class, or one above or below it. */
  boolean mayBeA(TreePath expression, String className) {
    TypeElement type = named(className);
    return isA(expression, className)
        || (type != null && types().isSubtype(type.asType(), types().erasure(type(expression))));
  }

  /** Where the sources declare a class, a method or a variable; else null. */
  @Nullable TreePath declaration(@Nullable Element element) {
    return declarations.get(element);
  }

  /** All that a variable is given; for a parameter, by the callers too. */
  List<TreePath> values(Element variable) {
    return values.getOrDefault(variable, List.of());
  }

  /** Whether an expression, or anything that its variable or method may give, passes a test. */
  boolean mayComeFrom(TreePath expression, Predicate<TreePath> test) {
    Set<Tree> seen = new HashSet<>();
    for (Deque<TreePath> open = new ArrayDeque<>(List.of(expression)); !open.isEmpty(); ) {
      TreePath value = open.remove();
      if (!seen.add(value.getLeaf())) {
        continue;
      }
      if (test.test(value)) {
        return true;
      }
      open.addAll(Syntax.alternatives(value));
      if (element(value) instanceof VariableElement variable) {
        open.addAll(values(variable));
      }
      Optional.ofNullable(returned(element(value))).ifPresent(open::add);
    }
    return false;
  }

  List<TreePath> callsOf(Element method) {
    return calls.getOrDefault(method, List.of());
  }

  /** The variable that an assignment, an increment or a decrement changes; else null. */
  @Nullable Element written(TreePath path) {
    Tree tree = path.getLeaf();
    ExpressionTree target = null;
    if (tree instanceof AssignmentTree set) {
      target = set.getVariable();
    } else if (tree instanceof CompoundAssignmentTree set) {
      target = set.getVariable();
    } else if (tree instanceof UnaryTree step && tree.getKind().name().endsWith("CREMENT")) {
      target = step.getExpression();
    }
    while (target instanceof ArrayAccessTree item) {
      target = item.getExpression();
    }
    return target == null ? null : element(new TreePath(path, target));
  }

  /** The methods of the sources that may run in place of one. */
  List<ExecutableElement> overriders(ExecutableElement method) {
    Elements elements = java.task().getElements();
    return overriders.computeIfAbsent(
        method,
        unused ->
            methodsByName.getOrDefault(method.getSimpleName().toString(), List.of()).stream()
                .filter(
                    each -> elements.overrides(each, method, (TypeElement) Callees.declaring(each)))
                .toList());
  }

  /** What a method returns, if that is all it does and nothing overrides it; else null. */
  @Nullable TreePath returned(@Nullable Element element) {
    TreePath path = declaration(element);
    return element instanceof ExecutableElement method
            && path != null
            && path.getLeaf() instanceof MethodTree tree
            && tree.getBody() != null
            && tree.getBody().getStatements().size() == 1
            && tree.getBody().getStatements().get(0) instanceof ReturnTree result
            && result.getExpression() != null
            && overriders(method).isEmpty()
        ? new TreePath(
            new TreePath(new TreePath(path, tree.getBody()), result), result.getExpression())
        : null;
  }

  /** Whether one tree is, or is part of, another. */
  static boolean isWithin(TreePath inner, TreePath outer) {
    return StreamSupport.stream(inner.spliterator(), false).anyMatch(outer.getLeaf()::equals);
  }

  /** The folder in which the package of a tree's file starts. */
  Path sourceRoot(TreePath path) {
    Object name = path.getCompilationUnit().getPackageName();
    return Roots.sourceRoot(java.file(path).path(), Objects.toString(name, ""));
  }

  /** Lists a place that is left as it is. */
  void leave(TreePath place, String reason) {
    java.file(place).doubt(java.start(place), reason);
  }
}
