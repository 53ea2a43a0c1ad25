package dev.phrasebook.code.read;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.util.TreePath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of calls, as they are written. */
public final class Syntax {
  private Syntax() {}

  /** The arguments of a call of a method or a constructor; none for any other tree. */
  public static List<TreePath> arguments(TreePath call) {
    List<? extends ExpressionTree> given =
        call.getLeaf() instanceof NewClassTree made
            ? made.getArguments()
            : call.getLeaf() instanceof MethodInvocationTree invocation
                ? invocation.getArguments()
                : List.of();
    return given.stream().map(argument -> new TreePath(call, argument)).toList();
  }

  /** One of those arguments. */
  public static TreePath argument(TreePath call, int index) {
    return arguments(call).get(index);
  }

  /** What stands before the dot or the colons of a call, a member or a method reference. */
  public static @Nullable TreePath receiver(TreePath path) {
    if (path.getLeaf() instanceof MethodInvocationTree call) {
      return receiver(new TreePath(path, call.getMethodSelect()));
    } else if (path.getLeaf() instanceof MemberReferenceTree reference) {
      return new TreePath(path, reference.getQualifierExpression());
    }
    return path.getLeaf() instanceof MemberSelectTree select
        ? new TreePath(path, select.getExpression())
        : null;
  }

  /** The call that is made directly on an expression's result, or null. */
  public static @Nullable TreePath nextCall(TreePath expression) {
    TreePath select = expression.getParentPath();
    return select.getLeaf() instanceof MemberSelectTree && isCalled(select)
        ? select.getParentPath()
        : null;
  }

  /** Whether a name is that of the method in a call. */
  public static boolean isCalled(TreePath name) {
    return name.getParentPath().getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect() == name.getLeaf();
  }

  /** The simple name that an expression calls or refers to; else empty. */
  public static String name(Tree tree) {
    if (tree instanceof IdentifierTree identifier) {
      return identifier.getName().toString();
    } else if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    } else if (tree instanceof MemberReferenceTree reference) {
      return reference.getName().toString();
    } else if (tree instanceof NewClassTree made) {
      return name(made.getIdentifier());
    }
    return tree instanceof MethodInvocationTree call ? name(call.getMethodSelect()) : "";
  }

  /**
   * Whether code stands in a {@code try} that catches an exception of one of these simple names.
   */
  public static boolean isCaught(TreePath code, String... exceptions) {
    for (TreePath at = code; at.getParentPath() != null; at = at.getParentPath()) {
      if (at.getParentPath().getLeaf() instanceof TryTree attempt
          && attempt.getBlock() == at.getLeaf()) {
        for (CatchTree handler : attempt.getCatches()) {
          Tree type = handler.getParameter().getType();
          List<? extends Tree> types =
              type instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(type);
          if (types.stream().map(Syntax::name).anyMatch(List.of(exceptions)::contains)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The method whose own body holds some code, or null within a lambda or an initializer. */
  public static @Nullable TreePath enclosingMethod(TreePath code) {
    TreePath at = code;
    while (at != null && !(at.getLeaf() instanceof MethodTree)) {
      at =
          at.getLeaf() instanceof LambdaExpressionTree || at.getLeaf() instanceof ClassTree
              ? null
              : at.getParentPath();
    }
    return at;
  }
}
