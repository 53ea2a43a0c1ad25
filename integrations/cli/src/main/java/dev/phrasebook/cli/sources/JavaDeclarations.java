package dev.phrasebook.cli.sources;

import static dev.phrasebook.cli.sources.JavaSources.arguments;
import static dev.phrasebook.cli.sources.JavaSources.name;
import static dev.phrasebook.cli.sources.JavaSources.receiver;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the sources declare for a name. Classes are told apart by their simple names. */
final class JavaDeclarations {
  private final JavaSources sources;

  /** Each call of a chain asks several times for the type of the one before it. */
  private final Map<Tree, String> typeNames = new HashMap<>();

  JavaDeclarations(JavaSources sources) {
    this.sources = sources;
  }

  /** The variable that an expression names, or reads through an accessor that no source has. */
  @Nullable TreePath variable(TreePath use) {
    String name = name(use.getLeaf());
    if (use.getLeaf() instanceof MethodInvocationTree call) {
      if (!call.getArguments().isEmpty() || !methods(use).isEmpty()) {
        return null;
      }
      name =
          name.matches("get\\p{Lu}.*")
              ? Character.toLowerCase(name.charAt(3)) + name.substring(4)
              : name;
    } else if (use.getLeaf() instanceof IdentifierTree) {
      for (TreePath at = use.getParentPath(); at != null; at = at.getParentPath()) {
        List<TreePath> found =
            at.getLeaf() instanceof ClassTree ? fields(List.of(at), name) : locals(at, use);
        if (!found.isEmpty()) {
          return found.get(0);
        }
      }
    } else if (!(use.getLeaf() instanceof MemberSelectTree)) {
      return null;
    }
    List<TreePath> fields = fields(owners(use), name);
    return fields.size() == 1 ? fields.get(0) : null;
  }

  private List<TreePath> locals(TreePath around, TreePath use) {
    Tree tree = around.getLeaf();
    List<? extends Tree> declared = List.of();
    if (tree instanceof BlockTree block) {
      declared = block.getStatements();
    } else if (tree instanceof MethodTree method) {
      declared = method.getParameters();
    } else if (tree instanceof LambdaExpressionTree lambda) {
      declared = lambda.getParameters();
    } else if (tree instanceof EnhancedForLoopTree loop) {
      declared = List.of(loop.getVariable());
    } else if (tree instanceof ForLoopTree loop) {
      declared = loop.getInitializer();
    } else if (tree instanceof CatchTree handler) {
      declared = List.of(handler.getParameter());
    } else if (tree instanceof TryTree attempt) {
      declared = attempt.getResources();
    } else if (tree instanceof CaseTree branch && branch.getStatements() != null) {
      declared = branch.getStatements();
    }
    // A declaration that ends before its use also keeps `var a = a` from leading in a circle.
    return declared.stream()
        .filter(each -> each instanceof VariableTree && name(each).equals(name(use.getLeaf())))
        .map(each -> new TreePath(around, each))
        .filter(each -> sources.end(each) <= sources.start(use))
        .toList();
  }

  /** The methods or constructors of the sources that a call could run. */
  List<TreePath> methods(TreePath call) {
    List<TreePath> owners = owners(call);
    int count = arguments(call.getLeaf()).size();
    List<TreePath> found = new ArrayList<>();
    for (TreePath path :
        sources.named(constructs(call) ? "<init>" : name(call.getLeaf()), MethodTree.class)) {
      List<? extends VariableTree> parameters = ((MethodTree) path.getLeaf()).getParameters();
      boolean varargs =
          !parameters.isEmpty() && parameters.get(parameters.size() - 1).toString().contains("...");
      if (count == parameters.size() || (varargs && count >= parameters.size() - 1)) {
        TreePath home = path.getParentPath();
        if (owners.stream()
            .anyMatch(
                owner ->
                    constructs(call)
                        ? owner.getLeaf() == home.getLeaf()
                        : inherits(owner, home)
                            || (inherits(home, owner) && !name(home.getLeaf()).isEmpty()))) {
          found.add(path);
        }
      }
    }
    return found;
  }

  static boolean constructs(TreePath call) {
    return call.getLeaf() instanceof NewClassTree
        || (call.getLeaf() instanceof MethodInvocationTree
            && Set.of("this", "super").contains(name(call.getLeaf())));
  }

