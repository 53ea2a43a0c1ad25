package dev.phrasebook.processor.check;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** Finds a call whose arguments are named like each other's parameters. */
final class SwappedArguments {
  private SwappedArguments() {}

  static Optional<String> check(MethodInvocationTree call, ExecutableElement method) {
    List<String> parameters =
        method.getParameters().stream()
            .limit(call.getArguments().size())
            .map(parameter -> parameter.getSimpleName().toString())
            .toList();
    List<String> folded = parameters.stream().map(SwappedArguments::fold).toList();
    int[] belongsAt =
        call.getArguments().stream()
            .mapToInt(argument -> folded.indexOf(fold(name(argument))))
            .toArray();
    for (int i = 0; i < parameters.size(); i++) {
      int j = belongsAt[i];
      // One matching name can be chance. In a swap, the other argument is misplaced too.
      if (j >= 0
          && !folded.get(j).equals(folded.get(i))
          && belongsAt[j] >= 0
          && belongsAt[j] != j) {
        return Optional.of(
            "takes ("
                + String.join(", ", parameters)
                + "), but "
                + call.getArguments().get(i)
                + " is passed as "
                + parameters.get(i)
                + " and "
                + call.getArguments().get(j)
                + " as "
                + parameters.get(j)
                + ". Reorder the arguments, or pin the order with @args.");
      }
    }
    return Optional.empty();
  }

  /** Whether this check can tell where an argument belongs. */
  static boolean recognises(ExpressionTree argument, ExecutableElement method) {
    String name = fold(name(argument));
    return method.getParameters().stream()
        .anyMatch(parameter -> fold(parameter.getSimpleName().toString()).equals(name));
  }

  /**
   * The name in {@code name}, {@code user.name}, {@code user.name()} and {@code user.getName()}.
   */
  private static String name(ExpressionTree argument) {
    if (argument instanceof IdentifierTree identifier) {
      return identifier.getName().toString();
    }
    if (argument instanceof MemberSelectTree member) {
      return member.getIdentifier().toString();
    }
    return argument instanceof MethodInvocationTree getter && getter.getArguments().isEmpty()
        ? name(getter.getMethodSelect()).replaceFirst("^get(?=\\p{Lu})", "")
        : "";
  }

  private static String fold(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }
}
