package dev.phrasebook.cli.sources;

import static dev.phrasebook.cli.sources.JavaSources.name;
import static dev.phrasebook.cli.sources.JavaSources.receiver;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.analysis.uses.KeyIndex;
import dev.phrasebook.cli.edit.KeyRename;
import dev.phrasebook.internal.message.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes the calls of generated methods, and the names of generated types. A <i>chain</i> is the
 * names of the methods from the class down, with dots between: {@code myCart.title}.
 */
final class TypedCallRename {
  private final JavaSources sources;
  private final JavaDeclarations declarations;
  private final MessagesClass generated;
  private final KeyRename.Result rename;

  /** The chain of each key before the change. */
  private final Map<String, String> before;

  /**
   * Each chain with what it becomes. A scope whose messages move to different scopes has no new
   * chain.
   */
  private final Map<String, Optional<String>> chains = new HashMap<>();

  /** The chain of each nested type, such as {@code MyCart.Items}, and the new name of each. */
  private final Map<String, String> scopeTypes = new HashMap<>(Map.of("In", ""));

  private final Map<String, Optional<String>> types = new HashMap<>();

  /** The chains whose last method is what the user renames. */
  private final Set<String> pivots = new HashSet<>();

  TypedCallRename(JavaSources sources, MessagesClass generated, KeyRename.Result rename) {
    this.sources = sources;
    this.declarations = new JavaDeclarations(sources);
    this.generated = generated;
    this.rename = rename;
    before = byKey("", rename.before().methods(), new HashMap<>());
    Map<String, String> after = byKey("", rename.after().methods(), new HashMap<>());
    Set<String> remaining = new HashSet<>();
    after.values().forEach(chain -> Keys.lineage(Keys.parent(chain)).forEach(remaining::add));
    for (Map.Entry<String, String> method : before.entrySet()) {
      String key = method.getKey();
      String old = method.getValue();
      Optional<String> now = Optional.ofNullable(after.get(rename.apply(key)));
      chains.put(old, now);
      for (String scope : Keys.lineage(Keys.parent(old)).toList()) {
        String rest = old.substring(scope.length());
        Optional<String> moved =
            remaining.contains(scope)
                ? Optional.of(scope)
                : now.filter(chain -> chain.endsWith(rest))
                    .map(chain -> chain.substring(0, chain.length() - rest.length()));
        Optional<String> agreed =
            chains.merge(scope, moved, (a, b) -> a.equals(b) ? a : Optional.empty());
        types.put(typeName(scope), agreed.map(TypedCallRename::typeName));
        scopeTypes.put(typeName(scope), scope);
      }
      if (!now.equals(Optional.of(old))) {
        int depth =
            rename.apply(key).equals(key) ? Integer.MAX_VALUE : Keys.split(rename.from()).size();
        pivots.add(String.join(".", Keys.split(old).stream().limit(depth).toList()));
        enumName(key, old)
            .ifPresent(type -> types.putIfAbsent(type, now.flatMap(chain -> enumName(key, chain))));
      }
    }
  }

  private static Map<String, String> byKey(
      String chain, KeyIndex.Scope scope, Map<String, String> all) {
    scope.keys().forEach((method, key) -> all.put(key, Keys.join(chain, method)));
    scope.scopes().forEach((method, inner) -> byKey(Keys.join(chain, method), inner, all));
    return all;
  }

  Set<String> pivots() {
    return pivots;
  }

  void change() {
    Set<String> methods = new HashSet<>();
    chains.forEach(
        (old, now) -> {
          if (!now.equals(Optional.of(old))) {
            methods.add(Keys.last(old));
          }
        });
    for (String method : methods) {
      sources.named(method, MethodInvocationTree.class).forEach(this::changeCall);
      sources.named(method, MemberReferenceTree.class).forEach(this::changeCall);
    }
    types.forEach(
        (old, now) -> {
          if (!now.equals(Optional.of(old))) {
            sources.named(Keys.last(old), MemberSelectTree.class).stream()
                .filter(type -> old.equals(nestedName(type)))
                .forEach(type -> changeType(type, old, now));
          }
        });
  }

