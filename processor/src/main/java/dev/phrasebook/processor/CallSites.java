package dev.phrasebook.processor;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Accessor;
import dev.phrasebook.analysis.model.Policy;
import dev.phrasebook.analysis.uses.KeyUse;
import dev.phrasebook.analysis.uses.UseChecker;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Looks at the module's calls of one generated class, as javac finishes analysing each class. */
final class CallSites extends TreePathScanner<@Nullable Void, @Nullable Void>
    implements TaskListener {
  private final JavacTask task;
  private final Trees trees;
  private final Messager messager;
  private final String className;
  private final Accessor.Namespace root;
  private final Tag defaultLocale;
  private final Policy policy;
  private final UnusedKeys unused;
  private final Map<Element, String> keysByMethod = new HashMap<>();
  private boolean analysed;

  private CallSites(JavacTask task, Messager messager, String className, Analysis analysis) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.messager = messager;
    this.className = className;
    this.root = analysis.catalog().root();
    this.defaultLocale = analysis.catalog().settings().defaultLocale();
    this.policy = analysis.findings().policy();
    this.unused = new UnusedKeys(analysis.catalog(), policy);
  }

  static void watch(
      JavacTask task,
      Messager messager,
      String className,
      Analysis analysis,
      UseChecker checker,
      List<KeyUse> templateUses) {
    CallSites sites = new CallSites(task, messager, className, analysis);
    templateUses.forEach(use -> checker.keysUsedBy(use).forEach(sites.unused::called));
    task.addTaskListener(sites);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      analyse(event.getTypeElement());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && analysed) {
      unused
          .finding()
          .ifPresent(
              finding -> messager.printMessage(Reporter.kind(finding.level()), finding.toString()));
    }
  }

  private void analyse(TypeElement type) {
    if (type.getQualifiedName().contentEquals(className)) {
      analysed = true;
      return;
    }
    TypeElement generated =
        keysByMethod.isEmpty() ? task.getElements().getTypeElement(className) : null;
    if (generated != null) {
      index(root, generated);
    }
    TreePath path = trees.getPath(type);
    if (path != null) {
      scan(path, null);
    }
  }

  private void index(Accessor.Namespace namespace, Element scope) {
    Map<String, Accessor> members = new HashMap<>();
    namespace.members().forEach(member -> members.put(member.name(), member));
    for (ExecutableElement method : ElementFilter.methodsIn(scope.getEnclosedElements())) {
      String name = method.getSimpleName().toString();
      Accessor member =
          namespace.key().isEmpty() && name.equals("in") ? namespace : members.get(name);
      if (member instanceof Accessor.Namespace inner) {
        index(inner, task.getTypes().asElement(method.getReturnType()));
      } else if (member != null) {
        keysByMethod.put(method, member.key());
      }
    }
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void nothing) {
    Element method = trees.getElement(getCurrentPath());
    String key = keysByMethod.get(method);
    if (key != null) {
      unused.called(key);
      if (!policy.silences(Check.SWAPPED_ARGUMENTS, defaultLocale, key)) {
        SwappedArguments.check(call, (ExecutableElement) method)
            .ifPresent(
                message ->
                    trees.printMessage(
                        Reporter.kind(policy.level(Check.SWAPPED_ARGUMENTS)),
                        "["
                            + Check.SWAPPED_ARGUMENTS.id()
                            + "] "
                            + defaultLocale
                            + "."
                            + key
                            + " "
                            + message,
                        call,
                        getCurrentPath().getCompilationUnit()));
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitMemberReference(
      MemberReferenceTree reference, @Nullable Void nothing) {
    String key = keysByMethod.get(trees.getElement(getCurrentPath()));
    if (key != null) {
      unused.called(key);
    }
    return super.visitMemberReference(reference, null);
  }

  @Override
  public @Nullable Void visitLiteral(LiteralTree literal, @Nullable Void nothing) {
    if (literal.getValue() instanceof String text) {
      unused.mentioned(text);
    }
    return null;
  }
}
