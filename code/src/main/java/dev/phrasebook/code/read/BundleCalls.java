package dev.phrasebook.code.read;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.CallArguments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the calls of {@code ResourceBundle}, with the {@code MessageFormat.format} around them. */
final class BundleCalls {
  static final String BUNDLE = "java.util.ResourceBundle";
  private static final String ABSENCE = "MissingResourceException";

  private final ClassContext context;
  private final List<BundleLoad> loads;

  /** What each expression that gives a pattern is formatted with. */
  private final Map<Tree, CallArguments> formatted = new HashMap<>();

  /** Takes all the calls of a class, since a pattern may be formatted after it was looked up. */
  BundleCalls(ClassContext context, List<TreePath> calls, List<BundleLoad> loads) {
    this.context = context;
    this.loads = loads;
    for (TreePath call : calls) {
      if (context.callees().calls(call, "java.text.MessageFormat", "format")
          && Origins.isString(context.callees().taken(call, 0))) {
        formatted.put(
            context.constants().firstValue(Syntax.argument(call, 0)).getLeaf(),
            context.arguments().ofVarargs(call, 1, false));
      }
    }
  }

  /** Takes a call with arguments, and ignores those of other classes. */
  void read(TreePath call, String name) {
    switch (name) {
      case "getString", "getStringArray", "getObject" ->
          add(call, Syntax.isCaught(call, ABSENCE) ? Need.LIKELY : Need.REQUIRED);
      case "containsKey" -> add(call, Need.TESTED);
      case "getBundle" -> {
        if (context.callees().calledClass(call).equals(BUNDLE)) {
          // A class loader or a module may lead to bundles that the compiler does not see.
          boolean isRequired =
              !String.valueOf(context.callees().method(call)).matches(".*(?:ClassLoader|Module).*")
                  && !Syntax.isCaught(call, ABSENCE, "RuntimeException", "Exception", "Throwable");
          loads.add(
              new BundleLoad(call, context.constants().text(Syntax.argument(call, 0)), isRequired));
        }
      }
      default -> {}
    }
  }

  private void add(TreePath call, Need need) {
    if (context.callees().calledClass(call).equals(BUNDLE)) {
      CallArguments given = formatted.getOrDefault(call.getLeaf(), CallArguments.UNKNOWN);
      context.lookup(
          call,
          Syntax.argument(call, 0),
          new Demand(need, Provider.UNKNOWN, given),
          Syntax.receiver(call));
    }
  }
}
