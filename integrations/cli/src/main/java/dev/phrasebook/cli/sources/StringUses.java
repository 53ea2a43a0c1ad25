package dev.phrasebook.cli.sources;

import static dev.phrasebook.cli.sources.JavaSources.arguments;
import static dev.phrasebook.cli.sources.JavaSources.name;
import static dev.phrasebook.cli.sources.JavaSources.receiver;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Follows one string through variables, parameters and results, to all that is done with it. */
final class StringUses {
  private static final int MAX_CHAIN = 20;

  /** The namespaces from which it is looked up; the root is empty. */
  final Set<String> scopes = new HashSet<>();

  /** Whether it is a constraint's message, which has its keys in braces. */
  boolean isConstraintMessage;

  /** Whether more is appended before it is used. */
  boolean isStart;

  /** Whether it also goes where it is not known to be a key. */
  boolean escapes;

  /** Whether it could be looked up in another catalogue or scope, or by another method. */
  boolean isAmbiguous;

  private final JavaSources sources;
  private final JavaDeclarations declarations;
  private final MessagesClass generated;
  private final Set<Tree> seen = new HashSet<>();
  private final boolean dotted;
  private int lookups;

  StringUses(JavaSources sources, MessagesClass generated, TreePath literal) {
    this.sources = sources;
    this.declarations = new JavaDeclarations(sources);
    this.generated = generated;
    dotted = literal.getLeaf().toString().contains(".");
    follow(literal, false);
  }

  private void follow(TreePath value, boolean extended) {
    TreePath around = value.getParentPath();
    Tree parent = around.getLeaf();
    int index = arguments(parent).indexOf(value.getLeaf());
    if (index >= 0) {
      argument(around, index, extended);
    } else if (parent instanceof ParenthesizedTree
        || parent instanceof ConditionalExpressionTree
        || parent instanceof NewArrayTree) {
      follow(around, extended);
    } else if (parent instanceof BinaryTree sum
        && sum.getKind() == Tree.Kind.PLUS
        && sum.getLeftOperand() == value.getLeaf()) {
      follow(around, true);
    } else if (parent instanceof YieldTree
        || (parent instanceof CaseTree branch && branch.getBody() == value.getLeaf())) {
      TreePath choice = enclosing(around, SwitchExpressionTree.class);
      if (choice != null) {
        follow(choice, extended);
      }
    } else if (parent instanceof VariableTree) {
      variable(around, extended);
    } else if (parent instanceof MethodTree) {
      isConstraintMessage |= name(parent).equals("message");
    } else if (parent instanceof AssignmentTree set
        && around.getParentPath().getLeaf() instanceof AnnotationTree) {
      isConstraintMessage |= name(set.getVariable()).equals("message");
      escapes = true;
    } else if (parent instanceof AssignmentTree set) {
      if (set.getExpression() == value.getLeaf()) {
        variable(declarations.variable(new TreePath(around, set.getVariable())), extended);
      }
    } else if (parent instanceof ReturnTree) {
      result(enclosing(around, MethodTree.class), extended);
    } else if (!(parent instanceof ImportTree)) {
      escapes = true;
    }
  }

  private void variable(@Nullable TreePath declaration, boolean extended) {
    if (declaration == null) {
      escapes = true;
      return;
    }
    VariableTree variable = (VariableTree) declaration.getLeaf();
    if (variable.getModifiers().getAnnotations().stream()
        .anyMatch(each -> name(each).equals("MessageKey"))) {
      lookup("", extended);
    } else if (seen.add(variable)) {
      String name = name(variable);
      boolean isField = declaration.getParentPath().getLeaf() instanceof ClassTree;
      for (String each : List.of(name, "get" + TypedCallRename.capitalize(name))) {
        for (TreePath use : sources.named(each, ExpressionTree.class)) {
          boolean isMethodName =
              use.getParentPath().getLeaf() instanceof MethodInvocationTree call
                  && call.getMethodSelect() == use.getLeaf();
          if (!isMethodName
              && (isField || use.getCompilationUnit() == declaration.getCompilationUnit())) {
            TreePath meant = declarations.variable(use);
            if (meant != null && meant.getLeaf() == variable) {
              follow(use, extended);
            }
          }
        }
      }
    }
  }

  private void result(@Nullable TreePath method, boolean extended) {
    if (method != null && !seen.add(method.getLeaf())) {
      return;
    }
    List<TreePath> calls =
        method == null
            ? List.of()
            : sources.named(name(method.getLeaf()), MethodInvocationTree.class).stream()
                .filter(
                    call ->
                        declarations.methods(call).stream()
                            .anyMatch(each -> each.getLeaf() == method.getLeaf()))
                .toList();
    escapes |= calls.isEmpty(); // A framework calls it, as it does a controller for its view.
    calls.forEach(call -> follow(call, extended));
  }

