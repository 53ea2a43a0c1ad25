package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.CallArguments;
import java.util.List;
import java.util.Set;

/** Reads the keys that are given to a {@code Translator}, and to the lookups that it starts. */
final class TranslatorCalls {
  static final String TRANSLATOR = "dev.phrasebook.Translator";
  private static final String LOOKUP = "dev.phrasebook.Lookup";

  private final ClassContext context;
  private final Callees callees;

  TranslatorCalls(ClassContext context) {
    this.context = context;
    callees = context.callees();
  }

  /** Takes a call with arguments, and ignores those of other classes. */
  void read(TreePath call, String name) {
    if (name.equals("orKey") && callees.calledClass(call).equals(LOOKUP)) {
      readAlternative(call);
    }
    switch (name) {
      case "translate", "translateAll", "exists", "lookup", "scope" -> {
        if (callees.calledClass(call).equals(TRANSLATOR)) {
          readOwn(call, name);
        }
      }
      default -> {}
    }
  }

  private void readOwn(TreePath call, String name) {
    List<TreePath> arguments = Syntax.arguments(call);
    CallArguments given =
        arguments.size() == 1
            ? WrittenArguments.NO_NAMES
            : context.arguments().ofMap(arguments.get(1));
    switch (name) {
      case "translate" -> add(call, arguments.get(0), Need.REQUIRED, given);
      case "translateAll" -> translateAll(call, given);
      case "exists" -> add(call, arguments.get(0), Need.TESTED, given);
      case "lookup" -> lookup(call);
      default -> {
        TreePath next = Syntax.nextCall(call);
        // A scope that is stored or passed on may be used for any of its keys.
        boolean isKept =
            next == null
                || Set.of("in", "bundle").contains(Syntax.name(next.getLeaf()))
                || !context.constants().text(arguments.get(0)).whole();
        add(call, arguments.get(0), isKept ? Need.TREE : Need.SCOPE, given);
      }
    }
  }

  /** The lookup of an {@code orKey} may have been started anywhere. */
  private void readAlternative(TreePath call) {
    TreePath start = call;
    while (start != null && callees.calledClass(start).equals(LOOKUP)) {
      start = Syntax.receiver(start);
    }
    context.lookup(
        call,
        Syntax.argument(call, 0),
        new Demand(Need.TREE, Provider.TRANSLATOR, CallArguments.UNKNOWN),
        start != null && callees.calls(start, TRANSLATOR, "lookup")
            ? Syntax.receiver(start)
            : null);
  }

  private void translateAll(TreePath call, CallArguments shared) {
    TreePath list = context.constants().firstValue(Syntax.argument(call, 0));
    if (callees.calls(list, "java.util.List", "of")
        || callees.calls(list, "java.util.Arrays", "asList")) {
      CallArguments among =
          shared instanceof CallArguments.Named named
              ? new CallArguments.Among(named.names())
              : CallArguments.UNKNOWN;
      Syntax.arguments(list).forEach(key -> add(call, key, Need.REQUIRED, among));
      add(call, Syntax.argument(call, 0), Need.SCOPE, CallArguments.UNKNOWN);
    } else {
      add(call, Syntax.argument(call, 0), Need.OPTIONAL, CallArguments.UNKNOWN);
    }
  }

  /** A key is required only if its chain of calls ends in a text and gives no default. */
  private void lookup(TreePath start) {
    CallArguments given = WrittenArguments.NO_NAMES;
    boolean hasDefault = false;
    Need need = null;
    for (TreePath call = Syntax.nextCall(start);
        call != null && need == null;
        call = Syntax.nextCall(call)) {
      List<TreePath> arguments = Syntax.arguments(call);
      switch (Syntax.name(call.getLeaf())) {
        case "with" ->
            given =
                WrittenArguments.both(
                    given,
                    arguments.size() == 1
                        ? context.arguments().ofMap(arguments.get(0))
                        : context.arguments().ofName(arguments.get(0)));
        case "orKey", "orText" -> hasDefault = true;
        case "strict", "withoutFallback" -> {}
        case "exists", "isMessage" -> need = Need.TESTED;
        case "text", "html", "list" -> need = hasDefault ? Need.TREE : Need.REQUIRED;
        default -> need = Need.TREE;
      }
    }
    add(start, Syntax.argument(start, 0), need == null ? Need.TREE : need, given);
  }

  private void add(TreePath call, TreePath key, Need need, CallArguments given) {
    context.lookup(call, key, new Demand(need, Provider.TRANSLATOR, given), Syntax.receiver(call));
  }
}
