package dev.phrasebook.cli.adopt;

import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.code.read.Callees;
import dev.phrasebook.code.read.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the locale in which a use shows its text, and the code that names it at that place. */
final class Locales {
  private static final String TRANSLATOR = "dev.phrasebook.Translator";
  private static final String ACCESSOR =
      "org.springframework.context.support.MessageSourceAccessor";

  /** What chooses the locale of a translator or a bundle. */
  private enum Chooser {
    CURRENT,
    JVM,
    /** It has one of its own, or is not known. */
    ITSELF
  }

  /**
   * The locale of a use.
   *
   * @param code what gives it; empty for the current locale
   * @param expression the part of the use that this code evaluates, or null
   * @param isJvms whether {@code MessageFormat.format} has the same
   */
  record Choice(List<Piece> code, @Nullable TreePath expression, boolean isJvms) {}

  private final Program program;
  private final ConvertedBundles bundles;
  private final boolean jvmIsCurrent;

  Locales(Program program, ConvertedBundles bundles, boolean jvmIsCurrent) {
    this.program = program;
    this.bundles = bundles;
    this.jvmIsCurrent = jvmIsCurrent;
  }

  Choice of(Use use) throws Unproved {
    TreePath passed = use.locale();
    if (passed != null) {
      Unproved.unless(
          !program.mayComeFrom(
              passed, value -> value.getLeaf().getKind() == Tree.Kind.NULL_LITERAL),
          "its locale may be null");
      return new Choice(spell(passed, use), passed, false);
    }
    if (use.kind() == Use.Kind.SPRING) {
      return ofAccessor();
    }
    TreePath source = use.source();
    if (source == null) {
      throw Unproved.because("the bundle asks itself");
    }
    Chooser chooser = chooser(source, new HashSet<>());
    if (chooser == Chooser.CURRENT || (chooser == Chooser.JVM && jvmIsCurrent)) {
      return new Choice(List.of(), null, jvmIsCurrent);
    }
    TreePath written = writtenIn(source);
    if (written != null) {
      return new Choice(spell(written, use), written, false);
    }
    List<Piece> code = new ArrayList<>(spell(source, use));
    Unproved.unless(
        Effects.isPlain(source) || source.getLeaf() instanceof MethodInvocationTree,
        "its locale is unknown");
    code.add(new Piece.Text(use.asksBundle() ? ".getLocale()" : ".locale()"));
    return new Choice(code, source, chooser == Chooser.JVM);
  }

  /** Outside a request, Spring has the JVM's locale where the catalogue has its default. */
  private Choice ofAccessor() throws Unproved {
    TypeElement accessor = program.named(ACCESSOR);
    Unproved.unless(
        accessor != null
            && ElementFilter.constructorsIn(accessor.getEnclosedElements()).stream()
                .allMatch(
                    each -> each.getParameters().size() == 1 || program.callsOf(each).isEmpty())
            && ElementFilter.methodsIn(accessor.getEnclosedElements()).stream()
                .allMatch(each -> program.overriders(each).isEmpty()),
        "the accessor may have a locale of its own");
    return new Choice(
        List.of(
            new Piece.ClassName("org.springframework.context.i18n.LocaleContextHolder"),
            new Piece.Text(".getLocale()")),
        null,
        false);
  }

  private Chooser chooser(TreePath source, Set<Element> seen) {
    Element element = program.element(source);
    TreePath receiver = Syntax.receiver(source);
    String name = Syntax.name(source.getLeaf());
    if (element == null || element.getKind() == ElementKind.PARAMETER) {
      return Chooser.ITSELF;
    } else if (Callees.owner(element).equals(ResourceBundle.class.getName())) {
      return bundles.localeOf(source) == null ? Chooser.JVM : Chooser.ITSELF;
    } else if (Callees.owner(element).equals(TRANSLATOR)) {
      return name.equals("in") || receiver == null ? Chooser.ITSELF : chooser(receiver, seen);
    } else if (program.declaration(element) == null) {
      return name.equals("translator") && element.getModifiers().contains(Modifier.STATIC)
          ? Chooser.CURRENT
          : Chooser.ITSELF;
    }
    List<Chooser> all =
        Stream.concat(
                program.values(element).stream(), Stream.ofNullable(program.returned(element)))
            .filter(value -> value.getLeaf().getKind() != Tree.Kind.NULL_LITERAL)
            .map(
                value ->
                    seen.contains(element) ? Chooser.ITSELF : chooser(value, with(seen, element)))
            .distinct()
            .toList();
    return all.size() == 1 ? all.get(0) : Chooser.ITSELF;
  }

  private static Set<Element> with(Set<Element> elements, Element more) {
    return Stream.concat(elements.stream(), Stream.of(more)).collect(toSet());
  }

  /** The locale in {@code getBundle(name, locale)} or {@code in(locale).translator()}; or null. */
  private @Nullable TreePath writtenIn(TreePath source) {
    if (program.declaration(program.element(source)) != null
        || !(source.getLeaf() instanceof MethodInvocationTree)) {
      return null;
    }
    TreePath receiver = Syntax.receiver(source);
    return switch (Syntax.name(source.getLeaf())) {
      case "getBundle" -> bundles.localeOf(source);
      case "in" -> Syntax.argument(source, 0);
      case "translator", "bundle", "scope" -> receiver == null ? null : writtenIn(receiver);
      default -> null;
    };
  }

  /** An expression in a wrapper has to mean the same where that is called. */
  private List<Piece> spell(TreePath expression, Use use) throws Unproved {
    if (Program.isWithin(expression, use.call())) {
      return List.of(new Piece.Kept(expression));
    }
    Element element = program.element(expression);
    String reason = "only the wrapper can name its locale";
    if (element == null
        || !Syntax.arguments(expression).isEmpty()
        || !(element instanceof TypeElement
            || element.getKind().isField()
            || element.getKind() == ElementKind.METHOD)) {
      throw Unproved.because(reason);
    }
    boolean isPublic = element.getModifiers().contains(Modifier.PUBLIC);
    if (element instanceof TypeElement type) {
      Unproved.unless(isPublic && !type.getNestingKind().isNested(), reason);
      return List.of(new Piece.ClassName(type.getQualifiedName().toString()));
    }
    String member = element.getSimpleName() + (element.getKind().isField() ? "" : "()");
    TreePath receiver = Syntax.receiver(expression);
    if (receiver == null || Syntax.name(receiver.getLeaf()).equals("this")) {
      Unproved.unless(isOwnMember(element, use), reason);
      return List.of(new Piece.Text(member));
    }
    Unproved.unless(isPublic, reason);
    List<Piece> code = new ArrayList<>(spell(receiver, use));
    code.add(new Piece.Text("." + member));
    return code;
  }

  /** Whether the wrapper is called on the same object, and nothing there hides its member. */
  private boolean isOwnMember(Element member, Use use) {
    TreePath owner = use.call();
    while (!(owner.getLeaf() instanceof ClassTree)) {
      owner = owner.getParentPath();
    }
    TreePath method = Syntax.enclosingMethod(use.call());
    return use.others().isEmpty()
        && Callees.declaring(member).equals(program.element(owner))
        && Syntax.flatten(method == null ? owner : method).stream()
            .noneMatch(
                path ->
                    path.getLeaf() instanceof VariableTree variable
                        && variable.getName().contentEquals(member.getSimpleName())
                        && !member.equals(program.element(path)));
  }
}