  private void argument(TreePath call, int index, boolean extended) {
    String name = name(call.getLeaf());
    TreePath receiver = receiver(call);
    String type = receiver == null ? "" : declarations.typeName(receiver);
    String scope =
        index == 0 && name.matches("translate|translateAll|lookup|exists|scope|orKey")
            ? scope(receiver, 0)
            : null;
    if (scope != null) {
      lookup(scope, extended);
    } else if (isSpringCode(name, type, index, receiver)) {
      lookup("", extended);
    } else if (name.equals("buildConstraintViolationWithTemplate")) {
      isConstraintMessage = true;
    } else if ((type + "." + name)
        .matches("List\\.of|Arrays\\.asList|Objects\\.requireNonNull|\\.requireNonNull")) {
      follow(call, extended);
    } else {
      List<TreePath> slots = slots(call, index);
      escapes |= slots.isEmpty();
      Set<Boolean> lookedUp = new HashSet<>();
      for (TreePath slot : slots) {
        int before = lookups;
        boolean isNew = !seen.contains(slot.getLeaf());
        variable(slot, extended);
        if (isNew) {
          lookedUp.add(lookups > before);
        }
      }
      isAmbiguous |= lookedUp.size() > 1;
    }
  }

  private static boolean isSpringCode(
      String method, String type, int index, @Nullable TreePath receiver) {
    // An inherited field has no type in the sources.
    String source = type.isEmpty() && receiver != null ? name(receiver.getLeaf()) : type;
    return switch (method) {
      case "getMessage" -> index == 0 && source.matches(".*[mM]essageSource(?:Accessor)?");
      case "reject" ->
          index == 0 && source.matches(".*(?:[eE]rrors|[bB]indingResult|BindException)");
      case "rejectValue" -> index == 1;
      case "rejectIfEmpty", "rejectIfEmptyOrWhitespace" -> index == 2;
      case "DefaultMessageSourceResolvable" -> index == 0;
      default -> false;
    };
  }

  /** The parameters that could take an argument, or the field where a constructor is generated. */
  private List<TreePath> slots(TreePath call, int index) {
    List<TreePath> slots = new ArrayList<>();
    List<TreePath> methods = declarations.methods(call);
    for (TreePath owner :
        JavaDeclarations.constructs(call) ? declarations.owners(call) : List.<TreePath>of()) {
      ClassTree type = (ClassTree) owner.getLeaf();
      List<? extends Tree> fields =
          type.getMembers().stream()
              .filter(
                  member ->
                      member instanceof VariableTree field
                          && field.getInitializer() == null
                          && !field.getModifiers().getFlags().contains(Modifier.STATIC))
              .toList();
      if (fields.size() == arguments(call.getLeaf()).size()
          && (methods.isEmpty() || type.getKind() == Tree.Kind.RECORD)) {
        return List.of(new TreePath(owner, fields.get(index)));
      }
    }
    for (TreePath path : methods) {
      MethodTree method = (MethodTree) path.getLeaf();
      VariableTree parameter =
          method.getParameters().get(Math.min(index, method.getParameters().size() - 1));
      if (parameter.getType().toString().matches(".*(?:String|CharSequence).*")
          && (method.getBody() != null || parameter.toString().contains("MessageKey"))) {
        slots.add(new TreePath(path, parameter));
      }
    }
    return slots;
  }

  /** The namespace of a translator or a lookup; null for anything else. */
  private @Nullable String scope(@Nullable TreePath translator, int depth) {
    if (translator == null || depth > MAX_CHAIN) {
      return null;
    }
    Tree tree = translator.getLeaf();
    TreePath receiver = receiver(translator);
    if (tree instanceof MethodInvocationTree call && declarations.type(translator) == null) {
      if (name(call).equals("translator")) {
        isAmbiguous |= receiver != null && !generated.isRoot(receiver);
        return "";
      }
      String outer = scope(receiver, depth + 1);
      if (outer == null || !name(call).equals("scope")) {
        return outer;
      }
      if (call.getArguments().size() == 1
          && call.getArguments().get(0) instanceof LiteralTree namespace) {
        return Keys.join(outer, String.valueOf(namespace.getValue()));
      }
      isAmbiguous = true;
      return outer;
    }
    String known = scope(declarations.initializer(translator), depth + 1);
    if (known != null || !declarations.typeName(translator).equals("Translator")) {
      return known;
    }
    // A scope that is stored or passed on could be this translator.
    isAmbiguous |=
        !dotted
            && sources.named("scope", MethodInvocationTree.class).stream()
                .anyMatch(call -> !(call.getParentPath().getLeaf() instanceof MemberSelectTree));
    return "";
  }

  private void lookup(String scope, boolean extended) {
    scopes.add(scope);
    isStart |= extended;
    lookups++;
  }

  private static @Nullable TreePath enclosing(TreePath path, Class<? extends Tree> kind) {
    TreePath at = path;
    while (at != null && !kind.isInstance(at.getLeaf())) {
      at = at.getLeaf() instanceof LambdaExpressionTree ? null : at.getParentPath();
    }
    return at;
  }
}
