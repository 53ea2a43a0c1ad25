package dev.phrasebook.processor;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.uses.CallArguments;
import dev.phrasebook.internal.message.Keys;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keys that are given to a {@code Translator}, and to the lookups that it starts. */
final class TranslatorCalls {
  static final String TRANSLATOR = "dev.phrasebook.Translator";
  static final String LOOKUP = "dev.phrasebook.Lookup";

  private final String className;
  private final Values values;
  private final WrittenArguments arguments;
  private final JavaUses uses;

  TranslatorCalls(String className, Values values, WrittenArguments arguments, JavaUses uses) {
    this.className = className;
    this.values = values;
    this.arguments = arguments;
    this.uses = uses;
  }

  /** Takes a call of one of the translator's methods. */
  void read(TreePath call) {
    String scope = scope(Values.receiver(call), new HashSet<>());
    switch (values.name(call)) {
      case "translate" ->
          uses.required(
              scope,
              key(call),
              Values.arguments(call).size() == 1
                  ? WrittenArguments.NO_NAMES
                  : arguments.ofMap(Values.argument(call, 1)),
              Values.argument(call, 0));
      case "translateAll" -> translateAll(scope, call);
      case "exists" -> uses.tested(scope, key(call));
      case "lookup" -> lookup(scope, call);
      case "scope" -> {
        TreePath next = Values.nextCall(call);
        // A scope that is stored or passed on may be used for any of its keys.
        if (scope == null || next == null || values.name(next).equals("in") || !key(call).whole()) {
          uses.below(scope, key(call));
        }
      }
      default -> {}
    }
  }

  /** Takes a call of {@code orKey}, whose lookup may have been started anywhere. */
  void readAlternative(TreePath call) {
    TreePath start = call;
    while (start != null && values.calledClass(start).equals(LOOKUP)) {
      start = Values.receiver(start);
    }
    uses.below(
        start != null && values.calls(start, TRANSLATOR, "lookup")
            ? scope(Values.receiver(start), new HashSet<>())
            : null,
        key(call));
  }

  private void translateAll(@Nullable String scope, TreePath call) {
    TreePath list = values.origin(Values.argument(call, 0));
    if (!values.calls(list, "java.util.List", "of")
        && !values.calls(list, "java.util.Arrays", "asList")) {
      uses.optional(scope, Values.Text.UNKNOWN);
      return;
    }
    CallArguments shared = arguments.ofMap(Values.argument(call, 1));
    for (TreePath key : Values.arguments(list)) {
      Values.Text text = values.text(key);
      uses.required(scope, text, uses.among(scope, text, shared), key);
    }
  }

  /** A key is required only if its chain of calls ends in a text and gives no default. */
  private void lookup(@Nullable String scope, TreePath start) {
    Values.Text key = key(start);
    CallArguments given = WrittenArguments.NO_NAMES;
    boolean hasDefault = false;
    for (TreePath call = Values.nextCall(start); call != null; call = Values.nextCall(call)) {
      switch (values.name(call)) {
        case "with" -> {
          TreePath first = Values.argument(call, 0);
          given =
              WrittenArguments.both(
                  given,
                  Values.arguments(call).size() == 1
                      ? arguments.ofMap(first)
                      : arguments.ofName(first));
        }
        case "orKey", "orText" -> hasDefault = true;
        case "strict", "withoutFallback" -> {}
        case "exists", "isMessage" -> {
          uses.tested(scope, key);
          return;
        }
        case "text", "html", "list" -> {
          if (hasDefault) {
            uses.below(scope, key);
          } else {
            uses.required(scope, key, given, Values.argument(start, 0));
          }
          return;
        }
        default -> {
          uses.below(scope, key);
          return;
        }
      }
    }
    uses.below(scope, key);
  }

  /** The namespace of a translator of this catalogue, or null if it could be any translator. */
  private @Nullable String scope(@Nullable TreePath translator, Set<Tree> open) {
    if (translator == null || !open.add(translator.getLeaf())) {
      return null;
    }
    if (!(translator.getLeaf() instanceof MethodInvocationTree)) {
      return scope(values.origin(translator), open);
    }
    if (values.calls(translator, TRANSLATOR, "in")) {
      return scope(Values.receiver(translator), open);
    }
    if (values.calls(translator, TRANSLATOR, "scope")) {
      String outer = scope(Values.receiver(translator), open);
      Values.Text namespace = key(translator);
      return outer == null || !namespace.whole()
          ? null
          : Keys.join(outer, Keys.normalize(namespace.start()));
    }
    String owner = values.calledClass(translator);
    boolean generated = owner.equals(className) || owner.startsWith(className + ".");
    return generated && values.name(translator).equals("translator") ? "" : null;
  }

  private Values.Text key(TreePath call) {
    return values.text(Values.argument(call, 0));
  }
}
