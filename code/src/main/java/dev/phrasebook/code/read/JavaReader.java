package dev.phrasebook.code.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.phrasebook.analysis.uses.KeyIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads classes as javac finishes analysing them, in one walk each. A build's compiler rewrites
 * their trees afterwards, so of the paths in the result only the positions and the literals can be
 * relied on there.
 */
public final class JavaReader {
  private final JavacTask task;
  private final Trees trees;
  private final Callees callees;
  private final GeneratedClasses generated;
  private final Predicate<String> isKey;
  private final Lookups lookups;
  private final Mentions mentions = new Mentions();
  private final List<TypedCall> typedCalls = new ArrayList<>();
  private final List<TreePath> generatedNames = new ArrayList<>();
  private final List<TreePath> unresolved = new ArrayList<>();
  private final List<WrittenString> strings = new ArrayList<>();
  private final List<BundleLoad> bundles = new ArrayList<>();

  /**
   * Starts on a compilation whose classes have been entered.
   *
   * @param methods those of each generated class, by its qualified name
   * @param isKey whether a catalogue or a bundle has a key
   * @param shownAsKey whether a template shows the message whose key is in a variable of this name
   */
  public JavaReader(
      JavacTask task,
      Map<String, KeyIndex.Scope> methods,
      Predicate<String> isKey,
      Predicate<String> shownAsKey) {
    this.task = task;
    this.isKey = isKey;
    trees = Trees.instance(task);
    callees = new Callees(task);
    generated = new GeneratedClasses(task, methods);
    lookups = new Lookups(shownAsKey);
  }

  /** Reads a top-level class or a whole file, and returns its typed calls. */
  public List<TypedCall> read(TreePath root) {
    List<TreePath> nodes = Syntax.flatten(root);
    Constants constants = new Constants(trees, nodes);
    ClassContext context =
        new ClassContext(
            callees,
            constants,
            new Origins(trees, callees, constants),
            new WrittenArguments(task, callees, constants),
            lookups,
            mentions);
    readLookups(nodes, context);
    Assignments assignments = new Assignments(task, context);
    boolean validates =
        root.getCompilationUnit().getImports().stream()
            .anyMatch(line -> line.getQualifiedIdentifier().toString().contains(".validation."));
    int earlier = typedCalls.size();
    for (TreePath path : nodes) {
      switch (path.getLeaf().getKind()) {
        case IDENTIFIER, MEMBER_SELECT -> readName(path);
        case STRING_LITERAL, PLUS -> readString(path, constants);
        case METHOD_INVOCATION, MEMBER_REFERENCE -> readCall(path);
        case VARIABLE -> readVariable(path, validates);
        default -> {}
      }
      assignments.read(path);
    }
    return List.copyOf(typedCalls.subList(earlier, typedCalls.size()));
  }

  /** Follows the strings to their lookups, once all classes are read. */
  public JavaUses finish() {
    List<Lookup> closed = lookups.close();
    List<Arrival> arrivals = new ArrayList<>(lookups.flow().solve());
    KeySlots.addSinks(lookups.flow(), isKey);
    arrivals.addAll(lookups.flow().solve());
    return new JavaUses(
        this, closed, arrivals, typedCalls, generatedNames, unresolved, strings, bundles);
  }

  /**
   * Returns the generated method that an expression calls or refers to, even with wrong arguments.
   */
  public GeneratedClasses.@Nullable Method generatedMethod(TreePath call) {
    if (!(call.getLeaf() instanceof MethodInvocationTree
        || call.getLeaf() instanceof MemberReferenceTree)) {
      return null;
    }
    ExecutableElement method = callees.method(call);
    TypeMirror receiver = method == null ? callees.receiverType(call) : null;
    Element type =
        method != null
            ? method.getEnclosingElement()
            : receiver instanceof DeclaredType declared ? declared.asElement() : null;
    return generated.hasType(type) ? generated.method(type, Syntax.name(call.getLeaf())) : null;
  }

