package dev.phrasebook.code.read;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Adds to the {@link Flow} how one top-level class passes values on. */
final class Assignments {
  private static final Pattern PRESENCE_TEST =
      Pattern.compile(".*(?:Empty|Blank|Null)|hasText|hasLength");
  private static final Pattern JDK_EXCEPTION = Pattern.compile("java\\..*(?:Exception|Throwable)");

  /** Methods whose dotted strings name properties, files, hosts, metrics, loggers and columns. */
  private static final Pattern TAKES_OTHER_NAMES =
      Pattern.compile(
          "(?:java\\.(?:io\\.File\\w*|nio|net|sql|lang\\.(?:System|Class\\w*)|util\\.(?:logging|prefs))"
              + "|(?:jakarta|javax)\\.(?:persistence|naming)|io\\.(?:micrometer|opentelemetry)"
              + "|org\\.(?:slf4j|apache\\.logging|hibernate)"
              + "|org\\.springframework\\.(?:core|data|jdbc|amqp|kafka|jms|beans))\\..*"
              + "|.*\\.(?:[gs]et\\w*Property|setViewName|has(?:Any)?(?:Authority|Role))");

  private final Trees trees;
  private final Types types;
  private final Elements elements;
  private final ClassContext context;
  private final Flow flow;

  Assignments(JavacTask task, ClassContext context) {
    trees = Trees.instance(task);
    types = task.getTypes();
    elements = task.getElements();
    this.context = context;
    flow = context.lookups().flow();
  }

