package dev.phrasebook.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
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
import javax.lang.model.element.TypeElement;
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
  private final Values values;
  private final JavaUses uses;
  private final SpringKeys spring;

  Constraints(Trees trees, Values values, JavaUses uses, SpringKeys spring) {
    this.trees = trees;
    this.values = values;
    this.uses = uses;
    this.spring = spring;
  }

  /** Reads a constraint's message, and ignores other annotations. */
  void readAnnotation(TreePath path) {
    AnnotationTree annotation = (AnnotationTree) path.getLeaf();
    TypeElement constraint =
        asConstraint(trees.getElement(new TreePath(path, annotation.getAnnotationType())));
    if (constraint == null) {
      return;
    }
    spring.code(constraint.getSimpleName().toString());
    noteField(path);
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree set
          && set.getVariable().toString().equals("message")) {
        message(constraint, new TreePath(new TreePath(path, set), set.getExpression()));
      }
    }
  }

  /** Reads the {@code message() default} of a custom constraint, and ignores other methods. */
  void readMethod(TreePath path) {
    MethodTree method = (MethodTree) path.getLeaf();
    if (method.getDefaultValue() != null && method.getName().contentEquals("message")) {
      TypeElement constraint = asConstraint(trees.getElement(path.getParentPath()));
      if (constraint != null) {
        message(constraint, new TreePath(path, method.getDefaultValue()));
      }
    }
  }

  private void noteField(TreePath annotation) {
    for (Tree around : annotation) {
      if (around instanceof VariableTree field) {
        spring.field(field.getName().toString());
        return;
      }
      if (around instanceof MethodTree getter) {
        String name = getter.getName().toString().replaceFirst("^(?:get|is)(?=\\p{Lu})", "");
        spring.field(Character.toLowerCase(name.charAt(0)) + name.substring(1));
        return;
      }
    }
  }

  private void message(TypeElement constraint, TreePath expression) {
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
    boolean standard = SpringKeys.isBuiltIn(constraint.getQualifiedName().toString());
    for (Matcher part = PART.matcher(values.text(expression).start()); part.find(); ) {
      String key = part.group("key");
      if (key == null || attributes.contains(key) || key.equals("validatedValue")) {
        continue;
      }
      Values.Text text = new Values.Text(key, true);
      // Spring fills {0} in later, and an application's validator may add parameters of its own.
      if (SpringKeys.isBuiltIn(key)
          || Character.isDigit(key.charAt(0))
          || (!standard && !key.contains("."))) {
        uses.optional("", text);
      } else {
        CallArguments given = standard ? new CallArguments.Named(names) : CallArguments.UNKNOWN;
        uses.requiredAnywhere(text, uses.among("", text, given), expression);
      }
    }
  }

  private static @Nullable TypeElement asConstraint(@Nullable Element element) {
    return element instanceof TypeElement type
            && type.getAnnotationMirrors().stream()
                .anyMatch(marker -> MARKERS.contains(marker.getAnnotationType().toString()))
        ? type
        : null;
  }
}
