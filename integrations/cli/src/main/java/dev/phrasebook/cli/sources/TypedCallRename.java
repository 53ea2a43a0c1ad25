package dev.phrasebook.cli.sources;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.cli.edit.LeafKey;
import dev.phrasebook.code.read.Callees;
import dev.phrasebook.code.read.GeneratedClasses;
import dev.phrasebook.code.read.JavaReader;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Changes the calls of generated methods, and the names of generated classes and constants. */
final class TypedCallRename {
  private final ProjectSources sources;
  private final Compilation java;
  private final JavaReader reader;
  private final Trees trees;
  private final Set<String> classNames;
  private final MovedMethods moved;

  /**
   * The old and the new name of each nested class and constant, with the generated class's before
   * it.
   */
  private final Map<String, Optional<String>> types = new HashMap<>();

  private final Map<String, String> constants = new HashMap<>();

  TypedCallRename(ProjectSources sources, Set<String> classNames, MovedMethods moved) {
    this.sources = sources;
    this.classNames = classNames;
    this.moved = moved;
    java = sources.java();
    reader = sources.uses().reader();
    trees = Trees.instance(java.task());
    for (String name : classNames) {
      types.put(name, Optional.of(name));
      moved
          .nestedClasses(name)
          .forEach((old, now) -> types.put(name + "." + old, now.map(each -> name + "." + each)));
      moved.constants(name).forEach((old, now) -> constants.put(name + "." + old, now));
    }
  }

  void change() {
    for (TreePath name : sources.uses().generatedNames()) {
      GeneratedClasses.Method method = reader.generatedMethod(name);
      Element element = trees.getElement(name);
      if (java.end(name) < 0) {
        continue;
      }
      if (method != null) {
        changeCall(name, method);
      } else if (element instanceof TypeElement) {
        changeType(name);
      } else {
        changeConstant(name, Callees.owner(element) + "." + Syntax.name(name.getLeaf()));
      }
    }
    sources.uses().unresolved().stream()
        .filter(this::isSuspect)
        .forEach(call -> doubt(call, "this may call the old method"));
  }

  /** A chain is changed from its end. */
  private void changeCall(TreePath call, GeneratedClasses.Method method) {
    TreePath outer = call.getParentPath();
    TreePath next = outer.getLeaf() instanceof MemberReferenceTree ? outer : Syntax.nextCall(call);
    if (!classNames.contains(method.className())
        || (next != null && reader.generatedMethod(next) != null)) {
      return;
    }
    List<TreePath> links = new ArrayList<>();
    String base = method.chain();
    boolean keepsNames = true;
    for (TreePath at = call;
        at != null && reader.generatedMethod(at) != null;
        at = Syntax.receiver(at)) {
      links.add(0, at);
      keepsNames &= moved.keeps(base, Syntax.name(at.getLeaf()));
      base = Keys.parent(base);
    }
    String start = moved.chain(base).map(scope -> scope.isEmpty() ? "" : scope + ".").orElse(null);
    String now = moved.chain(method.chain()).orElse(null);
    if (keepsNames && method.chain().equals(now) && moved.chain(base).equals(Optional.of(base))) {
      return;
    }
    if (sources.hasNamesake(java.file(call), method.className())) {
      doubt(call, MovedKeys.OTHER_MODULE);
    } else if (start == null || now == null || !now.startsWith(start)) {
      doubt(call, "the message is no longer in this scope");
    } else {
      rewrite(links, Keys.split(now.substring(start.length())));
    }
  }

  /** Touches the names alone, so that line breaks and comments between them stay. */
  private void rewrite(List<TreePath> links, List<String> names) {
    TreePath first = links.get(0);
    TreePath last = links.get(links.size() - 1);
    TreePath receiver = Syntax.receiver(first);
    boolean isReference = last.getLeaf() instanceof MemberReferenceTree;
    boolean isUnbound =
        isReference
            && receiver != null
            && trees.getElement(receiver) instanceof TypeElement type
            && type.getNestingKind().isNested();
    if (receiver == null
        ? !Syntax.name(first.getLeaf()).equals(names.get(0))
            || (names.size() == 1 && links.size() > 1)
        : isUnbound && names.size() > 1) {
      doubt(first, "write this call anew, as " + String.join("().", names));
      return;
    }
    SourceFile file = java.file(last);
    int scopes = links.size() - 1;
    for (int i = 0; i < scopes; i++) {
      TreePath link = links.get(i);
      if (i < names.size() - 1) {
        rename(link, names.get(i));
      } else {
        file.replace(java.end(requireNonNull(Syntax.receiver(link))), java.end(link), "");
      }
    }
    List<String> rest = names.subList(Math.min(scopes, names.size() - 1), names.size());
    String text = String.join("().", rest);
    if (isReference && rest.size() > 1) {
      file.replaceCode(
          file.text().lastIndexOf("::", nameStart(last)),
          java.end(last),
          "." + text.replaceFirst("\\.(?=[^.]+$)", "::"));
    } else {
      rename(last, text);
    }
  }