  void read(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof VariableTree variable) {
      declare(path, variable.getInitializer());
    } else if (tree instanceof EnhancedForLoopTree loop) {
      assign(
          trees.getElement(new TreePath(path, loop.getVariable())),
          new TreePath(path, loop.getExpression()));
    } else if (tree instanceof AssignmentTree set) {
      reassign(new TreePath(path, set.getVariable()), new TreePath(path, set.getExpression()));
    } else if (tree instanceof CompoundAssignmentTree set) {
      weaken(new TreePath(path, set.getVariable()), Need.LIKELY);
    } else if (tree instanceof SwitchTree choice) {
      weaken(new TreePath(path, choice.getExpression()), Need.LIKELY);
    } else if (tree instanceof SwitchExpressionTree choice) {
      weaken(new TreePath(path, choice.getExpression()), Need.LIKELY);
    } else if (tree instanceof ReturnTree result && result.getExpression() != null) {
      ExecutableElement method = enclosingMethod(path);
      if (method != null) {
        assign(method, method.getReturnType(), new TreePath(path, result.getExpression()));
      }
    } else if (tree instanceof MethodTree
        && trees.getElement(path) instanceof ExecutableElement method) {
      link(path, method);
    } else if (tree instanceof MethodInvocationTree || tree instanceof NewClassTree) {
      call(path);
    }
  }

  private void declare(TreePath path, @Nullable Tree initializer) {
    Element variable = trees.getElement(path);
    if (variable != null && Origins.isFollowed(variable.asType())) {
      context.lookups().declare(variable, path);
      if (initializer != null) {
        assign(variable, new TreePath(path, initializer));
      }
    }
  }

  private void reassign(TreePath target, TreePath value) {
    if (target.getLeaf() instanceof ArrayAccessTree item) {
      assign(context.constants().variable(new TreePath(target, item.getExpression())), value);
    }
    VariableElement variable = context.constants().variable(target);
    if (variable != null && Origins.isFollowed(variable.asType())) {
      assign(variable, value);
      Element method = enclosingMethod(target);
      if (mentions(value, variable)) {
        weaken(target, Need.LIKELY);
      } else if (variable.getKind().isField()
          && (method == null || method.getKind() != ElementKind.CONSTRUCTOR)) {
        weaken(target, Need.STORED);
      }
    }
  }

  private void call(TreePath call) {
    List<TreePath> arguments = Syntax.arguments(call);
    ExecutableElement method = context.callees().method(call);
    if (method == null) {
      List<VariableElement> fields =
          call.getLeaf() instanceof NewClassTree ? context.callees().unsetFields(call) : List.of();
      for (int i = 0; fields.size() == arguments.size() && i < fields.size(); i++) {
        assign(fields.get(i), arguments.get(i));
      }
      return;
    }
    pass(method, call, arguments);
    ExecutableElement around = enclosingMethod(call);
    if (isTest(method, call, around)) {
      arguments.forEach(argument -> weaken(argument, Need.LIKELY));
      weaken(Syntax.receiver(call), Need.LIKELY);
    } else if (method.getKind() == ElementKind.CONSTRUCTOR
        && call.getLeaf() instanceof MethodInvocationTree
        && around != null
        && !arguments.isEmpty()
        && JDK_EXCEPTION.matcher(Callees.owner(method)).matches()) {
      flow.assign(Callees.declaring(around), context.origins().ofText(arguments.get(0)));
    }
  }

  /** An object's {@code equals} compares its fields, whatever they hold. */
  private static boolean isTest(ExecutableElement method, TreePath call, @Nullable Element around) {
    return method.getReturnType().getKind() == TypeKind.BOOLEAN
        && (around == null || !around.getSimpleName().contentEquals("equals"))
        && !(call.getParentPath().getLeaf() instanceof ExpressionStatementTree)
        && !PRESENCE_TEST.matcher(method.getSimpleName()).matches();
  }

  private void pass(ExecutableElement method, TreePath call, List<TreePath> arguments) {
    List<? extends VariableElement> parameters = method.getParameters();
    for (int i = 0; i < arguments.size() && !parameters.isEmpty(); i++) {
      VariableElement parameter = parameters.get(Math.min(i, parameters.size() - 1));
      TreePath argument = arguments.get(i);
      if (!Origins.isFollowed(parameter.asType()) || context.lookups().takes(argument)) {
        continue;
      }
      List<Origin> values = context.origins().of(argument, parameter.asType());
      if (values.isEmpty()) {
        continue;
      }
      if (TAKES_OTHER_NAMES
          .matcher(Callees.owner(method) + "." + method.getSimpleName())
          .matches()) {
        flow.sink(values, Demand.of(Need.OTHER), false);
      } else {
        assign(parameter, values);
        flow.passBeside(values, context.arguments().passedIn(call, method));
      }
    }
  }

  private void assign(@Nullable Element variable, TreePath value) {
    if (variable != null) {
      assign(variable, variable.asType(), value);
    }
  }

  private void assign(Element slot, TypeMirror type, TreePath value) {
    if (Origins.isFollowed(type)) {
      assign(slot, context.origins().of(value, type));
    }
  }

  private void assign(Element slot, List<Origin> values) {
    flow.assign(slot, values);
    context.lookups().escapes().follow(values);
    if (isMarked(slot)) {
      context.lookups().escapes().declare(slot);
      flow.sink(values, Demand.of(Need.MARKED), false);
    }
  }

  private void link(TreePath path, ExecutableElement method) {
    if (method.getEnclosingElement() instanceof TypeElement owner
        && (Origins.isFollowed(method.getReturnType())
            || method.getParameters().stream()
                .anyMatch(each -> Origins.isFollowed(each.asType())))) {
      if (method.getKind() == ElementKind.METHOD) {
        linkOverridden(path, method, owner, owner.asType());
      } else if (owner.getKind() == ElementKind.RECORD) {
        linkComponents(path, method, owner);
      }
    }
  }

  private void linkOverridden(
      TreePath path, ExecutableElement method, TypeElement owner, TypeMirror type) {
    for (TypeMirror supertype : types.directSupertypes(type)) {
      if (supertype.getKind() != TypeKind.DECLARED) {
        continue;
      }
      for (Element member : types.asElement(supertype).getEnclosedElements()) {
        if (member.getSimpleName().equals(method.getSimpleName())
            && member instanceof ExecutableElement overridden
            && elements.overrides(method, overridden, owner)) {
          if (Origins.isFollowed(overridden.getReturnType())) {
            hand(path, method, overridden);
          }
          for (int i = 0; i < method.getParameters().size(); i++) {
            linkParameter(path, overridden.getParameters().get(i), method.getParameters().get(i));
          }
        }
      }
      linkOverridden(path, method, owner, supertype);
    }
  }

  private void linkParameter(TreePath path, VariableElement inherited, VariableElement own) {
    if (Origins.isFollowed(inherited.asType())) {
      hand(path, inherited, own);
    }
    if (isMarked(inherited)) {
      flow.sink(List.of(new Origin(own, Affixes.NONE, path)), Demand.of(Need.MARKED), false);
    }
  }

  /** javac writes a record's assignments and accessors only after the analysis. */
  private void linkComponents(TreePath path, ExecutableElement constructor, TypeElement record) {
    List<? extends VariableElement> parameters = constructor.getParameters();
    if (parameters.size() != record.getRecordComponents().size()) {
      return;
    }
    for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
      for (int i = 0; i < parameters.size(); i++) {
        if (parameters.get(i).getSimpleName().equals(field.getSimpleName())
            && Origins.isFollowed(field.asType())) {
          hand(path, parameters.get(i), field);
          hand(path, field, record.getRecordComponents().get(i).getAccessor());
        }
      }
    }
  }

  /** Passes a value on where no expression does. */
  private void hand(TreePath method, Element from, Element to) {
    List<Origin> value = List.of(new Origin(from, Affixes.NONE, method));
    flow.assign(to, value);
    context.lookups().escapes().read(value.get(0));
    context.lookups().escapes().follow(value);
  }

  private void weaken(@Nullable TreePath expression, Need need) {
    if (expression != null) {
      context.origins().ofText(expression).forEach(value -> flow.weaken(value, need));
    }
  }

  private boolean mentions(TreePath expression, Element variable) {
    var search =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          boolean found;

          @Override
          public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void nothing) {
            found |= variable.equals(trees.getElement(getCurrentPath()));
            return null;
          }
        };
    search.scan(expression, null);
    return search.found;
  }

  private @Nullable ExecutableElement enclosingMethod(TreePath code) {
    TreePath method = Syntax.enclosingMethod(code);
    return method == null ? null : context.callees().method(method);
  }

  private static boolean isMarked(Element slot) {
    return slot instanceof VariableElement
        && slot.getAnnotationMirrors().stream()
            .anyMatch(
                mark -> mark.getAnnotationType().toString().equals("dev.phrasebook.MessageKey"));
  }
}
