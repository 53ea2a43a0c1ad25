package dev.phrasebook.cli.adopt;

import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.code.read.Callees;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.internal.message.Keys;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the mocks of tests. A typed call passes by a mock of what it replaced. */
final class Mocks {
  private static final Pattern MOCKING =
      Pattern.compile(
          "(?:Mock|Spy)(?:Bean)?|Mockito(?:Spy)?Bean|Mocked|mock|mockStatic|spy|create\\w*Mock");

  /** The simple names of the mocked classes, by the file that mocks them. */
  private final Map<Path, Set<String>> mocked = new TreeMap<>();

  private final Program program;

  Mocks(Program program) {
    this.program = program;
    program.nodes().values().forEach(nodes -> nodes.forEach(this::read));
  }

  private void read(TreePath path) {
    TreePath mock = null;
    if (path.getLeaf() instanceof AnnotationTree annotation
        && isMocking(annotation.getAnnotationType())) {
      mock = path.getParentPath().getParentPath();
    } else if (path.getLeaf() instanceof MethodInvocationTree call && isMocking(call)) {
      mock = path;
    }
    if (mock != null
        && (mock.getLeaf() instanceof VariableTree
            || mock.getLeaf() instanceof MethodInvocationTree)) {
      String type = program.type(mock).toString().replaceAll(".*<|>", "");
      mocked
          .computeIfAbsent(program.java().file(path).path(), unused -> new HashSet<>())
          .add(Keys.last(type));
    }
  }

  private static boolean isMocking(Tree tree) {
    return MOCKING.matcher(Syntax.name(tree)).matches();
  }

  /** Whether a use's own file mocks what it is called on, so that it may be a stubbing. */
  boolean mayStub(Use use) {
    return !Collections.disjoint(
        mocked.getOrDefault(program.java().file(use.call()).path(), Set.of()), classes(use));
  }

  /** The files that mock what some uses are called on. */
  List<Path> ofAny(List<Use> uses) {
    Set<String> replaced = uses.stream().flatMap(use -> classes(use).stream()).collect(toSet());
    return mocked.entrySet().stream()
        .filter(file -> !Collections.disjoint(file.getValue(), replaced))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<String> classes(Use use) {
    Stream<String> receivers =
        Stream.concat(Stream.ofNullable(use.source()), use.others().stream())
            .map(each -> program.type(each).toString());
    return Stream.concat(receivers, Stream.of(Callees.owner(program.element(use.lookup().call()))))
        .map(Keys::last)
        .toList();
  }
}
