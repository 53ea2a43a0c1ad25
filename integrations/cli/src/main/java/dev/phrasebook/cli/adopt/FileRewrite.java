package dev.phrasebook.cli.adopt;

import static java.util.Comparator.comparing;
import static java.util.Comparator.reverseOrder;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.sources.Compilation;
import dev.phrasebook.cli.sources.SourceFile;
import dev.phrasebook.code.read.Syntax;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Writes one file anew, with its replacements and without what these leave unused. */
final class FileRewrite {
  private static final Set<String> INJECTING =
      Set.of("Autowired", "Inject", "Resource", "SuppressWarnings");

  /** One without code deletes a declaration. */
  private record Replacement(int start, int end, List<Piece> code) {}

  private final Program program;
  private final Effects effects;
  private final Compilation java;
  private final TreePath root;
  private final SourceFile file;
  private final Imports imports;
  private final NavigableSet<Replacement> replacements =
      new TreeSet<>(comparing(Replacement::start).thenComparing(Replacement::end, reverseOrder()));

  // What the last writing gave.
  private final StringBuilder text = new StringBuilder();
  private final BitSet copied = new BitSet();
  private final Set<String> classes = new HashSet<>();
  private final Deque<Integer> deletions = new ArrayDeque<>();

  FileRewrite(Program program, Effects effects, CompilationUnitTree unit) {
    this.program = program;
    this.effects = effects;
    java = program.java();
    root = new TreePath(unit);
    file = java.file(root);
    imports = new Imports(program, root);
  }

  void replace(TreePath expression, List<Piece> code) {
    replacements.add(new Replacement(java.start(expression), java.end(expression), code));
  }

  FileChange finish() {
    do {
      text.setLength(0);
      copied.clear();
      classes.clear();
      deletions.clear();
      write(0, file.text().length(), null);
    } while (deleteUnused());
    deletions.forEach(offset -> Lines.delete(text, offset, offset));
    imports.update(text, classes);
    return file.changedTo(text.toString());
  }

  /** Whether the finished file still has some code of the old one. */
  boolean keeps(TreePath code) {
    return java.start(code) < 0 || copied.get(java.start(code));
  }

  private void write(int from, int to, @Nullable Replacement within) {
    int at = from;
    for (Replacement each :
        replacements.subSet(
            new Replacement(from, to, List.of()),
            new Replacement(to, Integer.MAX_VALUE, List.of()))) {
      if (each.start() >= at && each.end() <= to && !each.equals(within)) {
        copy(at, each.start());
        if (each.code().isEmpty()) {
          deletions.push(text.length());
        }
        each.code().forEach(piece -> write(piece, each));
        at = each.end();
      }
    }
    copy(at, to);
  }

  private void write(Piece piece, Replacement within) {
    if (piece instanceof Piece.Kept kept) {
      write(java.start(kept.expression()), java.end(kept.expression()), within);
    } else if (piece instanceof Piece.ClassName type) {
      classes.add(type.qualified());
      text.append(file.spell(imports.spell(type.qualified())));
    } else if (piece instanceof Piece.Text code) {
      text.append(file.spell(code.text()));
    }
  }

  private void copy(int from, int to) {
    text.append(file.text(), from, to);
    copied.set(from, to);
  }

  /** Deletes the variables whose last mention is gone, and says whether there were any. */
  private boolean deleteUnused() {
    Set<Element> dropped = new HashSet<>();
    Set<Element> mentioned = new HashSet<>();
    for (TreePath path : program.nodesOf(root.getCompilationUnit())) {
      if ((path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree)
          && program.element(path) instanceof VariableElement variable) {
        (keeps(path) ? mentioned : dropped).add(variable);
      }
    }
    dropped.removeAll(mentioned);
    boolean found = false;
    for (Element variable : dropped) {
      TreePath declaration = program.declaration(variable);
      if (declaration != null && isDispensable(variable, declaration)) {
        found |=
            replacements.add(
                new Replacement(startWithJavadoc(declaration), java.end(declaration), List.of()));
      }
    }
    return found;
  }

  private boolean isDispensable(Element variable, TreePath declaration) {
    VariableTree tree = (VariableTree) declaration.getLeaf();
    Tree parent = declaration.getParentPath().getLeaf();
    List<? extends Tree> siblings =
        parent instanceof BlockTree block
            ? block.getStatements()
            : parent instanceof ClassTree type && variable.getModifiers().contains(Modifier.PRIVATE)
                ? type.getMembers()
                : List.of();
    // Variables that share a declaration start at the same place.
    long alike =
        siblings.stream()
            .filter(
                each ->
                    java.start(new TreePath(declaration.getParentPath(), each))
                        == java.start(declaration))
            .count();
    return alike == 1
        && tree.getModifiers().getAnnotations().stream()
            .allMatch(each -> INJECTING.contains(Syntax.name(each.getAnnotationType())))
        && (tree.getInitializer() == null
            ? !variable.getModifiers().contains(Modifier.FINAL)
            : effects.onlyReads(new TreePath(declaration, tree.getInitializer())));
  }

  private int startWithJavadoc(TreePath declaration) {
    int start = java.start(declaration);
    String before = file.text().substring(0, start).stripTrailing();
    int comment = before.lastIndexOf("/*");
    return before.endsWith("*/") && before.startsWith("/**", comment) ? comment : start;
  }
}