  /** Changes the constant that the generated enum of a select has for a case. */
  void changeCase() {
    String select = Keys.parent(rename.from());
    String chain = before.get(select);
    String type = chain == null ? null : enumName(select, chain).orElse(null);
    if (type == null) {
      return;
    }
    for (TreePath use : sources.named(constant(rename.from()), MemberSelectTree.class)) {
      if (!type.equals(nestedName(Objects.requireNonNull(receiver(use))))) {
        continue;
      }
      if (!(use.getParentPath().getLeaf() instanceof ImportTree)) {
        sources.file(use).replace(nameStart(use), sources.end(use), constant(rename.to()));
      } else {
        doubt(use, "this constant has a new name");
      }
    }
  }

  private void changeCall(TreePath call) {
    String old = chain(call);
    if (old == null) {
      if (isSuspect(call)) {
        doubt(call, "this may call the old method");
      }
      return;
    }
    TreePath next = call.getParentPath();
    String longer = Keys.join(old, name(next.getLeaf()));
    if (receiver(next) != null
        && !(next.getLeaf() instanceof MethodInvocationTree)
        && chains.containsKey(longer)) {
      return; // The chain goes on, and is changed from its end.
    }
    List<TreePath> links = new ArrayList<>();
    String base = old;
    for (TreePath at = call; at != null && !base.isEmpty() && isLink(at); at = receiver(at)) {
      links.add(0, at);
      base = Keys.parent(base);
    }
    String start =
        base.isEmpty()
            ? ""
            : chains.getOrDefault(base, Optional.empty()).map(scope -> scope + ".").orElse(null);
    String now = chains.getOrDefault(old, Optional.empty()).orElse(null);
    if (start == null || now == null || !now.startsWith(start)) {
      doubt(call, "the message is no longer in this scope");
    } else if (!now.equals(old) || !base.isEmpty()) {
      rewrite(links, Keys.split(now.substring(start.length())));
    }
  }

  /** Touches the names alone, so that line breaks and comments between them stay. */
  private void rewrite(List<TreePath> links, List<String> names) {
    TreePath first = links.get(0);
    TreePath last = links.get(links.size() - 1);
    TreePath receiver = receiver(first);
    boolean isReference = last.getLeaf() instanceof MemberReferenceTree;
    if ((receiver == null && !name(first.getLeaf()).equals(names.get(0)))
        || (isReference
            && links.size() == 1
            && names.size() > 1
            && receiver != null
            && nestedName(receiver) != null
            && !generated.isClass(receiver))) {
      doubt(first, "write this call anew, as " + String.join("().", names));
      return;
    }
    SourceFile file = sources.file(last);
    int scopes = links.size() - 1;
    for (int i = 0; i < scopes; i++) {
      TreePath link = links.get(i);
      TreePath before = receiver(link);
      if (i < names.size() - 1) {
        file.replace(
            nameStart(link), nameStart(link) + name(link.getLeaf()).length(), names.get(i));
      } else if (before != null) {
        file.replace(sources.end(before), sources.end(link), "");
      } else {
        doubt(link, "write this call anew, as " + String.join("().", names));
      }
    }
    int at = nameStart(last);
    int end = at + name(last.getLeaf()).length();
    List<String> rest = names.subList(Math.min(scopes, names.size() - 1), names.size());
    String text = String.join("().", rest);
    if (isReference && rest.size() > 1) {
      file.replace(
          file.text().lastIndexOf("::", at), end, "." + text.replaceFirst("\\.(?=[^.]+$)", "::"));
    } else {
      file.replace(at, end, text);
    }
  }

  private void changeType(TreePath type, String old, Optional<String> now) {
    TreePath outer = type.getParentPath();
    String longer = outer.getLeaf() instanceof MemberSelectTree ? nestedName(outer) : null;
    if (longer != null && types.containsKey(longer)) {
      return;
    }
    if (now.isEmpty()
        || (outer.getLeaf() instanceof ImportTree
            && !Keys.last(old).equals(Keys.last(now.get())))) {
      doubt(type, now.map(name -> "this type is now " + name).orElse("this type is gone"));
      return;
    }
    TreePath first = type;
    for (int i = 1; i < Keys.split(old).size(); i++) {
      first = Objects.requireNonNull(receiver(first));
    }
    sources.file(type).replace(nameStart(first), sources.end(type), now.get());
  }