  /**
   * A qualified name is changed from its end, and only after its first class, which may be
   * imported.
   */
  private void changeType(TreePath type) {
    String old = typeName(type);
    TreePath outer = type.getParentPath();
    Optional<String> now = types.getOrDefault(old, Optional.of(old));
    if (now.equals(Optional.of(old))
        || (outer.getLeaf() instanceof MemberSelectTree && types.containsKey(typeName(outer)))) {
      return;
    }
    TreePath base = type;
    TreePath first = null;
    for (TreePath inner = Syntax.receiver(base);
        inner != null && !classNames.contains(typeName(base));
        inner = Syntax.receiver(base)) {
      first = base;
      base = inner;
    }
    String start = types.getOrDefault(typeName(base), Optional.empty()).orElse("");
    boolean keepsItsImport = Keys.last(start).equals(Keys.last(typeName(base)));
    boolean isImported = outer.getLeaf() instanceof ImportTree;
    if (now.isEmpty()) {
      doubt(type, "this type is gone");
    } else if (!keepsItsImport
        || !LeafKey.isWithin(now.get(), start)
        || (isImported && !Keys.last(old).equals(Keys.last(now.get())))) {
      doubt(type, "this type is now " + now.get());
    } else if (first != null) {
      java.file(type)
          .replaceCode(nameStart(first), java.end(type), now.get().substring(start.length() + 1));
    }
  }

  private String typeName(TreePath name) {
    return trees.getElement(name) instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  private void changeConstant(TreePath name, String old) {
    String now = constants.get(old);
    if (now == null) {
      return;
    }
    Tree around = name.getParentPath().getLeaf();
    // Later compilers put a label's own tree between the case and its constant.
    boolean isLabel =
        around instanceof CaseTree branch
            ? branch.getBody() != name.getLeaf()
            : around.getKind().name().endsWith("CASE_LABEL");
    if (isLabel || name.getLeaf() instanceof MemberSelectTree) {
      rename(name, now);
    } else {
      doubt(name, "this imported constant is now " + now);
    }
  }

  /** Whether a call that the compiler could not resolve may be one of a method that changes. */
  private boolean isSuspect(TreePath call) {
    TreePath receiver = Syntax.receiver(call);
    String name = Syntax.name(call.getLeaf());
    String before = receiver == null ? "" : Syntax.name(receiver.getLeaf());
    boolean isOfOtherType =
        receiver != null
            && trees.getElement(receiver) instanceof VariableElement variable
            && SourceVersion.isName(variable.asType().toString())
            && !namesGeneratedClass(variable.asType().toString());
    return java.end(call) >= 0
        && !isOfOtherType
        && moved.pivots().stream()
            .filter(pivot -> Keys.last(pivot).equals(name))
            .map(pivot -> Keys.last(Keys.parent(pivot)))
            .anyMatch(
                scope ->
                    (!scope.isEmpty() && scope.equals(before))
                        || namesGeneratedClass(java.file(call).text()));
  }

  private boolean namesGeneratedClass(String code) {
    return code.contains("Messages")
        || classNames.stream().map(Keys::last).anyMatch(code::contains);
  }

  private void rename(TreePath link, String name) {
    if (!name.equals(Syntax.name(link.getLeaf()))) {
      java.file(link).replaceCode(nameStart(link), nameEnd(link), name);
    }
  }

  private int nameEnd(TreePath link) {
    return java.end(
        link.getLeaf() instanceof MethodInvocationTree call
            ? new TreePath(link, call.getMethodSelect())
            : link);
  }

  private int nameStart(TreePath link) {
    return java.file(link).startOfName(nameEnd(link), Syntax.name(link.getLeaf()));
  }

  private void doubt(TreePath link, String reason) {
    java.file(link).doubt(nameStart(link), reason);
  }
}
