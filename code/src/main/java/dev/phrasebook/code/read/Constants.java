package dev.phrasebook.code.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions of some classes at compile time, as far as it can. */
public final class Constants {
  private final Trees trees;
  private final Map<Element, TreePath> initializers = new HashMap<>();
  private final Set<Element> assigned = new HashSet<>();

  /** Takes all of their trees. A field that is not final may be set from anywhere. */
  public Constants(Trees trees, List<TreePath> nodes) {
    this.trees = trees;
    for (TreePath path : nodes) {
      Tree tree = path.getLeaf();
      if (tree instanceof VariableTree declaration && declaration.getInitializer() != null) {
        Element variable = trees.getElement(path);
        if (variable != null
            && (variable.getKind() == ElementKind.LOCAL_VARIABLE
                || variable.getModifiers().contains(Modifier.FINAL))) {
          initializers.put(variable, new TreePath(path, declaration.getInitializer()));
        }
      } else if (tree instanceof AssignmentTree set) {
        assigned.add(trees.getElement(new TreePath(path, set.getVariable())));
      } else if (tree instanceof CompoundAssignmentTree set) {
        assigned.add(trees.getElement(new TreePath(path, set.getVariable())));
      } else if (tree instanceof UnaryTree change) {
        assigned.add(trees.getElement(new TreePath(path, change.getExpression())));
      }
    }
  }

  /** Looks through parentheses, and through variables that keep their first value. */
  TreePath firstValue(TreePath expression) {
    if (expression.getLeaf() instanceof ParenthesizedTree inner) {
      return firstValue(new TreePath(expression, inner.getExpression()));
    }
    Element variable = variable(expression);
    TreePath initializer = assigned.contains(variable) ? null : initializers.get(variable);
    return initializer == null ? expression : initializer;
  }

  /** Returns as much of a string as is known. */
  public KeyText text(TreePath expression) {
    return text(expression, new HashSet<>());
  }

  private KeyText text(TreePath expression, Set<Tree> open) {
    Tree tree = expression.getLeaf();
    if (tree instanceof LiteralTree literal && literal.getValue() != null) {
      return new KeyText(literal.getValue().toString(), true);
    }
    VariableElement variable = variable(expression);
    if (variable != null && variable.getConstantValue() != null) {
      return new KeyText(variable.getConstantValue().toString(), true);
    }
    if (tree instanceof BinaryTree sum
        && sum.getKind() == Tree.Kind.PLUS
        && Origins.isString(trees.getTypeMirror(expression))) {
      KeyText left = text(new TreePath(expression, sum.getLeftOperand()), open);
      KeyText right =
          left.whole()
              ? text(new TreePath(expression, sum.getRightOperand()), open)
              : KeyText.UNKNOWN;
      return new KeyText(left.start() + right.start(), right.whole());
    }
    TreePath value = firstValue(expression);
    if (value.getLeaf() == tree || !open.add(tree)) { // Fields may be defined by each other.
      return KeyText.UNKNOWN;
    }
    return text(value, open);
  }

  /** The variable that an expression names, or null. */
  @Nullable VariableElement variable(TreePath expression) {
    Tree tree = expression.getLeaf();
    return (tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
            && trees.getElement(expression) instanceof VariableElement variable
        ? variable
        : null;
  }

  /** The position of the enclosing method's parameter that an expression is, unchanged; else -1. */
  int parameter(TreePath expression) {
    VariableElement variable = variable(expression);
    TreePath method = Syntax.enclosingMethod(expression);
    return method != null
            && !assigned.contains(variable)
            && trees.getElement(method) instanceof ExecutableElement around
        ? around.getParameters().indexOf(variable)
        : -1;
  }
}
