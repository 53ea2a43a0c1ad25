package dev.phrasebook.code.read;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells which literals and slots an expression can take its string, translator or bundle from. */
final class Origins {
  private final Trees trees;
  private final Callees callees;
  private final Constants constants;

  Origins(Trees trees, Callees callees, Constants constants) {
    this.trees = trees;
    this.callees = callees;
    this.constants = constants;
  }

  static boolean isString(@Nullable TypeMirror type) {
    return className(type).equals("java.lang.String");
  }

  /**
   * Whether a type is a string, or an array or a collection of them. A type variable is not, since
   * that would merge the flows of all uses of a generic class.
   */
  static boolean holdsText(@Nullable TypeMirror type) {
    if (type instanceof ArrayType array) {
      return holdsText(array.getComponentType());
    }
    return type instanceof DeclaredType declared
        && (declared.getTypeArguments().size() == 1
            ? holdsText(declared.getTypeArguments().get(0))
                && className(type).startsWith("java.util.")
            : isString(type));
  }

  /** Whether the flow follows the values of a type. */
  static boolean isFollowed(@Nullable TypeMirror type) {
    return holdsText(type) || isProvider(type);
  }

  private static boolean isProvider(@Nullable TypeMirror type) {
    String name = className(type);
    return name.equals(TranslatorCalls.TRANSLATOR) || name.equals(BundleCalls.BUNDLE);
  }

  private static String className(@Nullable TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement element
        ? element.getQualifiedName().toString()
        : "";
  }

  /** Returns the origins of what is assigned to a slot of a followed type. */
  List<Origin> of(TreePath expression, TypeMirror slot) {
    return isProvider(slot) ? ofProvider(expression, Affixes.NONE) : ofText(expression);
  }

  /** Anything else than a variable or a call gives an origin without a slot, which is unknown. */
  List<Origin> ofProvider(TreePath expression, Affixes scope) {
    if (expression.getLeaf().getKind() == Tree.Kind.NULL_LITERAL) {
      return List.of();
    }
    TreePath receiver = Syntax.receiver(expression);
    if (receiver != null && callees.calledClass(expression).equals(TranslatorCalls.TRANSLATOR)) {
      boolean narrows = Syntax.name(expression.getLeaf()).equals("scope");
      KeyText name =
          narrows ? constants.text(Syntax.argument(expression, 0)) : new KeyText("", true);
      String namespace = Keys.normalize(name.start());
      return name.whole()
          ? ofProvider(
              receiver,
              scope.around(new Affixes("", namespace.isEmpty() ? "" : namespace + ".", true)))
          : List.of(new Origin(null, scope, expression));
    }
    if (callees.calls(expression, BundleCalls.BUNDLE, "getBundle")) {
      KeyText name = constants.text(Syntax.argument(expression, 0));
      return List.of(
          new Origin(
              callees.method(expression), new Affixes(name.start(), "", name.whole()), expression));
    }
    List<TreePath> alternatives = Syntax.alternatives(expression);
    if (!alternatives.isEmpty()) {
      return alternatives.stream().flatMap(each -> ofProvider(each, scope).stream()).toList();
    }
    Element slot =
        expression.getLeaf() instanceof MethodInvocationTree
            ? callees.method(expression)
            : constants.variable(expression);
    return List.of(new Origin(slot, scope, expression));
  }

  List<Origin> ofText(TreePath expression) {
    return ofText(expression, Affixes.NONE);
  }

  private List<Origin> ofText(TreePath expression, Affixes affixes) {
    Tree tree = expression.getLeaf();
    if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
      return List.of(written(expression, affixes, text, true));
    }
    Element variable = constants.variable(expression);
    if (variable != null && holdsText(variable.asType())) {
      return List.of(new Origin(variable, affixes, expression));
    }
    if (tree.getKind() == Tree.Kind.PLUS) {
      return ofSum(expression, affixes);
    }
    return tree instanceof MethodInvocationTree
        ? ofCall(expression, affixes)
        : ofAll(Syntax.alternatives(expression), affixes);
  }

  private List<Origin> ofAll(List<TreePath> expressions, Affixes affixes) {
    return expressions.stream().flatMap(each -> ofText(each, affixes).stream()).toList();
  }

  private static Origin written(TreePath place, Affixes affixes, String text, boolean whole) {
    return new Origin(null, affixes.around(new Affixes(text, "", whole)), place);
  }

  /** Only the first operand that is not constant is followed. */
  private List<Origin> ofSum(TreePath sum, Affixes affixes) {
    Deque<TreePath> operands = new ArrayDeque<>();
    TreePath left = sum;
    while (left.getLeaf() instanceof BinaryTree plus && mayBeString(left)) {
      operands.push(new TreePath(left, plus.getRightOperand()));
      left = new TreePath(left, plus.getLeftOperand());
    }
    if (operands.isEmpty()) {
      return List.of();
    }
    operands.push(left);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    TreePath computed = null;
    boolean whole = true;
    while (whole && !operands.isEmpty()) {
      TreePath operand = operands.pop();
      KeyText text = constants.text(operand);
      if (text.whole()) {
        (computed == null ? before : after).append(text.start());
      } else if (computed == null) {
        computed = operand;
      } else {
        whole = false;
      }
    }
    List<Origin> found = new ArrayList<>();
    if (!before.isEmpty()) {
      found.add(written(sum, affixes, before.toString(), computed == null));
    }
    if (computed != null) {
      found.addAll(
          ofText(
              computed, affixes.around(new Affixes(before.toString(), after.toString(), whole))));
    }
    return found;
  }

  /** A sum has no type if one of its operands is unresolved. */
  private boolean mayBeString(TreePath sum) {
    TypeMirror type = trees.getTypeMirror(sum);
    return type == null || !type.getKind().isPrimitive();
  }

  private List<Origin> ofCall(TreePath path, Affixes affixes) {
    ExecutableElement method = callees.method(path);
    if (method == null) {
      Element field = callees.gotField(path);
      return field == null ? List.of() : List.of(new Origin(field, affixes, path));
    }
    if (!holdsText(callees.type(path))) {
      return List.of();
    }
    TreePath receiver = Syntax.receiver(path);
    switch (Callees.owner(method) + "." + method.getSimpleName()) {
      case "java.util.List.of",
          "java.util.Set.of",
          "java.util.Arrays.asList",
          "java.util.Objects.requireNonNullElse" -> {
        return ofAll(Syntax.arguments(path), affixes);
      }
      case "java.util.Objects.requireNonNull" -> {
        return ofText(Syntax.argument(path, 0), affixes);
      }
      case "java.lang.String.format", "java.lang.String.formatted" -> {
        boolean isStatic = method.getSimpleName().contentEquals("format");
        TreePath pattern = isStatic || receiver == null ? Syntax.argument(path, 0) : receiver;
        return List.of(
            written(pattern, affixes, constants.text(pattern).start().split("%", 2)[0], false));
      }
      case "java.lang.Throwable.getMessage" -> {
        return receiver != null && trees.getTypeMirror(receiver) instanceof DeclaredType thrown
            ? List.of(new Origin(thrown.asElement(), affixes, path))
            : List.of();
      }
      default -> {
        return List.of(new Origin(method, affixes, path));
      }
    }
  }
}
