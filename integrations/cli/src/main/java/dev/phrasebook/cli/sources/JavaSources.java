package dev.phrasebook.cli.sources;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The parsed Java files, and where their names and strings stand. */
final class JavaSources {
  private final Map<URI, SourceFile> files = new HashMap<>();
  private final Map<String, List<TreePath>> byName = new HashMap<>();
  private final List<TreePath> strings = new ArrayList<>();
  private final SourcePositions positions;

  /** Leaves out a file that this JDK cannot parse. */
  JavaSources(List<SourceFile> sources) throws IOException {
    List<JavaFileObject> inputs = new ArrayList<>();
    for (SourceFile file : sources) {
      files.put(file.path().toUri(), file);
      inputs.add(
          new SimpleJavaFileObject(file.path().toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
              return file.text();
            }
          });
    }
    DiagnosticListener<JavaFileObject> errors =
        found -> {
          if (found.getKind() == Diagnostic.Kind.ERROR && found.getSource() != null) {
            files.remove(found.getSource().toUri());
          }
        };
    // Folding would make one literal of "a" + "b", with no place for either.
    List<String> options =
        List.of("-proc:none", "-Xmaxerrs", "1000000", "-XDallowStringFolding=false");
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), null, errors, options, null, inputs);
    positions = Trees.instance(task).getSourcePositions();
    if (!inputs.isEmpty()) {
      for (CompilationUnitTree unit : task.parse()) {
        if (files.containsKey(unit.getSourceFile().toUri())) {
          index(unit);
        }
      }
    }
  }

  private void index(CompilationUnitTree unit) {
    new TreeScanner<Void, TreePath>() {
      @Override
      public Void scan(Tree tree, TreePath parent) {
        if (tree == null) {
          return null;
        }
        TreePath path = new TreePath(parent, tree);
        if (tree.getKind() == Tree.Kind.STRING_LITERAL) {
          strings.add(path);
        } else if (!name(tree).isEmpty()) {
          byName.computeIfAbsent(name(tree), name -> new ArrayList<>()).add(path);
        }
        return tree.accept(this, path);
      }
    }.visitCompilationUnit(unit, new TreePath(unit));
  }

  boolean has(SourceFile file) {
    return files.containsKey(file.path().toUri());
  }

  List<TreePath> strings() {
    return strings;
  }

  /** The trees of one kind that have a {@link #name}. */
  List<TreePath> named(String name, Class<? extends Tree> kind) {
    return byName.getOrDefault(name, List.of()).stream()
        .filter(each -> kind.isInstance(each.getLeaf()))
        .toList();
  }

  SourceFile file(TreePath path) {
    return requireNonNull(files.get(path.getCompilationUnit().getSourceFile().toUri()));
  }

  int start(TreePath path) {
    return (int) positions.getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }

  int end(TreePath path) {
    return (int) positions.getEndPosition(path.getCompilationUnit(), path.getLeaf());
  }

  /** The simple name that a tree declares, calls or refers to; else empty. */
  static String name(@Nullable Tree tree) {
    if (tree instanceof IdentifierTree identifier) {
      return identifier.getName().toString();
    } else if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    } else if (tree instanceof MemberReferenceTree reference) {
      return reference.getName().toString();
    } else if (tree instanceof MethodInvocationTree call) {
      return name(call.getMethodSelect());
    } else if (tree instanceof NewClassTree creation) {
      return name(creation.getIdentifier());
    } else if (tree instanceof ParameterizedTypeTree type) {
      return name(type.getType());
    } else if (tree instanceof AnnotationTree annotation) {
      return name(annotation.getAnnotationType());
    } else if (tree instanceof VariableTree variable) {
      return variable.getName().toString();
    } else if (tree instanceof MethodTree method) {
      return method.getName().toString();
    }
    return tree instanceof ClassTree type ? type.getSimpleName().toString() : "";
  }

  /** What stands before the dot or the colons of a call, a member or a method reference. */
  static @Nullable TreePath receiver(TreePath path) {
    if (path.getLeaf() instanceof MethodInvocationTree call) {
      return receiver(new TreePath(path, call.getMethodSelect()));
    } else if (path.getLeaf() instanceof MemberReferenceTree reference) {
      return new TreePath(path, reference.getQualifierExpression());
    }
    return path.getLeaf() instanceof MemberSelectTree select
        ? new TreePath(path, select.getExpression())
        : null;
  }

  static List<? extends ExpressionTree> arguments(Tree tree) {
    return tree instanceof MethodInvocationTree call
        ? call.getArguments()
        : tree instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }
}
