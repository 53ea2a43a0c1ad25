package dev.phrasebook.code.read;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.uses.CallArguments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.NullType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads a message's arguments from the map or the array in which a call gives them. */
final class WrittenArguments {
  static final CallArguments NO_NAMES = new CallArguments.Named(List.of());

  private static final String MAP = "java.util.Map";
  private static final String COLLECTIONS = "java.util.Collections";

  private final JavacTask task;
  private final Callees callees;
  private final Constants constants;

  WrittenArguments(JavacTask task, Callees callees, Constants constants) {
    this.task = task;
    this.callees = callees;
    this.constants = constants;
  }

  /** What a call gives for each parameter that could hold a message's arguments. */
  Map<Integer, CallArguments> passedIn(TreePath call, ExecutableElement method) {
    Map<Integer, CallArguments> passed = new HashMap<>();
    int last = method.getParameters().size() - 1;
    for (int i = 0; i <= last; i++) {
      TypeMirror type = method.getParameters().get(i).asType();
      if (i == last && method.isVarArgs()) {
        passed.put(i, ofVarargs(call, i, true));
      } else if (i < Syntax.arguments(call).size() && type.getKind() == TypeKind.ARRAY) {
        passed.put(i, ofArray(Syntax.argument(call, i), true));
      } else if (i < Syntax.arguments(call).size()
          && task.getTypes().erasure(type).toString().equals(MAP)) {
        passed.put(i, ofMap(Syntax.argument(call, i)));
      }
    }
    return passed.isEmpty() ? Map.of() : passed;
  }

  /** Only an immutable map is sure to hold what it was made with. */
  CallArguments ofMap(TreePath expression) {
    TreePath map = constants.firstValue(expression);
    boolean pairs =
        callees.calls(map, MAP, "of")
            || callees.calls(map, COLLECTIONS, "singletonMap")
            || callees.calls(map, COLLECTIONS, "emptyMap");
    if (!pairs && !callees.calls(map, MAP, "ofEntries")) {
      return forwarded(expression);
    }
    CallArguments all = NO_NAMES;
    List<TreePath> items = Syntax.arguments(map);
    for (int i = 0; i < items.size(); i += pairs ? 2 : 1) {
      TreePath item = items.get(i);
      if (!pairs && !callees.calls(item, MAP, "entry")) {
        return CallArguments.UNKNOWN;
      }
      all = both(all, ofName(pairs ? item : Syntax.argument(item, 0)));
    }
    return all;
  }

  CallArguments ofName(TreePath expression) {
    KeyText name = constants.text(expression);
    return name.whole() ? new CallArguments.Named(List.of(name.start())) : CallArguments.UNKNOWN;
  }

  static CallArguments both(CallArguments first, CallArguments second) {
    if (first.equals(NO_NAMES)) {
      return second;
    }
    return first instanceof CallArguments.Named some && second instanceof CallArguments.Named more
        ? new CallArguments.Named(
            Stream.concat(some.names().stream(), more.names().stream()).distinct().toList())
        : CallArguments.UNKNOWN;
  }

  /** Reads the arguments of a call from a position on, which may be one array. */
  CallArguments ofVarargs(TreePath call, int first, boolean mayBeNamed) {
    List<TreePath> items = Syntax.arguments(call).stream().skip(first).toList();
    TypeMirror only = items.size() == 1 ? type(items.get(0)) : null;
    boolean isArray =
        only instanceof ArrayType array
            ? !array.getComponentType().getKind().isPrimitive()
            : only instanceof NullType;
    return isArray ? ofArray(items.get(0), mayBeNamed) : ofItems(items, mayBeNamed);
  }

  /**
   * Reads an array.
   *
   * @param mayBeNamed whether its one item may be a map of all the arguments
   */
  CallArguments ofArray(TreePath expression, boolean mayBeNamed) {
    Tree tree = expression.getLeaf();
    if (tree.getKind() == Tree.Kind.NULL_LITERAL) {
      return CallArguments.NONE;
    }
    if (!(tree instanceof NewArrayTree array)) {
      return forwarded(expression);
    }
    if (array.getInitializers() == null) {
      KeyText length = constants.text(new TreePath(expression, array.getDimensions().get(0)));
      return length.equals(new KeyText("0", true)) ? CallArguments.NONE : CallArguments.UNKNOWN;
    }
    return ofItems(
        array.getInitializers().stream().map(item -> new TreePath(expression, item)).toList(),
        mayBeNamed);
  }

  private CallArguments ofItems(List<TreePath> items, boolean mayBeNamed) {
    if (mayBeNamed && items.size() == 1 && mayBeMap(type(items.get(0)))) {
      return ofMap(items.get(0)) instanceof CallArguments.Named named
          ? named
          : CallArguments.UNKNOWN;
    }
    return new CallArguments.Positional(items.size());
  }

  private CallArguments forwarded(TreePath expression) {
    int parameter = constants.parameter(expression);
    return parameter < 0 ? CallArguments.UNKNOWN : new CallArguments.Forwarded(parameter);
  }

  private @Nullable TypeMirror type(TreePath expression) {
    return Trees.instance(task).getTypeMirror(expression);
  }

  private boolean mayBeMap(@Nullable TypeMirror type) {
    TypeElement mapClass = task.getElements().getTypeElement(MAP);
    if (type == null || mapClass == null || type.getKind() == TypeKind.ERROR) {
      return true;
    }
    if (type.getKind() != TypeKind.DECLARED && type.getKind() != TypeKind.TYPEVAR) {
      return false;
    }
    Types types = task.getTypes();
    TypeMirror map = types.erasure(mapClass.asType());
    TypeMirror given = types.erasure(type);
    return types.isSubtype(given, map) || types.isSubtype(map, given);
  }
}
