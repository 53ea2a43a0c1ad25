package dev.phrasebook.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.uses.KeyUsage;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Walks one top-level class for keys that are written as strings. */
final class LiteralKeys extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final Pattern PLACEHOLDER = Pattern.compile("%[sd\\d]|\\{\\d");
  private static final Pattern BRACED = Pattern.compile("\\{([^{}\\s]++)}");

  private final Trees trees;
  private final KeyUsage usage;
  private final Values values;
  private final TranslatorCalls translator;
  private final SpringCalls spring;
  private final Constraints constraints;

  LiteralKeys(JavacTask task, Values values, String className, KeyUsage usage, JavaUses uses) {
    this.trees = Trees.instance(task);
    this.usage = usage;
    this.values = values;
    WrittenArguments arguments = new WrittenArguments(task, values);
    this.translator = new TranslatorCalls(className, values, arguments, uses);
    this.spring = new SpringCalls(values, arguments, uses, usage.spring());
    this.constraints = new Constraints(trees, values, uses, usage.spring());
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void nothing) {
    TreePath path = getCurrentPath();
    if (trees.getElement(path) instanceof ExecutableElement method
        && method.getParameters().size() == call.getArguments().size()) {
      switch (Values.owner(method)) {
        case TranslatorCalls.TRANSLATOR -> translator.read(path);
        case TranslatorCalls.LOOKUP -> {
          if (method.getSimpleName().contentEquals("orKey")) {
            translator.readAlternative(path);
          }
        }
        default -> {
          spring.read(path, method);
          spring.readResolvable(path, method);
        }
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void nothing) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement constructor) {
      spring.readResolvable(getCurrentPath(), constructor);
    }
    return super.visitNewClass(call, null);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void nothing) {
    constraints.readAnnotation(getCurrentPath());
    return super.visitAnnotation(annotation, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void nothing) {
    constraints.readMethod(getCurrentPath());
    return super.visitMethod(method, null);
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree sum, @Nullable Void nothing) {
    if (sum.getKind() == Tree.Kind.PLUS) {
      Values.Text text = values.text(getCurrentPath());
      if (text.whole()) {
        mentioned(text.start());
      } else {
        usage.prefix(text.start());
      }
    }
    return super.visitBinary(sum, null);
  }

  @Override
  public @Nullable Void visitLiteral(LiteralTree literal, @Nullable Void nothing) {
    if (literal.getValue() instanceof String text) {
      mentioned(text);
    }
    return null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree identifier, @Nullable Void nothing) {
    member();
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void nothing) {
    member();
    return super.visitMemberSelect(select, null);
  }

  @Override
  public @Nullable Void visitMemberReference(
      MemberReferenceTree reference, @Nullable Void nothing) {
    member();
    return super.visitMemberReference(reference, null);
  }

  /** A constant may come from another module, where its literal is not seen. */
  private void member() {
    Element element = trees.getElement(getCurrentPath());
    if (element instanceof VariableElement variable
        && variable.getConstantValue() instanceof String text) {
      mentioned(text);
    } else if (Values.owner(element).equals("dev.phrasebook.Models")) {
      usage.models();
    }
  }

  /** Any string may be a key, or part of one, in a lookup that the analysis cannot trace. */
  private void mentioned(String text) {
    usage.key(text);
    BRACED.matcher(text).results().forEach(key -> usage.key(key.group(1)));
    String start = PLACEHOLDER.split(text, 2)[0];
    if (start.length() < text.length() || text.endsWith(".") || text.endsWith("_")) {
      usage.prefix(start);
    }
    if (text.startsWith(".")) {
      usage.suffix(text);
    }
  }
}
