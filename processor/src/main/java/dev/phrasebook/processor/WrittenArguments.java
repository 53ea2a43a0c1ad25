package dev.phrasebook.processor;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.uses.CallArguments;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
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
  private final Values values;

  WrittenArguments(JavacTask task, Values values) {
    this.task = task;
    this.values = values;
  }

  /** Only an immutable map is sure to hold what it was made with. */
  CallArguments ofMap(TreePath expression) {
    TreePath map = values.origin(expression);
    boolean pairs =
        values.calls(map, MAP, "of")
            || values.calls(map, COLLECTIONS, "singletonMap")
            || values.calls(map, COLLECTIONS, "emptyMap");
    if (!pairs && !values.calls(map, MAP, "ofEntries")) {
      return CallArguments.UNKNOWN;
    }
    CallArguments all = NO_NAMES;
    List<TreePath> items = Values.arguments(map);
    for (int i = 0; i < items.size(); i += pairs ? 2 : 1) {
      TreePath item = items.get(i);
      if (!pairs && !values.calls(item, MAP, "entry")) {
        return CallArguments.UNKNOWN;
      }
      all = both(all, ofName(pairs ? item : Values.argument(item, 0)));
    }
    return all;
  }

  CallArguments ofName(TreePath expression) {
    Values.Text name = values.text(expression);
    return name.whole() ? new CallArguments.Named(List.of(name.start())) : CallArguments.UNKNOWN;
  }

  static CallArguments both(CallArguments first, CallArguments second) {
    return first instanceof CallArguments.Named some && second instanceof CallArguments.Named more
        ? new CallArguments.Named(
            Stream.concat(some.names().stream(), more.names().stream()).distinct().toList())
        : CallArguments.UNKNOWN;
  }

  /** An array's one item may be a map of all the arguments. */
  CallArguments ofArray(TreePath expression) {
    Tree tree = expression.getLeaf();
    if (tree.getKind() == Tree.Kind.NULL_LITERAL) {
      return CallArguments.NONE;
    }
    if (!(tree instanceof NewArrayTree array)) {
      return CallArguments.UNKNOWN;
    }
    List<? extends ExpressionTree> items = array.getInitializers();
    if (items == null) {
      Values.Text length = values.text(new TreePath(expression, array.getDimensions().get(0)));
      return length.equals(new Values.Text("0", true)) ? CallArguments.NONE : CallArguments.UNKNOWN;
    }
    if (items.size() == 1) {
      TreePath only = new TreePath(expression, items.get(0));
      if (mayBeMap(Trees.instance(task).getTypeMirror(only))) {
        return ofMap(only);
      }
    }
    return new CallArguments.Positional(items.size());
  }

  private boolean mayBeMap(@Nullable TypeMirror type) {
    TypeElement mapClass = task.getElements().getTypeElement(MAP);
    if (type == null || mapClass == null) {
      return true;
    }
    if (type.getKind().isPrimitive() || type.getKind() == TypeKind.NULL) {
      return false;
    }
    Types types = task.getTypes();
    TypeMirror map = types.erasure(mapClass.asType());
    TypeMirror given = types.erasure(type);
    return types.isSubtype(given, map) || types.isSubtype(map, given);
  }
}