  /** The classes in which a member is sought. */
  List<TreePath> owners(TreePath use) {
    TreePath receiver = receiver(use);
    if (constructs(use) || receiver != null) {
      return sources.named(typeName(receiver == null ? use : receiver), ClassTree.class);
    }
    List<TreePath> owners = classesAround(use);
    staticImports(use).forEach(type -> owners.addAll(sources.named(name(type), ClassTree.class)));
    return owners;
  }

  /** The types from which a file imports a name, or everything. */
  static List<ExpressionTree> staticImports(TreePath use) {
    List<ExpressionTree> types = new ArrayList<>();
    for (ImportTree each : use.getCompilationUnit().getImports()) {
      Tree imported = each.getQualifiedIdentifier();
      if (each.isStatic()
          && imported instanceof MemberSelectTree member
          && (name(member).equals("*") || name(member).equals(name(use.getLeaf())))) {
        types.add(member.getExpression());
      }
    }
    return types;
  }

  /** The type that is written for an expression's variable or method, or null. */
  @Nullable TreePath type(TreePath expression) {
    TreePath declaration = variable(expression);
    if (declaration != null) {
      Tree type = ((VariableTree) declaration.getLeaf()).getType();
      return type == null ? null : new TreePath(declaration, type);
    }
    List<TreePath> types = new ArrayList<>();
    if (expression.getLeaf() instanceof MethodInvocationTree && !constructs(expression)) {
      for (TreePath method : methods(expression)) {
        types.add(new TreePath(method, ((MethodTree) method.getLeaf()).getReturnType()));
      }
    }
    return types.stream().map(type -> type.getLeaf().toString()).distinct().count() == 1
        ? types.get(0)
        : null;
  }

  /** What a variable starts with, or null. */
  @Nullable TreePath initializer(TreePath expression) {
    TreePath variable = variable(expression);
    Tree value = variable == null ? null : ((VariableTree) variable.getLeaf()).getInitializer();
    return value == null ? null : new TreePath(variable, value);
  }

  /** The simple name of an expression's class; empty if the sources do not tell. */
  String typeName(TreePath expression) {
    String name = typeNames.get(expression.getLeaf());
    if (name == null) {
      name = findTypeName(expression);
      typeNames.put(expression.getLeaf(), name);
    }
    return name;
  }

  private String findTypeName(TreePath expression) {
    String name = name(expression.getLeaf());
    if (name.equals("this") || name.equals("super")) {
      ClassTree own = (ClassTree) classesAround(expression).get(0).getLeaf();
      return name(name.equals("this") ? own : own.getExtendsClause());
    }
    TreePath type = type(expression);
    TreePath value = type == null ? initializer(expression) : null;
    return type != null
        ? name(type.getLeaf())
        : value != null ? typeName(value) : name.matches("\\p{Lu}.*") ? name : "";
  }

  private static List<TreePath> classesAround(TreePath path) {
    List<TreePath> classes = new ArrayList<>();
    for (TreePath at = path; at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof ClassTree) {
        classes.add(at);
      }
    }
    return classes;
  }

  private List<TreePath> fields(List<TreePath> classes, String name) {
    return classes.stream()
        .flatMap(type -> ancestry(type).stream().flatMap(owner -> ownFields(owner, name)).limit(1))
        .toList();
  }

  private static Stream<TreePath> ownFields(TreePath type, String name) {
    List<? extends Tree> members = ((ClassTree) type.getLeaf()).getMembers();
    return members.stream()
        .filter(member -> member instanceof VariableTree && name(member).equals(name))
        .map(member -> new TreePath(type, member));
  }

  private boolean inherits(TreePath type, TreePath ancestor) {
    return ancestry(type).stream().anyMatch(each -> each.getLeaf() == ancestor.getLeaf());
  }

  private List<TreePath> ancestry(TreePath type) {
    List<TreePath> all = new ArrayList<>(List.of(type));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      ClassTree each = (ClassTree) all.get(i).getLeaf();
      Stream.concat(Stream.ofNullable(each.getExtendsClause()), each.getImplementsClause().stream())
          .map(JavaSources::name)
          .filter(seen::add)
          .forEach(name -> all.addAll(sources.named(name, ClassTree.class)));
    }
    return all;
  }
}
