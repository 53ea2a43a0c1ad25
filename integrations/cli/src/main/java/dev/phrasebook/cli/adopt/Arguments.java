package dev.phrasebook.cli.adopt;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.code.read.Callees;
import dev.phrasebook.code.read.KeyText;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.internal.message.Signature;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The values that a lookup gives for a message's placeholders.
 *
 * @param names one for each value, or none if they go by position
 * @param packed an array or a map that is not written out here, and holds the values; else null
 */
record Arguments(List<TreePath> values, List<String> names, @Nullable TreePath packed) {
  static final Arguments NONE = ofItems(List.of());

  private static Arguments ofItems(List<TreePath> values) {
    return new Arguments(values, List.of(), null);
  }

  static Arguments packedIn(TreePath expression) {
    return new Arguments(List.of(), List.of(), expression);
  }

  static Arguments ofVarargs(List<TreePath> given, Program program) {
    TypeMirror only = given.size() == 1 ? program.type(given.get(0)) : null;
    boolean isArray =
        only instanceof ArrayType array
            ? !array.getComponentType().getKind().isPrimitive()
            : only != null && only.getKind() == TypeKind.NULL;
    return isArray ? ofArray(given.get(0)) : ofItems(given);
  }

  static Arguments ofArray(TreePath expression) {
    Tree tree = expression.getLeaf();
    if (tree instanceof TypeCastTree cast) {
      return ofArray(new TreePath(expression, cast.getExpression()));
    }
    if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
      return ofItems(Syntax.alternatives(expression));
    }
    boolean isEmpty =
        tree instanceof NewArrayTree array && array.getDimensions().toString().equals("0");
    return isEmpty || tree.getKind() == Tree.Kind.NULL_LITERAL ? NONE : packedIn(expression);
  }

  static Arguments ofMap(TreePath expression, Program program) {
    Callees callees = program.callees();
    return callees.calls(expression, "java.util.Map", "of")
            || callees.calls(expression, "java.util.Collections", "singletonMap")
            || callees.calls(expression, "java.util.Collections", "emptyMap")
        ? ofPairs(Syntax.arguments(expression), program)
        : packedIn(expression);
  }

  /** Takes names and values in turn. */
  static Arguments ofPairs(List<TreePath> pairs, Program program) {
    List<String> names = new ArrayList<>();
    List<TreePath> values = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      KeyText name = program.constants().text(pairs.get(i));
      if (!name.whole() || names.contains(name.start())) {
        return packedIn(pairs.get(i));
      }
      names.add(name.start());
      values.add(pairs.get(i + 1));
    }
    return new Arguments(values, names, null);
  }

  /** Returns the value of each of a signature's parameters. */
  List<TreePath> inOrderOf(Signature signature) throws Unproved {
    Unproved.unless(packed == null, "its arguments are not written out here");
    List<TreePath> ordered = new ArrayList<>();
    for (String name : signature.names()) {
      int index = (names.isEmpty() ? signature.positions() : names).indexOf(name);
      Unproved.unless(
          index >= 0 && index < values.size(), "too few arguments, none for %{" + name + "}");
      ordered.add(values.get(index));
    }
    Unproved.unless(
        values.stream().allMatch(value -> ordered.contains(value) || Effects.isPlain(value)),
        "a surplus argument is no plain name or literal");
    return ordered;
  }
}
