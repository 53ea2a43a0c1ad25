package dev.phrasebook.code.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.SpringKeys;
import dev.phrasebook.internal.message.Plural;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the keys in Bean Validation's {@code message = "{key}"}. */
final class Constraints {
  private static final Set<String> MARKERS =
      Set.of("jakarta.validation.Constraint", "javax.validation.Constraint");

  /** A backslash escapes a character, and a dollar starts an expression. Neither is a key. */
  private static final Pattern PART =
      Pattern.compile("\\\\.|\\$\\{[^}]*+}|\\{(?<key>[^{}\\\\\\s]++)}");

  private final Trees trees;
  private final ClassContext context;

  Constraints(Trees trees, ClassContext context) {
    this.trees = trees;
    this.context = context;
  }

  /** Reads a constraint's message, and ignores other annotations. */
  void readAnnotation(TreePath path, AnnotationTree annotation) {
    Element type = trees.getElement(new TreePath(path, annotation.getAnnotationType()));
    if (!mayBeConstraint(type)) {
      return;
    }
    context.mentions().code(Syntax.name(annotation.getAnnotationType()));
    noteField(path);
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree set
          && Syntax.name(set.getVariable()).equals("message")) {
        message(type, new TreePath(new TreePath(path, set), set.getExpression()));
      }
    }
  }

  /** Reads the {@code message() default} of a custom constraint, and ignores other methods. */
  void readMethod(TreePath path, MethodTree method) {
    if (method.getDefaultValue() != null && method.getName().contentEquals("message")) {
      TreePath type = path.getParentPath();
      boolean isMarked =
          ((ClassTree) type.getLeaf())
              .getModifiers().getAnnotations().stream()
                  .anyMatch(marker -> Syntax.name(marker.getAnnotationType()).equals("Constraint"));
      if (isMarked) {
        message(trees.getElement(type), new TreePath(path, method.getDefaultValue()));
      }
    }
  }

  /** Takes a call with arguments, of which a validator's may give a message. */
  void readCall(TreePath call, String name) {
    if (name.equals("buildConstraintViolationWithTemplate")) {
      context.sink(Syntax.argument(call, 0), Need.MESSAGE, false);
    }
  }

  private void noteField(TreePath annotation) {
    for (Tree around : annotation) {
      if (around instanceof VariableTree field) {
        context.mentions().field(field.getName().toString());
        return;
      }
      if (around instanceof MethodTree getter) {
        String name = getter.getName().toString().replaceFirst("^(?:get|is)(?=\\p{Lu})", "");
        context.mentions().field(Character.toLowerCase(name.charAt(0)) + name.substring(1));
        return;
      }
    }
  }

  private void message(@Nullable Element constraint, TreePath expression) {
    context.sink(expression, Need.MESSAGE, true);
    if (constraint == null) {
      return;
    }
    List<String> attributes =
        ElementFilter.methodsIn(constraint.getEnclosedElements()).stream()
            .map(attribute -> attribute.getSimpleName().toString())
            .toList();
    List<String> names = new ArrayList<>(attributes);
    names.add("validatedValue");
    // Spring gives a converted message the field and the attributes by number.
    for (int i = 0; i <= attributes.size(); i++) {
      names.add("arg" + i);
    }
    if (attributes.contains("value") || attributes.contains("max") || attributes.contains("min")) {
      names.add(Plural.COUNT);
    }
    boolean standard = SpringKeys.isBuiltIn(constraint.toString());
    for (Matcher part = PART.matcher(context.constants().text(expression).start()); part.find(); ) {
      String key = part.group("key");
      if (key == null || attributes.contains(key) || key.equals("validatedValue")) {
        continue;
      }
      // Spring fills {0} in later, and an application's validator may add parameters of its own.
      boolean mayBeNoKey =
          SpringKeys.isBuiltIn(key)
              || Character.isDigit(key.charAt(0))
              || (!standard && !key.contains("."));
      Demand demand =
          new Demand(
              mayBeNoKey ? Need.OPTIONAL : Need.REQUIRED,
              Provider.ANY,
              standard ? new CallArguments.Among(names) : CallArguments.UNKNOWN);
      context
          .lookups()
          .add(new Lookup(expression, expression, new KeyText(key, true), demand), List.of(), null);
    }
  }

  /** One that the class path lacks may be a constraint. */
  private static boolean mayBeConstraint(@Nullable Element type) {
    return type == null
        || type.asType().getKind() == TypeKind.ERROR
        || type.getAnnotationMirrors().stream()
            .anyMatch(marker -> MARKERS.contains(marker.getAnnotationType().toString()));
  }
}
