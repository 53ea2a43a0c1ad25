package dev.phrasebook.cli.adopt;

import static java.util.stream.Collectors.toCollection;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.cli.sources.Compilation;
import dev.phrasebook.internal.message.Keys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The imports of a file whose code changes. */
final class Imports {
  private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

  private final Program program;
  private final TreePath file;
  private final List<TreePath> lines;
  private final Map<String, String> spellings = new HashMap<>();

  Imports(Program program, TreePath file) {
    this.program = program;
    this.file = file;
    lines =
        file.getCompilationUnit().getImports().stream()
            .map(line -> new TreePath(file, line))
            .toList();
  }

  private static String imported(TreePath line) {
    return ((ImportTree) line.getLeaf()).getQualifiedIdentifier().toString();
  }

  private String packageName() {
    return Objects.toString(file.getCompilationUnit().getPackageName(), "");
  }

  /** Returns a class's simple name, unless the file has another meaning for that. */
  String spell(String className) {
    return spellings.computeIfAbsent(
        className, unused -> isFree(className) ? Keys.last(className) : className);
  }

  private boolean isFree(String className) {
    String simple = Keys.last(className);
    return lines.stream()
            .map(Imports::imported)
            .allMatch(name -> name.equals(className) || !Keys.last(name).equals(simple))
        && program.nodesOf(file.getCompilationUnit()).stream()
            .filter(
                path ->
                    path.getLeaf() instanceof ClassTree
                        || (path.getLeaf() instanceof IdentifierTree name
                            && name.getName().contentEquals(simple)))
            .map(program::element)
            .filter(Objects::nonNull)
            .flatMap(this::withMembers)
            .noneMatch(
                each ->
                    each.getSimpleName().contentEquals(simple)
                        && !each.toString().equals(className));
  }

  private Stream<Element> withMembers(Element element) {
    List<? extends Element> members =
        element instanceof TypeElement type
            ? program.java().task().getElements().getAllMembers(type)
            : List.of();
    return Stream.concat(Stream.of(element), ElementFilter.typesIn(members).stream());
  }

  /**
   * Adds and removes imports.
   *
   * @param text the new text, which differs from the old only after them
   * @param used the classes that the new code names
   */
  void update(StringBuilder text, Set<String> used) {
    Compilation java = program.java();
    String before = java.file(file).text();
    int body = lines.isEmpty() ? 0 : java.end(lines.get(lines.size() - 1));
    List<String> present = lines.stream().map(Imports::imported).toList();
    NavigableMap<Integer, String> added = new TreeMap<>();
    String newline = before.contains("\r\n") ? "\r\n" : "\n";
    for (String name : new TreeSet<>(used)) {
      boolean isKnown = Keys.parent(name).equals(packageName()) || present.contains(name);
      if (!isKnown && !spell(name).equals(name)) {
        added.merge(placeFor(name, before), "import " + name + ";" + newline, String::concat);
      }
    }
    if (lines.isEmpty()) {
      added.replaceAll((place, code) -> place == 0 ? code + newline : newline + code);
    }
    Set<String> gone = words(before, body);
    gone.removeAll(words(text, body));
    List<TreePath> unused =
        lines.stream().filter(line -> gone.contains(Keys.last(imported(line)))).toList();
    added.descendingMap().forEach(text::insert);
    for (int i = unused.size() - 1; i >= 0; i--) {
      int start = java.start(unused.get(i));
      int shift = added.headMap(start, true).values().stream().mapToInt(String::length).sum();
      Lines.delete(text, start + shift, java.end(unused.get(i)) + shift);
    }
  }

  /** Those of comments count, since Javadoc needs its imports too. */
  private static Set<String> words(CharSequence text, int from) {
    return WORD.matcher(text)
        .region(from, text.length())
        .results()
        .map(MatchResult::group)
        .collect(toCollection(HashSet::new));
  }

  /** In the alphabet's order, among the imports that start most like it. */
  private int placeFor(String name, String text) {
    Compilation java = program.java();
    List<TreePath> plain =
        lines.stream().filter(line -> !((ImportTree) line.getLeaf()).isStatic()).toList();
    for (String start :
        Stream.concat(Keys.lineage(name).map(each -> each + "."), Stream.of("")).toList()) {
      List<TreePath> group =
          plain.stream().filter(line -> imported(line).startsWith(start)).toList();
      if (!group.isEmpty()) {
        return group.stream()
            .filter(line -> imported(line).compareTo(name) > 0)
            .findFirst()
            .map(java::start)
            .orElseGet(() -> after(group.get(group.size() - 1), text));
      }
    }
    Tree declaration = file.getCompilationUnit().getPackage();
    return !lines.isEmpty()
        ? after(lines.get(lines.size() - 1), text)
        : declaration == null ? 0 : after(new TreePath(file, declaration), text);
  }

  /** The start of the next line, unless more code follows on this one. */
  private int after(TreePath statement, String text) {
    int end = program.java().end(statement);
    int lineEnd = Lines.end(text, end);
    return text.substring(end, lineEnd).matches("\\s*(?://.*\\s*)?") ? lineEnd + 1 : end;
  }
}