  /** Returns the literals that are also used for something else than lookups. */
  public Set<Tree> escapingLiterals() {
    return lookups.escapes().in(lookups.flow());
  }

  /** Returns the places where the strings that a variable may hold are written. */
  public List<TreePath> writtenFor(TreePath name) {
    return lookups
        .flow()
        .ends(List.of(new Origin(trees.getElement(name), Affixes.NONE, name)))
        .stream()
        .map(Origin::place)
        .toList();
  }

  Mentions mentions() {
    return mentions;
  }

  private void readLookups(List<TreePath> nodes, ClassContext context) {
    Constraints constraints = new Constraints(trees, context);
    List<TreePath> calls = new ArrayList<>();
    for (TreePath path : nodes) {
      Tree tree = path.getLeaf();
      if (tree instanceof AnnotationTree annotation) {
        constraints.readAnnotation(path, annotation);
      } else if (tree instanceof MethodTree method) {
        constraints.readMethod(path, method);
      } else if (tree instanceof MethodInvocationTree call
          ? !call.getArguments().isEmpty()
          : tree instanceof NewClassTree made && !made.getArguments().isEmpty()) {
        calls.add(path);
      }
    }
    TranslatorCalls translator = new TranslatorCalls(context);
    SpringCalls spring = new SpringCalls(context, isKey);
    BundleCalls bundle = new BundleCalls(context, calls, bundles);
    for (TreePath call : calls) {
      String name = Syntax.name(call.getLeaf());
      translator.read(call, name);
      spring.read(call, name);
      bundle.read(call, name);
      constraints.readCall(call, name);
    }
  }

  private void readName(TreePath path) {
    Element element = trees.getElement(path);
    if (element == null) {
      return;
    }
    mentions.element(element);
    boolean isConstant = element.getKind() == ElementKind.ENUM_CONSTANT;
    if (generated.hasType(isConstant ? element.getEnclosingElement() : element)) {
      generatedNames.add(path);
    }
    boolean isTarget =
        path.getParentPath().getLeaf() instanceof AssignmentTree set
            && set.getVariable() == path.getLeaf();
    if (element instanceof VariableElement && !isTarget && Origins.holdsText(element.asType())) {
      lookups.escapes().read(new Origin(element, Affixes.NONE, path));
    }
  }

  private void readString(TreePath path, Constants constants) {
    boolean isLiteral = path.getLeaf() instanceof LiteralTree;
    boolean isOperand = path.getParentPath().getLeaf().getKind() == Tree.Kind.PLUS;
    if (isLiteral || !isOperand) {
      KeyText text = constants.text(path);
      mentions.text(text);
      strings.add(new WrittenString(path, text, isOperand, enclosingAnnotation(path)));
      lookups.escapes().read(new Origin(null, Affixes.NONE, path));
    }
  }

  private String enclosingAnnotation(TreePath path) {
    for (TreePath at = path; at.getLeaf() instanceof ExpressionTree; at = at.getParentPath()) {
      if (at.getLeaf() instanceof AnnotationTree annotation) {
        return String.valueOf(trees.getElement(new TreePath(at, annotation.getAnnotationType())));
      }
    }
    return "";
  }

  private void readCall(TreePath path) {
    ExecutableElement method = callees.method(path);
    GeneratedClasses.Method typed = generatedMethod(path);
    if (typed != null) {
      generatedNames.add(path);
      if (typed.key() != null) {
        typedCalls.add(new TypedCall(path, typed.className(), typed.key()));
      }
    } else if (method == null || generated.isOfUnknownClass(method)) {
      unresolved.add(path);
    } else {
      mentions.element(method);
      if (Origins.holdsText(method.getReturnType())) {
        lookups.escapes().read(new Origin(method, Affixes.NONE, path));
      }
    }
  }

  private void readVariable(TreePath path, boolean validates) {
    Element variable = trees.getElement(path);
    if (variable != null && variable.getKind().isField()) {
      mentions.element(variable);
      if (validates) {
        mentions.field(variable.getSimpleName().toString());
      }
    }
  }
}
