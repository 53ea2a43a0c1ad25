package dev.phrasebook.processor;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.analysis.uses.SpringKeys;
import dev.phrasebook.processor.KeyFlow.Role;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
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

  private static final String RESOLVABLE =
      "org.springframework.context.support.DefaultMessageSourceResolvable";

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
    } else if (owner.startsWith("org.springframework.")
        && name.equals("getMessage")
        && !parameters.isEmpty()
        && isString(parameters.get(0))) {
      uses.takes(Values.argument(call, 0), Role.LIKELY);
    } else if (owner.startsWith("org.springframework.validation.") && name.startsWith("reject")) {
      // The strings are a field, a code and a default text, in an order that varies by method.
      for (int i = 0; i < parameters.size(); i++) {
        if (isString(parameters.get(i))) {
          Values.Text text = values.text(Values.argument(call, i));
          if (i == fieldIndex(name)) {
            spring.field(text.start());
            uses.takes(Values.argument(call, i), Role.OTHER);
          } else {
            uses.below("", text);
          }
        }
      }
      int code = fieldIndex(name) + 1;
      if (code < parameters.size() && !hasDefault(call, parameters, code)) {
        uses.takes(Values.argument(call, code), Role.CODE);
      }
    }
  }

  /**
   * Reads a resolvable, and ignores other calls. One of its codes is enough, and the last is the
   * most general.
   */
  void readResolvable(TreePath call, ExecutableElement method) {
    if (method.getKind() != ElementKind.CONSTRUCTOR
        || !Values.owner(method).equals(RESOLVABLE)
        || Values.arguments(call).isEmpty()
        || hasDefault(call, method.getParameters(), 0)) {
      return;
    }
    TreePath codes = Values.argument(call, 0);
    if (isString(method.getParameters().get(0))) {
      uses.takes(codes, Role.KEY);
    } else if (codes.getLeaf() instanceof NewArrayTree array && array.getInitializers() != null) {
      List<TreePath> items =
          array.getInitializers().stream().map(item -> new TreePath(codes, item)).toList();
      if (items.size() == 1) {
        uses.takes(codes, Role.KEY);
      } else if (items.stream().map(values::text).anyMatch(code -> uses.defines(code.start()))) {
        uses.takes(codes, Role.OTHER);
      } else if (!items.isEmpty()
          && items.stream().map(values::text).allMatch(Values.Text::whole)) {
        uses.takes(items.get(items.size() - 1), Role.KEY);
      }
    }
  }

  private static boolean hasDefault(
      TreePath call, List<? extends VariableElement> parameters, int code) {
    return IntStream.range(code + 1, parameters.size())
        .filter(i -> isString(parameters.get(i)))
        .anyMatch(i -> Values.argument(call, i).getLeaf().getKind() != Tree.Kind.NULL_LITERAL);
  }

  /** Whether the default text is made of the key, which hides a missing key and is no real text. */
  private static boolean repeatsKey(TreePath call) {
    List<String> given =
        Values.arguments(call).stream().map(each -> each.getLeaf().toString()).toList();
    return given.stream().skip(1).anyMatch(other -> other.contains(given.get(0)));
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
      if (isOwnSource(call)) {
        uses.takes(code, Role.OTHER);
      } else if (!hasDefault || repeatsKey(call)) {
        uses.takes(code, Role.LIKELY);
      }
    } else {
      boolean hasArray =
          parameters.size() > 1 && parameters.get(1).asType().getKind() == TypeKind.ARRAY;
      CallArguments given =
          hasArray ? arguments.ofArray(Values.argument(call, 1)) : CallArguments.NONE;
      uses.requiredAnywhere(values.text(code), given, code);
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
