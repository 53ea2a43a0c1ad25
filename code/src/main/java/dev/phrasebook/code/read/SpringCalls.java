package dev.phrasebook.code.read;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.CallArguments;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;

/** Reads the keys that are given to Spring's {@code MessageSource}, {@code Errors} and models. */
final class SpringCalls {
  private static final String SPRING = "org.springframework.";
  private static final String SOURCE = SPRING + "context.MessageSource";
  private static final String ACCESSOR = SPRING + "context.support.MessageSourceAccessor";
  private static final String RESOLVABLE =
      SPRING + "context.support.DefaultMessageSourceResolvable";

  // An inherited field or getter of a missing class has its own name in place of its type's.
  private static final Pattern SOURCE_NAME =
      Pattern.compile("(?i).*(?:MessageSource|ApplicationContext)");
  private static final Pattern ACCESSOR_NAME = Pattern.compile("(?i).*MessageSourceAccessor");
  private static final Pattern ERRORS_NAME =
      Pattern.compile("(?i).*(?:Errors|BindingResult|BindException)");
  private static final Pattern RESOLVABLE_NAME = Pattern.compile("DefaultMessageSourceResolvable");

  private final ClassContext context;
  private final Callees callees;
  private final Predicate<String> isKey;

  SpringCalls(ClassContext context, Predicate<String> isKey) {
    this.context = context;
    this.isKey = isKey;
    callees = context.callees();
  }

  /** Takes a call with arguments, and ignores those of other classes. */
  void read(TreePath call, String name) {
    switch (name) {
      case "getMessage" -> getMessage(call);
      case "reject" -> reject(call, 0);
      case "rejectValue" -> reject(call, 1);
      case "rejectIfEmpty", "rejectIfEmptyOrWhitespace" -> reject(call, 2);
      case "DefaultMessageSourceResolvable", "super" -> resolvable(call);
      case "addAttribute", "addFlashAttribute", "addObject", "setAttribute", "setVariable" -> {
        List<TreePath> arguments = Syntax.arguments(call);
        if (arguments.size() == 2
            && context.lookups().isShownAsKey(context.constants().text(arguments.get(0)).start())) {
          context.sink(arguments.get(1), Need.STORED, false);
        }
      }
      default -> {}
    }
  }

  private void getMessage(TreePath call) {
    ExecutableElement method = callees.method(call);
    String owner = Callees.owner(method);
    int count = Syntax.arguments(call).size();
    boolean isSource = (count == 3 || count == 4) && callees.isOnSpring(call, SOURCE, SOURCE_NAME);
    boolean isAccessor = callees.isOnSpring(call, ACCESSOR, ACCESSOR_NAME);
    if (!(isSource || isAccessor || owner.startsWith(SPRING))
        || (method != null && !Origins.isString(callees.taken(call, 0)))) {
      return;
    }
    TreePath code = Syntax.argument(call, 0);
    boolean hasDefault =
        IntStream.range(1, count).anyMatch(i -> Origins.isString(callees.taken(call, i)));
    // A class of source other than the context's may be one that the application fills itself.
    boolean isShared =
        method == null
            || owner.equals(SOURCE)
            || owner.equals(ACCESSOR)
            || owner.endsWith("ApplicationContext");
    if (isOwnSource(call)) {
      context.sink(code, Need.OTHER, false);
    } else if (hasDefault && isShared) {
      context.lookup(
          call, code, repeatsKey(call) ? Need.LIKELY : Need.OPTIONAL, CallArguments.UNKNOWN);
    } else if (!isShared || Syntax.isCaught(call, "NoSuchMessageException")) {
      context.lookup(call, code, Need.LIKELY, CallArguments.UNKNOWN);
    } else {
      boolean hasArray = isSource || (count > 1 && callees.taken(call, 1) instanceof ArrayType);
      context.lookup(
          call,
          code,
          Need.REQUIRED,
          hasArray
              ? context.arguments().ofArray(Syntax.argument(call, 1), true)
              : CallArguments.NONE);
    }
  }

  /** The field comes before the code, and a default text after it. */
  private void reject(TreePath call, int code) {
    ExecutableElement method = callees.method(call);
    boolean isSprings =
        method != null
            ? Callees.owner(method).startsWith(SPRING + "validation.")
            : code > 0 || callees.isOnSpring(call, SPRING + "validation.Errors", ERRORS_NAME);
    if (!isSprings || Syntax.arguments(call).size() <= code) {
      return;
    }
    if (code > 0) {
      TreePath field = Syntax.argument(call, code - 1);
      context.mentions().field(context.constants().text(field).start());
      context.sink(field, Need.OTHER, false);
    }
    context.lookup(
        call,
        Syntax.argument(call, code),
        hasDefault(call, code) ? Need.TREE : Need.CODE,
        CallArguments.UNKNOWN);
  }

  /** One of a resolvable's codes is enough, and the last is the most general. */
  private void resolvable(TreePath call) {
    ExecutableElement constructor = callees.method(call);
    if (constructor != null
        ? !Callees.owner(constructor).equals(RESOLVABLE)
        : !callees.isOnSpring(call, RESOLVABLE, RESOLVABLE_NAME)) {
      return;
    }
    TreePath codes = Syntax.argument(call, 0);
    List<TreePath> items =
        codes.getLeaf() instanceof NewArrayTree array && array.getInitializers() != null
            ? array.getInitializers().stream().map(item -> new TreePath(codes, item)).toList()
            : Origins.isString(callees.taken(call, 0)) ? List.of(codes) : List.of();
    List<KeyText> texts = items.stream().map(context.constants()::text).toList();
    boolean isFound = items.size() > 1 && texts.stream().map(KeyText::start).anyMatch(isKey);
    context.sink(codes, Need.OPTIONAL, isFound);
    if (!hasDefault(call, 0)
        && !isFound
        && (items.size() == 1 || (!items.isEmpty() && texts.stream().allMatch(KeyText::whole)))) {
      context.sink(items.get(items.size() - 1), Need.REQUIRED, false);
    }
  }

  private boolean hasDefault(TreePath call, int code) {
    List<TreePath> arguments = Syntax.arguments(call);
    return IntStream.range(code + 1, arguments.size())
        .filter(i -> Origins.isString(callees.taken(call, i)))
        .anyMatch(i -> arguments.get(i).getLeaf().getKind() != Tree.Kind.NULL_LITERAL);
  }

  /** Whether the default text is made of the key, which hides a missing key and is no real text. */
  private static boolean repeatsKey(TreePath call) {
    List<String> given =
        Syntax.arguments(call).stream().map(each -> each.getLeaf().toString()).toList();
    return given.stream().skip(1).anyMatch(other -> other.contains(given.get(0)));
  }

  /** A source that the class makes for itself has texts of its own. */
  private boolean isOwnSource(TreePath call) {
    TreePath receiver = Syntax.receiver(call);
    return receiver != null
        && context.constants().firstValue(receiver).getLeaf() instanceof NewClassTree made
        && made.getArguments().isEmpty();
  }
}
