package dev.phrasebook.processor;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions of one top-level class at compile time, as far as it can. */
final class Values {
  /** A string, or the start of one whose rest is computed. */
  record Text(String start, boolean whole) {
    static final Text UNKNOWN = new Text("", false);
  }

  private final Trees trees;
  private final Map<Element, TreePath> initializers = new HashMap<>();
  private final Set<Element> assigned = new HashSet<>();

  Values(Trees trees, TreePath type) {
    this.trees = trees;
    new Variables().scan(type, null);
  }

  /** The arguments of a call of a method or a constructor. */
  static List<TreePath> arguments(TreePath call) {
    List<? extends ExpressionTree> given =
        call.getLeaf() instanceof NewClassTree made
            ? made.getArguments()
            : ((MethodInvocationTree) call.getLeaf()).getArguments();
    return given.stream().map(argument -> new TreePath(call, argument)).toList();
  }

  static TreePath argument(TreePath call, int index) {
    return arguments(call).get(index);
  }

  /** What a method is called on, or null if the call does not say. */
  static @Nullable TreePath receiver(TreePath call) {
    return ((MethodInvocationTree) call.getLeaf()).getMethodSelect()
            instanceof MemberSelectTree select
        ? new TreePath(new TreePath(call, select), select.getExpression())
        : null;
  }

  /** The call that is made directly on an expression's result, or null. */
  static @Nullable TreePath nextCall(TreePath expression) {
    TreePath select = expression.getParentPath();
    return select.getLeaf() instanceof MemberSelectTree
            && select.getParentPath().getLeaf() instanceof MethodInvocationTree call
            && call.getMethodSelect() == select.getLeaf()
        ? select.getParentPath()
        : null;
  }

  /** The qualified name of the class that declares a member, or empty. */
  static String owner(@Nullable Element member) {
    return member != null && member.getEnclosingElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  /** The qualified name of the class whose method an expression calls; empty if it is no call. */
  String calledClass(TreePath expression) {
    return expression.getLeaf() instanceof MethodInvocationTree
        ? owner(trees.getElement(expression))
        : "";
  }

  /** Whether an expression calls a method that this class declares under this name. */
  boolean calls(TreePath expression, String owner, String name) {
    return calledClass(expression).equals(owner) && name(expression).equals(name);
  }

  String name(TreePath call) {
    Element method = trees.getElement(call);
    return method == null ? "" : method.getSimpleName().toString();
  }

  /** Looks through parentheses, and through variables that keep their first value. */
  TreePath origin(TreePath expression) {
    Tree tree = expression.getLeaf();
    if (tree instanceof ParenthesizedTree inner) {
      return origin(new TreePath(expression, inner.getExpression()));
    }
    Element variable = variable(expression);
    TreePath initializer = assigned.contains(variable) ? null : initializers.get(variable);
    return initializer == null ? expression : initializer;
  }

  Text text(TreePath expression) {
    return text(expression, new HashSet<>());
  }

  private Text text(TreePath expression, Set<Tree> open) {
    Tree tree = expression.getLeaf();
    if (tree instanceof LiteralTree literal && literal.getValue() != null) {
      return new Text(literal.getValue().toString(), true);
    }
    if (variable(expression) instanceof VariableElement variable
        && variable.getConstantValue() != null) {
      return new Text(variable.getConstantValue().toString(), true);
    }
    if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS && isString(expression)) {
      Text left = text(new TreePath(expression, sum.getLeftOperand()), open);
      Text right =
          left.whole() ? text(new TreePath(expression, sum.getRightOperand()), open) : Text.UNKNOWN;
      return new Text(left.start() + right.start(), right.whole());
    }
    TreePath origin = origin(expression);
    if (origin.getLeaf() == tree || !open.add(tree)) { // Fields may be defined by each other.
      return Text.UNKNOWN;
    }
    return text(origin, open);
  }

  private boolean isString(TreePath expression) {
    return String.valueOf(trees.getTypeMirror(expression)).equals("java.lang.String");
  }

  /** What an expression names, or null if it is no name. */
  @Nullable Element variable(TreePath expression) {
    Tree tree = expression.getLeaf();
    return tree instanceof IdentifierTree || tree instanceof MemberSelectTree
        ? trees.getElement(expression)
        : null;
  }

  /** A field that is not final may be set from anywhere, by injection too. */
  private final class Variables extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void nothing) {
      Element variable = trees.getElement(getCurrentPath());
      if (tree.getInitializer() != null
          && variable != null
          && (variable.getKind() == ElementKind.LOCAL_VARIABLE
              || variable.getModifiers().contains(Modifier.FINAL))) {
        initializers.put(variable, new TreePath(getCurrentPath(), tree.getInitializer()));
      }
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void nothing) {
      changed(tree.getVariable());
      return super.visitAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitCompoundAssignment(
        CompoundAssignmentTree tree, @Nullable Void nothing) {
      changed(tree.getVariable());
      return super.visitCompoundAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void nothing) {
      changed(tree.getExpression());
      return super.visitUnary(tree, null);
    }

    private void changed(ExpressionTree target) {
      assigned.add(trees.getElement(new TreePath(getCurrentPath(), target)));
    }
  }
}
