package dev.phrasebook.processor;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.Arguments;
import dev.phrasebook.analysis.uses.SpringKeys;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Reads the keys that are given to Spring's {@code MessageSource} and {@code Errors}. */
final class SpringCalls {
  private static final Set<String> SOURCES =
      Set.of(
          "org.springframework.context.MessageSource",
          "org.springframework.context.support.MessageSourceAccessor");

  private final Values values;
  private final WrittenArguments arguments;
  private final JavaUses uses;
  private final SpringKeys spring;

  SpringCalls(Values values, WrittenArguments arguments, JavaUses uses, SpringKeys spring) {
    this.values = values;
    this.arguments = arguments;
    this.uses = uses;
    this.spring = spring;
  }

  void read(TreePath call, ExecutableElement method) {
    String owner = Values.owner(method);
    String name = method.getSimpleName().toString();
    List<? extends VariableElement> parameters = method.getParameters();
    if (SOURCES.contains(owner) && name.equals("getMessage") && isString(parameters.get(0))) {
      getMessage(call, parameters);
    } else if (owner.startsWith("org.springframework.validation.") && name.startsWith("reject")) {
      // The strings are a field, a code and a default text, in an order that varies by method.
      for (int i = 0; i < parameters.size(); i++) {
        if (isString(parameters.get(i))) {
          Values.Text text = values.text(Values.argument(call, i));
          if (i == fieldIndex(name)) {
            spring.field(text.start());
          } else {
            uses.below("", text);
          }
        }
      }
    }
  }

  private static int fieldIndex(String method) {
    return switch (method) {
      case "reject" -> -1;
      case "rejectValue" -> 0;
      default -> 1; // ValidationUtils takes the errors first.
    };
  }

  private void getMessage(TreePath call, List<? extends VariableElement> parameters) {
    TreePath code = Values.argument(call, 0);
    boolean hasDefault = parameters.stream().skip(1).anyMatch(SpringCalls::isString);
    if (hasDefault || isAbsenceCaught(call) || isOwnSource(call)) {
      uses.optional("", values.text(code));
    } else {
      boolean hasArray =
          parameters.size() > 1 && parameters.get(1).asType().getKind() == TypeKind.ARRAY;
      Arguments given = hasArray ? arguments.ofArray(Values.argument(call, 1)) : Arguments.NONE;
      uses.required("", values.text(code), given, code);
    }
  }

  /** A source that the class makes for itself has texts of its own. */
  private boolean isOwnSource(TreePath call) {
    TreePath receiver = Values.receiver(call);
    return receiver != null
        && values.origin(receiver).getLeaf() instanceof NewClassTree made
        && made.getArguments().isEmpty();
  }

  private static boolean isAbsenceCaught(TreePath call) {
    for (TreePath at = call; at.getParentPath() != null; at = at.getParentPath()) {
      if (at.getParentPath().getLeaf() instanceof TryTree attempt
          && attempt.getBlock() == at.getLeaf()
          && attempt.getCatches().stream()
              .map(handler -> handler.getParameter().getType().toString())
              .anyMatch(type -> type.contains("NoSuchMessageException"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isString(VariableElement parameter) {
    return parameter.asType() instanceof DeclaredType type
        && ((TypeElement) type.asElement()).getQualifiedName().contentEquals("java.lang.String");
  }
}
