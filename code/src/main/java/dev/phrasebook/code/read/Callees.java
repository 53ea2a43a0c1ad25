package dev.phrasebook.code.read;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.code.project.JavaFiles;
import dev.phrasebook.internal.message.Keys;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Tells what a call calls. A type that the class path lacks is known by its name. */
public final class Callees {
  private final Trees trees;
  private final Types types;
  private final Elements elements;

  /** Starts on a compilation. */
  public Callees(JavacTask task) {
    trees = Trees.instance(task);
    types = task.getTypes();
    elements = task.getElements();
  }

  /** The qualified name of the class that declares a member, or empty. */
  public static String owner(@Nullable Element member) {
    return member != null && member.getEnclosingElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  /** The class that declares a member. */
  public static Element declaring(Element member) {
    return requireNonNull(member.getEnclosingElement());
  }

  /**
   * The method or constructor of a call or a reference, or null if it cannot be told. An argument
   * whose class is missing makes javac give up on the rest of a chain, which is then followed here.
   */
  public @Nullable ExecutableElement method(TreePath call) {
    ExecutableElement resolved = resolved(call);
    if (resolved != null
        || Syntax.receiver(call) == null
        || !(receiverType(call) instanceof DeclaredType type
            && type.getKind() == TypeKind.DECLARED)) {
      return resolved;
    }
    String name = Syntax.name(call.getLeaf());
    int count = Syntax.arguments(call).size();
    List<ExecutableElement> candidates =
        ElementFilter.methodsIn(elements.getAllMembers((TypeElement) type.asElement())).stream()
            .filter(each -> each.getSimpleName().contentEquals(name))
            .filter(each -> each.getParameters().size() == count || each.isVarArgs())
            .toList();
    // A generated class has two methods named in, which do the same.
    return candidates.size() == 1 || (name.equals("in") && !candidates.isEmpty())
        ? candidates.get(0)
        : null;
  }

  private @Nullable ExecutableElement resolved(TreePath call) {
    return trees.getElement(call) instanceof ExecutableElement method
            && method.getEnclosingElement() instanceof TypeElement
        ? method
        : null;
  }

  /** The type of an expression; for a call that javac has given up on, that of its method. */
  @Nullable TypeMirror type(TreePath expression) {
    TypeMirror type = trees.getTypeMirror(expression);
    ExecutableElement method =
        expression.getLeaf() instanceof MethodInvocationTree
                && (type == null || type.getKind() == TypeKind.ERROR)
            ? method(expression)
            : null;
    return method == null ? type : method.getReturnType();
  }

  /** The qualified name of the class whose method an expression calls; empty if it is no call. */
  String calledClass(TreePath expression) {
    return expression.getLeaf() instanceof MethodInvocationTree ? owner(method(expression)) : "";
  }

  /** Whether an expression calls a method that this class declares under this name. */
  public boolean calls(TreePath expression, String owner, String name) {
    return Syntax.name(expression.getLeaf()).equals(name) && calledClass(expression).equals(owner);
  }

  /**
   * Whether a call is made on one of Spring's types, or on a subtype.
   *
   * @param simpleNames those that count if the type is known only by its name
   */
  boolean isOnSpring(TreePath call, String qualifiedName, Pattern simpleNames) {
    TypeMirror type = receiverType(call);
    return type != null && is(type, qualifiedName, simpleNames, call.getCompilationUnit());
  }

  private boolean is(
      TypeMirror type, String qualifiedName, Pattern simpleNames, CompilationUnitTree file) {
    if (type.getKind() == TypeKind.ERROR) {
      String name = Keys.last(type.toString());
      List<String> meanings = JavaFiles.meanings(name, file);
      boolean isImported =
          file.getImports().stream()
              .anyMatch(line -> Syntax.name(line.getQualifiedIdentifier()).equals(name));
      return simpleNames.matcher(name).matches()
          && (!isImported || meanings.get(0).startsWith("org.springframework."));
    }
    return types.asElement(type) instanceof TypeElement element
        && (element.getQualifiedName().contentEquals(qualifiedName)
            || Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
                .anyMatch(above -> is(above, qualifiedName, simpleNames, file)));
  }

  /** The type that a method is called on, or that a constructor makes. */
  @Nullable TypeMirror receiverType(TreePath call) {
    if (call.getLeaf() instanceof NewClassTree made) {
      return trees.getTypeMirror(new TreePath(call, made.getIdentifier()));
    }
    TreePath receiver = Syntax.receiver(call);
    if (receiver != null) {
      return type(receiver);
    }
    ExecutableElement method = resolved(call);
    if (method != null) {
      return declaring(method).asType();
    }
    TreePath type = call;
    while (type != null && !(type.getLeaf() instanceof ClassTree)) {
      type = type.getParentPath();
    }
    return type == null ? null : trees.getTypeMirror(type);
  }

  /**
   * The type that a call takes at a position; where it is unresolved, the type that it is given.
   */
  public @Nullable TypeMirror taken(TreePath call, int index) {
    ExecutableElement method = method(call);
    return method != null && index < method.getParameters().size()
        ? method.getParameters().get(index).asType()
        : trees.getTypeMirror(Syntax.argument(call, index));
  }

  /** The fields that Lombok would hand a constructor's arguments to, if it had run. */
  List<VariableElement> unsetFields(TreePath call) {
    return fields(call).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .filter(
            field ->
                trees.getTree(field) instanceof VariableTree tree && tree.getInitializer() == null)
        .toList();
  }

  /** The field that an unresolved getter would return, or null. */
  @Nullable VariableElement gotField(TreePath call) {
    String name = Syntax.name(call.getLeaf());
    return fields(call).stream()
        .filter(
            field -> name.equals("get" + JavaNames.capitalize(field.getSimpleName().toString())))
        .findFirst()
        .orElse(null);
  }

  private List<VariableElement> fields(TreePath call) {
    TypeMirror type = receiverType(call);
    return type != null && type.getKind() == TypeKind.DECLARED
        ? ElementFilter.fieldsIn(types.asElement(type).getEnclosedElements())
        : List.of();
  }
}
