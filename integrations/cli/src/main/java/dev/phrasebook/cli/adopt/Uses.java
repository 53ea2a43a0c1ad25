package dev.phrasebook.cli.adopt;

import com.sun.source.util.TreePath;
import dev.phrasebook.code.read.Lookup;
import dev.phrasebook.code.read.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the uses: each lookup, or the calls of the wrapper that only forwards to it. */
final class Uses {
  /** A framework may act on any other annotation, as a cache does. */
  private static final Pattern INERT_ANNOTATION =
      Pattern.compile("Override|SafeVarargs|SuppressWarnings|Deprecated|Nls|(?i:.*null.*)");

  private final Program program;
  private final List<Use> found = new ArrayList<>();

  private Uses(Program program) {
    this.program = program;
  }

  static List<Use> in(Program program, List<Lookup> lookups) {
    Uses uses = new Uses(program);
    lookups.stream().map(uses::read).filter(Objects::nonNull).forEach(uses::add);
    return uses.found;
  }

  private @Nullable Use read(Lookup lookup) {
    TreePath call = lookup.call();
    List<TreePath> given = Syntax.arguments(call);
    return switch (Syntax.name(call.getLeaf())) {
      case "getMessage" -> {
        Arguments arguments = Arguments.NONE;
        TreePath locale = null;
        for (int i = 1; i < given.size(); i++) {
          TypeMirror taken = program.callees().taken(call, i);
          if (taken instanceof ArrayType) {
            arguments = Arguments.ofArray(given.get(i));
          } else if (String.valueOf(taken).endsWith("Locale")) {
            locale = given.get(i);
          }
        }
        yield use(call, lookup, Use.Kind.SPRING, arguments, locale);
      }
      case "getString" -> use(call, lookup, Use.Kind.BUNDLE, Arguments.NONE, null);
      case "translate" -> {
        Arguments arguments =
            given.size() == 1 ? Arguments.NONE : Arguments.ofMap(given.get(1), program);
        yield use(call, lookup, Use.Kind.TRANSLATOR, arguments, null);
      }
      case "lookup" -> readChain(lookup);
      default -> null;
    };
  }

  /** A chain with an option or a default stays short of its last call, and so is left. */
  private Use readChain(Lookup lookup) {
    List<TreePath> pairs = new ArrayList<>();
    TreePath next = Syntax.nextCall(lookup.call());
    while (next != null
        && Syntax.name(next.getLeaf()).equals("with")
        && Syntax.arguments(next).size() == 2) {
      pairs.addAll(Syntax.arguments(next));
      next = Syntax.nextCall(next);
    }
    TreePath whole =
        next != null && Syntax.name(next.getLeaf()).equals("text") ? next : lookup.call();
    return use(whole, lookup, Use.Kind.TRANSLATOR, Arguments.ofPairs(pairs, program), null);
  }

  private static Use use(
      TreePath call, Lookup lookup, Use.Kind kind, Arguments arguments, @Nullable TreePath locale) {
    return new Use(
        call,
        lookup,
        kind,
        Syntax.receiver(lookup.call()),
        lookup.place(),
        arguments,
        locale,
        List.of());
  }

  private void add(Use bare) {
    Use use = withFormat(bare);
    ExecutableElement wrapper = wrapperOf(use);
    if (wrapper == null) {
      found.add(use);
    } else {
      program.callsOf(wrapper).forEach(call -> add(new Forwarding(wrapper, call).of(use)));
    }
  }

  private Use withFormat(Use use) {
    TreePath around = use.call().getParentPath();
    List<TreePath> given = Syntax.arguments(around);
    if (use.kind() != Use.Kind.BUNDLE
        || !program.callees().calls(around, "java.text.MessageFormat", "format")
        || !given.get(0).getLeaf().equals(use.call().getLeaf())
        || !(program.element(around) instanceof ExecutableElement format && format.isVarArgs())) {
      return use;
    }
    Arguments arguments = Arguments.ofVarargs(given.subList(1, given.size()), program);
    return new Use(
        around,
        use.lookup(),
        Use.Kind.PATTERN,
        use.source(),
        use.key(),
        arguments,
        null,
        use.others());
  }

  /** The method that does nothing but return a use, with a key and arguments that it is given. */
  private @Nullable ExecutableElement wrapperOf(Use use) {
    TreePath around = Syntax.enclosingMethod(use.call());
    if (around == null || !(program.element(around) instanceof ExecutableElement method)) {
      return null;
    }
    TreePath result = program.returned(method);
    boolean forwards =
        result != null
            && result.getLeaf().equals(use.call().getLeaf())
            && method.getParameters().contains(program.element(use.key()))
            && use.arguments().values().stream().allMatch(value -> isPassedOn(value, method))
            && method.getThrownTypes().stream()
                .allMatch(type -> type.toString().endsWith("NoSuchMessageException"))
            && !method.getModifiers().contains(Modifier.SYNCHRONIZED)
            && method.getAnnotationMirrors().stream()
                .map(each -> each.getAnnotationType().asElement().getSimpleName())
                .allMatch(name -> INERT_ANNOTATION.matcher(name).matches());
    return forwards ? method : null;
  }

  /** A parameter for fractions would convert the number that it is given. */
  private boolean isPassedOn(TreePath value, ExecutableElement method) {
    TypeKind kind = program.type(value).getKind();
    return method.getParameters().contains(program.element(value))
        && kind != TypeKind.DOUBLE
        && kind != TypeKind.FLOAT;
  }

  /** One call of a wrapper, whose arguments take the place of the parameters. */
  private final class Forwarding {
    private final ExecutableElement wrapper;
    private final TreePath call;
    private final List<TreePath> given;

    Forwarding(ExecutableElement wrapper, TreePath call) {
      this.wrapper = wrapper;
      this.call = call;
      given = Syntax.arguments(call);
    }

    Use of(Use inner) {
      int packed = position(inner.arguments().packed());
      List<TreePath> others = new ArrayList<>(inner.others().stream().map(this::bind).toList());
      List<TreePath> parts = inner.operands().stream().map(this::bind).toList();
      for (int i = 0; i < given.size(); i++) {
        boolean isPacked = packed >= 0 && (i == packed || (isVarargs(packed) && i > packed));
        if (!isPacked && !parts.contains(given.get(i))) {
          others.add(given.get(i));
        }
      }
      Optional.ofNullable(Syntax.receiver(call)).ifPresent(others::add);
      return new Use(
          call,
          inner.lookup(),
          inner.kind(),
          inner.source() == null ? null : bind(inner.source()),
          bind(inner.key()),
          arguments(inner, packed),
          inner.locale() == null ? null : bind(inner.locale()),
          others);
    }

    private Arguments arguments(Use inner, int packed) {
      Arguments own = inner.arguments();
      if (packed < 0) {
        return new Arguments(
            own.values().stream().map(this::bind).toList(), own.names(), own.packed());
      } else if (inner.kind() == Use.Kind.TRANSLATOR) {
        return Arguments.ofMap(given.get(packed), program);
      }
      return isVarargs(packed)
          ? Arguments.ofVarargs(given.subList(packed, given.size()), program)
          : Arguments.ofArray(given.get(packed));
    }

    private TreePath bind(TreePath expression) {
      int position = position(expression);
      return position < 0 || isVarargs(position) ? expression : given.get(position);
    }

    private boolean isVarargs(int position) {
      return wrapper.isVarArgs() && position == wrapper.getParameters().size() - 1;
    }

    private int position(@Nullable TreePath expression) {
      return expression == null ? -1 : wrapper.getParameters().indexOf(program.element(expression));
    }
  }
}
