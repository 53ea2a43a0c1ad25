package dev.phrasebook.code.read;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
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

  /** A tree and all its parts, in their order. */
  public static List<TreePath> flatten(TreePath root) {
    List<TreePath> nodes = new ArrayList<>(List.of(root));
    root.getLeaf()
        .accept(
            new TreeScanner<@Nullable Void, TreePath>() {
              @Override
              public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
                if (tree == null) {
                  return null;
                }
                TreePath path = new TreePath(parent, tree);
                nodes.add(path);
                return tree.accept(this, path);
              }
            },
            root);
    return nodes;
  }

  /** The parts that an expression takes its value, or its items, from as they are. */
  public static List<TreePath> alternatives(TreePath path) {
    Tree tree = path.getLeaf();
    List<? extends Tree> parts = List.of();
    if (tree instanceof ParenthesizedTree inner) {
      parts = List.of(inner.getExpression());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      parts = List.of(choice.getTrueExpression(), choice.getFalseExpression());
    } else if (tree instanceof ArrayAccessTree item) {
      parts = List.of(item.getExpression());
    } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
      parts = array.getInitializers();
    } else if (tree instanceof SwitchExpressionTree choice) {
      return yielded(path, choice);
    }
    return parts.stream().map(part -> new TreePath(path, part)).toList();
  }

  private static List<TreePath> yielded(TreePath path, SwitchExpressionTree choice) {
    List<TreePath> results = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitSwitchExpression(
          SwitchExpressionTree tree, @Nullable Void nothing) {
        if (tree == choice) {
          for (var branch : tree.getCases()) {
            if (branch.getBody() instanceof ExpressionTree value) {
              results.add(new TreePath(new TreePath(path, branch), value));
            } else {
              scan(branch, null);
            }
          }
        }
        return null;
      }

      @Override
      public @Nullable Void visitYield(YieldTree tree, @Nullable Void nothing) {
        results.add(new TreePath(getCurrentPath(), tree.getValue()));
        return null;
      }
    }.scan(path, null);
    return results;
  }
}
