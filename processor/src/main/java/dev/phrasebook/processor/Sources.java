package dev.phrasebook.processor;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.phrasebook.processor.KeyFlow.Affixes;
import dev.phrasebook.processor.KeyFlow.Site;
import dev.phrasebook.processor.KeyFlow.Source;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells which literals and slots an expression can take its string from. */
final class Sources {
  private final Trees trees;
  private final Values values;

  Sources(Trees trees, Values values) {
    this.trees = trees;
    this.values = values;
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
        && declared.asElement() instanceof TypeElement element
        && (element.getQualifiedName().contentEquals("java.lang.String")
            || (declared.getTypeArguments().size() == 1
                && holdsText(declared.getTypeArguments().get(0))
                && element.getQualifiedName().toString().startsWith("java.util.")));
  }

  List<Source> of(TreePath expression) {
    return of(expression, Affixes.NONE);
  }

  List<Source> of(TreePath expression, Affixes affixes) {
    Tree tree = expression.getLeaf();
    if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
      return List.of(text(expression, affixes, text, true));
    }
    Element variable = values.variable(expression);
    if (variable != null && holdsText(variable.asType())) {
      return List.of(new Source(variable, affixes, Site.of(expression)));
    }
    if (tree.getKind() == Tree.Kind.PLUS && holdsText(trees.getTypeMirror(expression))) {
      return ofSum(expression, affixes);
    }
    return tree instanceof MethodInvocationTree
        ? ofCall(expression, affixes)
        : ofAll(alternatives(expression), affixes);
  }

  private List<Source> ofAll(List<TreePath> expressions, Affixes affixes) {
    return expressions.stream().flatMap(each -> of(each, affixes).stream()).toList();
  }

  private static Source text(TreePath place, Affixes affixes, String text, boolean whole) {
    return new Source(null, affixes.around(new Affixes(text, "", whole)), Site.of(place));
  }

  /** Only the first operand that is not constant is followed. */
  private List<Source> ofSum(TreePath sum, Affixes affixes) {
    List<TreePath> operands = new ArrayList<>();
    TreePath left = sum;
    while (left.getLeaf() instanceof BinaryTree plus && holdsText(trees.getTypeMirror(left))) {
      operands.add(0, new TreePath(left, plus.getRightOperand()));
      left = new TreePath(left, plus.getLeftOperand());
    }
    operands.add(0, left);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    TreePath computed = null;
    boolean whole = true;
    for (int i = 0; i < operands.size() && whole; i++) {
      Values.Text text = values.text(operands.get(i));
      if (text.whole()) {
        (computed == null ? before : after).append(text.start());
      } else if (computed == null) {
        computed = operands.get(i);
      } else {
        whole = false;
      }
    }
    List<Source> found = new ArrayList<>();
    if (!before.isEmpty()) {
      found.add(text(sum, affixes, before.toString(), computed == null));
    }
    if (computed != null) {
      found.addAll(
          of(computed, affixes.around(new Affixes(before.toString(), after.toString(), whole))));
    }
    return found;
  }

  private List<Source> ofCall(TreePath path, Affixes affixes) {
    if (!(trees.getElement(path) instanceof ExecutableElement method)
        || !holdsText(trees.getTypeMirror(path))) {
      return List.of();
    }
    TreePath receiver = Values.receiver(path);
    switch (Values.owner(method) + "." + method.getSimpleName()) {
      case "java.util.List.of",
          "java.util.Set.of",
          "java.util.Arrays.asList",
          "java.util.Objects.requireNonNullElse" -> {
        return ofAll(Values.arguments(path), affixes);
      }
      case "java.util.Objects.requireNonNull" -> {
        return of(Values.argument(path, 0), affixes);
      }
      case "java.lang.String.format", "java.lang.String.formatted" -> {
        boolean isStatic = method.getSimpleName().contentEquals("format");
        TreePath pattern = isStatic || receiver == null ? Values.argument(path, 0) : receiver;
        return List.of(
            text(pattern, affixes, values.text(pattern).start().split("%", 2)[0], false));
      }
      case "java.lang.Throwable.getMessage" -> {
        return receiver != null && trees.getTypeMirror(receiver) instanceof DeclaredType thrown
            ? List.of(new Source(thrown.asElement(), affixes, Site.of(path)))
            : List.of();
      }
      default -> {
        return List.of(new Source(method, affixes, Site.of(path)));
      }
    }
  }

  private static List<TreePath> alternatives(TreePath path) {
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