  /** The chain that an expression stands for; empty for the root, and null for other code. */
  private @Nullable String chain(TreePath expression) {
    Tree tree = expression.getLeaf();
    if (generated.isRoot(expression)) {
      return "";
    }
    if (isLink(expression)) {
      TreePath receiver = receiver(expression);
      String outer =
          receiver != null ? chain(receiver) : generated.isImported(expression) ? "" : null;
      return outer != null && chains.containsKey(Keys.join(outer, name(tree)))
          ? Keys.join(outer, name(tree))
          : null;
    }
    TreePath type = declarations.type(expression);
    TreePath variable = declarations.variable(expression);
    if (type != null || variable == null) {
      return scopeTypes.get(nestedName(type == null ? expression : type));
    }
    TreePath value = declarations.initializer(expression);
    if (value != null) {
      return chain(value);
    }
    TreePath call = variable.getParentPath().getParentPath();
    TreePath owner = receiver(call);
    return variable.getParentPath().getLeaf() instanceof LambdaExpressionTree
            && name(call.getLeaf()).equals("later")
            && (owner == null ? generated.isImported(call) : generated.isClass(owner))
        ? ""
        : null;
  }

  /** Whether it calls a method that the sources do not declare, as a generated one would be. */
  private boolean isLink(TreePath path) {
    return path.getLeaf() instanceof MemberReferenceTree
        || (path.getLeaf() instanceof MethodInvocationTree && declarations.type(path) == null);
  }

  /** The name of a type within the generated class, or null. */
  private @Nullable String nestedName(TreePath type) {
    if (generated.isClass(type)) {
      return "";
    }
    if (type.getLeaf() instanceof IdentifierTree) {
      for (ImportTree each : type.getCompilationUnit().getImports()) {
        Tree imported = each.getQualifiedIdentifier();
        if (name(imported).equals(name(type.getLeaf()))) {
          return nestedName(new TreePath(type, imported));
        }
      }
    }
    TreePath outer = type.getLeaf() instanceof MemberSelectTree ? receiver(type) : null;
    boolean isSpeltOut =
        outer != null && (outer.getLeaf() instanceof MemberSelectTree || generated.isClass(outer));
    String name = outer != null && isSpeltOut ? nestedName(outer) : null;
    return name == null ? null : Keys.join(name, name(type.getLeaf()));
  }

  private boolean isSuspect(TreePath call) {
    TreePath receiver = receiver(call);
    if (receiver == null || chain(receiver) != null) {
      return false;
    }
    String name = name(call.getLeaf());
    return pivots.stream()
        .filter(pivot -> Keys.last(pivot).equals(name))
        .map(pivot -> Keys.last(Keys.parent(pivot)))
        .anyMatch(
            scope ->
                (receiver.getLeaf() instanceof MethodInvocationTree && !scope.isEmpty())
                    ? name(receiver.getLeaf()).equals(scope)
                    : mayBeGenerated(receiver));
  }

  private boolean mayBeGenerated(TreePath receiver) {
    return generated.simpleNames().stream()
        .filter(sources.file(receiver).text()::contains)
        .anyMatch(each -> List.of("", each).contains(declarations.typeName(receiver)));
  }

  private int nameStart(TreePath link) {
    TreePath named =
        link.getLeaf() instanceof MethodInvocationTree call
            ? new TreePath(link, call.getMethodSelect())
            : link;
    return sources.end(named) - name(named.getLeaf()).length();
  }

  private void doubt(TreePath link, String reason) {
    sources.file(link).doubt(nameStart(link), reason);
  }

  private static String typeName(String chain) {
    return String.join(".", Keys.split(chain).stream().map(TypedCallRename::capitalize).toList());
  }

  /** A select's enum is named for the method and its first parameter. */
  private Optional<String> enumName(String key, String chain) {
    return Optional.ofNullable(rename.before().parameters().get(key))
        .flatMap(parameters -> parameters.names().stream().findFirst())
        .map(
            selector ->
                typeName(chain).replaceFirst("_$", "")
                    + capitalize(JavaNames.parameter(selector)).replaceFirst("_$", ""));
  }

  private static String constant(String key) {
    return JavaNames.constant(Keys.last(key));
  }

  static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
