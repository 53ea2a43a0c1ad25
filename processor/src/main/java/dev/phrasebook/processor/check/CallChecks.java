package dev.phrasebook.processor.check;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.code.read.TypedCall;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.check.ModuleUses.CatalogUses;
import dev.phrasebook.processor.compiler.Reporter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks the order and the types of the arguments of typed calls. */
final class CallChecks {
  /**
   * What a call passes for a parameter.
   *
   * @param name the placeholder's name
   * @param declared the parameter's type
   * @param recognised whether {@link SwappedArguments} can tell where it belongs
   */
  private record Argument(
      String name, TypeMirror declared, ExpressionTree tree, TypeMirror type, boolean recognised) {}

  private record Subject(Check check, String className, String key) {}

  private final JavacTask task;
  private final Trees trees;
  private final SuspectTypes suspects;
  private final Set<Subject> reported = new HashSet<>();

  CallChecks(JavacTask task) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.suspects = new SuspectTypes(task);
  }

  void check(TypedCall call, CatalogUses catalog) {
    KeyIndex.Parameters parameters = catalog.index().parameters().get(call.key());
    if (parameters == null
        || !(call.path().getLeaf() instanceof MethodInvocationTree tree)
        || !(trees.getElement(call.path()) instanceof ExecutableElement method)) {
      return;
    }
    SwappedArguments.check(tree, method)
        .ifPresent(fault -> report(Check.SWAPPED_ARGUMENTS, call, catalog, fault));
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < Math.min(parameters.names().size(), tree.getArguments().size()); i++) {
      ExpressionTree given = tree.getArguments().get(i);
      TypeMirror type = trees.getTypeMirror(new TreePath(call.path(), given));
      if (type != null && !isLiteral(given)) {
        arguments.add(
            new Argument(
                parameters.names().get(i),
                method.getParameters().get(i).asType(),
                given,
                type,
                SwappedArguments.recognises(given, method)));
      }
    }
    reportOnce(Check.UNPINNED_ORDER, call, catalog, unpinned(arguments, parameters.unpinned()));
    reportOnce(Check.SUSPECT_ARGUMENT, call, catalog, suspect(arguments, parameters));
  }

  /** {@code new BigDecimal("1.0")} is as near as Java comes to a decimal literal. */
  private static boolean isLiteral(ExpressionTree tree) {
    if (tree instanceof NewClassTree made) {
      return made.getIdentifier().toString().matches("(java\\.math\\.)?BigDecimal")
          && made.getArguments().stream().allMatch(CallChecks::isLiteral);
    }
    return tree instanceof LiteralTree
        || (tree instanceof UnaryTree signed && isLiteral(signed.getExpression()));
  }

  private @Nullable String unpinned(List<Argument> arguments, List<String> unpinned) {
    List<Argument> movable =
        arguments.stream().filter(argument -> unpinned.contains(argument.name())).toList();
    for (int i = 0; i < movable.size(); i++) {
      Argument first = movable.get(i);
      for (Argument second : movable.subList(i + 1, movable.size())) {
        if (swapUnnoticed(first, second)) {
          return "takes its arguments in the order of its text, so a rewording could swap %s and %s unnoticed. Write above the key: # @args %s"
              .formatted(first.name(), second.name(), String.join(", ", unpinned));
        }
      }
    }
    return null;
  }

  private boolean swapUnnoticed(Argument first, Argument second) {
    return !(first.recognised() && second.recognised())
        && task.getTypes().isAssignable(first.type(), second.declared())
        && task.getTypes().isAssignable(second.type(), first.declared())
        && !first.tree().toString().equals(second.tree().toString());
  }

  private @Nullable String suspect(List<Argument> arguments, KeyIndex.Parameters parameters) {
    List<String> faults = new ArrayList<>();
    for (Argument argument : arguments) {
      KeyIndex.Display display = parameters.displays().get(argument.name());
      if (display != null) {
        suspects.fault(argument.name(), argument.type(), display).ifPresent(faults::add);
      }
    }
    return faults.isEmpty() ? null : String.join(" It also ", faults);
  }

  /** For a fault that is mended at the key, and so for all its callers. */
  private void reportOnce(
      Check check, TypedCall call, CatalogUses catalog, @Nullable String fault) {
    if (fault != null && reported.add(new Subject(check, call.className(), call.key()))) {
      report(check, call, catalog, fault);
    }
  }

  private void report(Check check, TypedCall call, CatalogUses catalog, String fault) {
    Tag locale = catalog.index().defaultLocale();
    if (!catalog.policy().silences(check, locale, call.key())) {
      trees.printMessage(
          Reporter.kind(catalog.policy().level(check)),
          "[%s] %s.%s %s".formatted(check.id(), locale, call.key(), fault),
          call.path().getLeaf(),
          call.path().getCompilationUnit());
    }
  }
}
