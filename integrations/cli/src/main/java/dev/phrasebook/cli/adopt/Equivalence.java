package dev.phrasebook.cli.adopt;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.JavaType;
import dev.phrasebook.cli.sources.Compilation;
import dev.phrasebook.code.read.Provider;
import dev.phrasebook.code.read.Syntax;
import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Proves that a typed call shows, does and throws what a use does. */
final class Equivalence {
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"");
  private static final Pattern PATTERN_SYNTAX = Pattern.compile("['{}]");

  private final Program program;
  private final Effects effects;
  private final Locales locales;
  private final CheckedCatalog catalog;

  Equivalence(Program program, Effects effects, Locales locales, CheckedCatalog catalog) {
    this.program = program;
    this.effects = effects;
    this.locales = locales;
    this.catalog = catalog;
  }

  /** Takes a use that asks the catalogue for a key. */
  Rewrite prove(Use use, String key) throws Unproved {
    Unproved.unless(
        !Syntax.isCaught(use.call(), "NoSuchMessageException", "MissingResourceException"),
        "the code catches a missing key");
    int id = catalog.signatures().idOf(key);
    Unproved.unless(id >= 0, "the default locale has no message " + key);
    Signature signature = catalog.signatures().get(id);
    Unproved.unless(
        signature.shape() == Signature.Shape.TEXT || signature.shape() == Signature.Shape.PLURAL,
        "the message is a select or a list");
    Unproved.unless(
        use.kind() != Use.Kind.BUNDLE || signature.parameters().isEmpty(),
        "its pattern is not formatted here");
    Rewrite rewrite =
        new Rewrite(use, signature, locales.of(use), use.arguments().inOrderOf(signature));
    for (int i = 0; i < rewrite.values().size(); i++) {
      proveValue(rewrite, rewrite.values().get(i), signature.parameters().get(i));
    }
    if (use.asksBundle()) {
      provePattern(use, signature);
    }
    proveOrder(rewrite);
    proveNoComment(rewrite);
    return rewrite;
  }

  private void proveValue(Rewrite rewrite, TreePath value, Parameter parameter) throws Unproved {
    Use use = rewrite.use();
    Unproved.unless(value.getLeaf().getKind() != Tree.Kind.NULL_LITERAL, "an argument is null");
    Unproved.unless(
        !parameter.has(ValueFormat.Kind.METHOD) || !parameter.type().equals(Parameter.OBJECT),
        "only the build knows the type that "
            + parameter.format()
            + " takes; declare it with @args");
    Unproved.unless(fits(value, parameter), "an argument is no " + parameter.type());
    if (use.kind() == Use.Kind.SPRING) {
      Unproved.unless(
          !program.mayBeA(value, "org.springframework.context.MessageSourceResolvable")
              && !(use.arguments().values().size() == 1
                  && program.mayBeA(value, Map.class.getName())),
          "an argument may be a resolvable or a map, which Spring unpacks");
    } else if (use.kind() == Use.Kind.PATTERN) {
      boolean isFormatted =
          program.mayBeA(value, Number.class.getName())
              || program.mayBeA(value, Date.class.getName());
      // The formats that convert writes were compared with the old pattern's.
      boolean isConverted = use.lookup().demand().provider().kind() == Provider.Kind.BUNDLE;
      boolean asJava =
          parameter.has(ValueFormat.Kind.JAVA)
              || (isConverted && (parameter.format() != null || parameter.isNumber()));
      Unproved.unless(
          isFormatted ? asJava && rewrite.locale().isJvms() : asJava || parameter.format() == null,
          "MessageFormat has its own locale and format for an argument");
      Unproved.unless(!program.isA(value, Supplier.class.getName()), "a supplier would be called");
    }
  }

  private boolean fits(TreePath value, Parameter parameter) {
    if (parameter.name().equals(Plural.COUNT) && parameter.type().equals(Parameter.LONG)) {
      return program.isA(value, Parameter.NUMBER);
    }
    if (parameter.type().contains(".")) {
      return program.isA(value, JavaType.of(parameter.type()));
    }
    // A box may be null, which would now throw, and widening would change what is shown.
    String given = program.type(value).toString();
    return given.equals(parameter.type())
        || (parameter.type().equals(Parameter.LONG) && Parameters.WHOLE.contains(given));
  }

  private void provePattern(Use use, Signature signature) throws Unproved {
    if (!signature.parameters().isEmpty()) {
      Unproved.unless(!signature.isHtml(), "its arguments would be escaped");
    } else if ((use.kind() == Use.Kind.PATTERN)
        != catalog.settings().flags().contains(Flag.ALWAYS_USE_MESSAGE_FORMAT)) {
      Unproved.unless(
          catalog.messages().keySet().stream()
              .map(locale -> catalog.endOf(locale, signature.key()))
              .filter(Objects::nonNull)
              .flatMap(definition -> definition.message().texts().values().stream())
              .noneMatch(text -> PATTERN_SYNTAX.matcher(text.source()).find()),
          "an apostrophe or a brace of its text would show differently");
    }
  }

  private void proveOrder(Rewrite rewrite) throws Unproved {
    Use use = rewrite.use();
    List<TreePath> kept = rewrite.kept();
    Unproved.unless(
        use.operands().stream().allMatch(each -> kept.contains(each) || effects.onlyReads(each)),
        "it evaluates more than the typed call would");
    for (int later = 1; later < kept.size(); later++) {
      for (TreePath earlier : kept.subList(0, later)) {
        Unproved.unless(
            turn(earlier, use) < turn(kept.get(later), use)
                || effects.commute(earlier, kept.get(later)),
            "its locale and arguments would be evaluated in another order");
      }
    }
  }

  /** What stands in a wrapper is evaluated after all that the wrapper is given. */
  private int turn(TreePath operand, Use use) {
    return Program.isWithin(operand, use.call())
        ? program.java().start(operand)
        : Integer.MAX_VALUE;
  }

  private void proveNoComment(Rewrite rewrite) throws Unproved {
    Compilation java = program.java();
    TreePath call = rewrite.use().call();
    int start = java.start(call);
    char[] dropped = java.file(call).text().substring(start, java.end(call)).toCharArray();
    rewrite.kept().stream()
        .filter(each -> Program.isWithin(each, call))
        .forEach(
            each -> Arrays.fill(dropped, java.start(each) - start, java.end(each) - start, ' '));
    String code = STRING.matcher(new String(dropped)).replaceAll("");
    Unproved.unless(!code.contains("//") && !code.contains("/*"), "a comment in it would be lost");
  }
}
