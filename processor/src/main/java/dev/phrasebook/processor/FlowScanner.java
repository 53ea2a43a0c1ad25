package dev.phrasebook.processor;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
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
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.processor.KeyFlow.Affixes;
import dev.phrasebook.processor.KeyFlow.Role;
import dev.phrasebook.processor.KeyFlow.Source;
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
import org.jspecify.annotations.Nullable;

/** Adds to the {@link KeyFlow} how one top-level class passes strings on. */
final class FlowScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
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

  private final JavacTask task;
  private final Trees trees;
  private final Sources sources;
  private final KeyFlow flow;
  private final UseChecker checker;

  FlowScanner(JavacTask task, Sources sources, KeyFlow flow, UseChecker checker) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.sources = sources;
    this.flow = flow;
    this.checker = checker;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void nothing) {
    if (tree.getInitializer() != null) {
      assign(trees.getElement(getCurrentPath()), tree.getInitializer());
    }
    return super.visitVariable(tree, null);
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void nothing) {
    assign(trees.getElement(child(loop.getVariable())), loop.getExpression());
    return super.visitEnhancedForLoop(loop, null);
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void nothing) {
    if (trees.getElement(child(tree.getVariable())) instanceof VariableElement variable
        && Sources.holdsText(variable.asType())) {
      assign(variable, tree.getExpression());
      Element method = enclosingMethod();
      boolean isSetLater =
          variable.getKind().isField()
              && (method == null || method.getKind() != ElementKind.CONSTRUCTOR);
      if (isSetLater || mentions(tree.getExpression(), variable)) {
        doubt(child(tree.getVariable()));
      }
    }
    return super.visitAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void nothing) {
    doubt(child(tree.getVariable()));
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void nothing) {
    doubt(child(tree.getExpression()));
    return super.visitSwitch(tree, null);
  }

  @Override
  public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void nothing) {
    doubt(child(tree.getExpression()));
    return super.visitSwitchExpression(tree, null);
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void nothing) {
    if (tree.getExpression() != null
        && enclosingMethod() instanceof ExecutableElement method
        && Sources.holdsText(method.getReturnType())) {
      flow.assign(method, sources.of(child(tree.getExpression())));
    }
    return super.visitReturn(tree, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void nothing) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
        && method.getEnclosingElement() instanceof TypeElement owner
        && (Sources.holdsText(method.getReturnType())
            || method.getParameters().stream().anyMatch(p -> Sources.holdsText(p.asType())))) {
      if (method.getKind() == ElementKind.METHOD) {
        linkOverridden(method, owner, owner.asType());
      } else if (owner.getKind() == ElementKind.RECORD) {
        linkComponents(method, owner);
      }
    }
    return super.visitMethod(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void nothing) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement constructor) {
      pass(constructor, call.getArguments());
    }
    return super.visitNewClass(call, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void nothing) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method) {
      pass(method, call.getArguments());
      if (isTest(method)) {
        call.getArguments().forEach(argument -> doubt(child(argument)));
        doubt(Values.receiver(getCurrentPath()));
      } else if (method.getKind() == ElementKind.CONSTRUCTOR
          && !call.getArguments().isEmpty()
          && JDK_EXCEPTION.matcher(Values.owner(method)).matches()
          && enclosingMethod() instanceof ExecutableElement constructor
          && constructor.getEnclosingElement() instanceof TypeElement exception) {
        flow.assign(exception, sources.of(child(call.getArguments().get(0))));
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  private boolean isTest(ExecutableElement method) {
    return method.getReturnType().getKind() == TypeKind.BOOLEAN
        && !(getCurrentPath().getParentPath().getLeaf() instanceof ExpressionStatementTree)
        && !PRESENCE_TEST.matcher(method.getSimpleName()).matches();
  }

  private void pass(ExecutableElement method, List<? extends ExpressionTree> arguments) {
    List<? extends VariableElement> parameters = method.getParameters();
    for (int i = 0; i < arguments.size() && !parameters.isEmpty(); i++) {
      VariableElement parameter = parameters.get(Math.min(i, parameters.size() - 1));
      if (!Sources.holdsText(parameter.asType())) {
        continue;
      }
      if (TAKES_OTHER_NAMES
          .matcher(Values.owner(method) + "." + method.getSimpleName())
          .matches()) {
        flow.sink(sources.of(child(arguments.get(i))), Role.OTHER, checker);
      } else {
        assign(parameter, arguments.get(i));
      }
    }
  }

  private void assign(@Nullable Element variable, Tree value) {
    if (variable != null && Sources.holdsText(variable.asType())) {
      List<Source> values = sources.of(child(value));
      flow.assign(variable, values);
      if (isMarked(variable)) {
        flow.sink(values, Role.MARKED, checker);
      }
    }
  }

  private void linkOverridden(ExecutableElement method, TypeElement owner, TypeMirror type) {
    for (TypeMirror supertype : task.getTypes().directSupertypes(type)) {
      Element above = task.getTypes().asElement(supertype);
      for (Element member : above == null ? List.<Element>of() : above.getEnclosedElements()) {
        if (member.getSimpleName().equals(method.getSimpleName())
            && member instanceof ExecutableElement overridden
            && task.getElements().overrides(method, overridden, owner)) {
          if (Sources.holdsText(overridden.getReturnType())) {
            flow.assign(overridden, valueOf(method));
          }
          for (int i = 0; i < method.getParameters().size(); i++) {
            link(overridden.getParameters().get(i), method.getParameters().get(i));
          }
        }
      }
      linkOverridden(method, owner, supertype);
    }
  }

  private void link(VariableElement inherited, VariableElement own) {
    if (Sources.holdsText(inherited.asType())) {
      flow.assign(own, valueOf(inherited));
    }
    if (isMarked(inherited)) {
      flow.sink(valueOf(own), Role.MARKED, checker);
    }
  }

  /** javac writes a record's assignments and accessors only after the analysis. */
  private void linkComponents(ExecutableElement constructor, TypeElement record) {
    List<? extends VariableElement> parameters = constructor.getParameters();
    if (parameters.size() != record.getRecordComponents().size()) {
      return;
    }
    for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
      for (int i = 0; i < parameters.size(); i++) {
        if (parameters.get(i).getSimpleName().equals(field.getSimpleName())
            && Sources.holdsText(field.asType())) {
          flow.assign(field, valueOf(parameters.get(i)));
          flow.assign(record.getRecordComponents().get(i).getAccessor(), valueOf(field));
        }
      }
    }
  }

  private List<Source> valueOf(Element slot) {
    return List.of(new Source(slot, Affixes.NONE, KeyFlow.Site.of(getCurrentPath())));
  }

  private void doubt(@Nullable TreePath expression) {
    if (expression != null) {
      sources.of(expression).forEach(flow::doubt);
    }
  }

  private boolean mentions(Tree expression, Element variable) {
    var search =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          boolean found;

          @Override
          public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void nothing) {
            found |= variable.equals(trees.getElement(getCurrentPath()));
            return null;
          }
        };
    search.scan(child(expression), null);
    return search.found;
  }

  private @Nullable Element enclosingMethod() {
    TreePath at = getCurrentPath();
    while (at != null && !(at.getLeaf() instanceof MethodTree)) {
      at = at.getLeaf() instanceof LambdaExpressionTree ? null : at.getParentPath();
    }
    return at == null ? null : trees.getElement(at);
  }

  private static boolean isMarked(Element variable) {
    return variable.getAnnotationMirrors().stream()
        .anyMatch(mark -> mark.getAnnotationType().toString().equals("dev.phrasebook.MessageKey"));
  }

  private TreePath child(Tree tree) {
    return new TreePath(getCurrentPath(), tree);
  }
}
