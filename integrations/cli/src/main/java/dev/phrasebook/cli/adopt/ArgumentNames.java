package dev.phrasebook.cli.adopt;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.code.read.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads names for placeholders from the expressions that fill them. */
final class ArgumentNames {
  /** These mean something else to Phrasebook, to Spring's errors or to Ruby. */
  private static final Set<String> RESERVED =
      Set.of(
          "count",
          "field",
          "scope",
          "default",
          "separator",
          "resolve",
          "object",
          "fallback",
          "format",
          "cascade",
          "throw",
          "raise",
          "locale");

  /** These say how a value is shown or fetched, and their receiver or argument what it is. */
  private static final Pattern TRANSPARENT =
      Pattern.compile("to\\p{Lu}.*|.*Value|valueOf|trim|strip|get|orElse|format|friendly|escape.*");

  private static final Pattern GETTER = Pattern.compile("get(\\p{Lu}+(?!\\p{Ll})|\\p{Lu})(.*)");
  private static final Pattern USABLE = Pattern.compile("(?!arg\\d)[a-z][a-zA-Z0-9]+");

  private ArgumentNames() {}

  /**
   * Returns for each parameter the name that its callers agree on, or else its old one.
   *
   * @param columns for each parameter, what each caller passes
   */
  static List<String> of(List<List<TreePath>> columns, List<String> old) {
    List<String> plain =
        columns.stream().map(values -> agreed(values, ArgumentNames::name)).toList();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < old.size(); i++) {
      String name = plain.get(i);
      if (!name.isEmpty() && (Collections.frequency(plain, name) > 1 || RESERVED.contains(name))) {
        String owner = agreed(columns.get(i), value -> name(Syntax.receiver(value)));
        name = owner.isEmpty() ? "" : owner + JavaNames.capitalize(name);
      }
      names.add(name.isEmpty() || names.contains(name) || old.contains(name) ? old.get(i) : name);
    }
    return names;
  }

  private static String agreed(List<TreePath> values, Function<TreePath, String> naming) {
    List<String> votes =
        values.stream()
            .map(naming)
            .filter(USABLE.asMatchPredicate())
            .filter(SourceVersion::isName)
            .distinct()
            .toList();
    return votes.size() == 1 ? votes.get(0) : "";
  }

  private static String name(@Nullable TreePath value) {
    if (value == null || value.getLeaf() instanceof NewClassTree) {
      return "";
    }
    String written = Syntax.name(value.getLeaf());
    if (!(value.getLeaf() instanceof MethodInvocationTree)) {
      boolean isConstant = written.equals(written.toUpperCase(Locale.ROOT));
      return written.isEmpty()
          ? ""
          : JavaNames.parameter(isConstant ? written.toLowerCase(Locale.ROOT) : written);
    }
    List<TreePath> given = Syntax.arguments(value);
    if (TRANSPARENT.matcher(written).matches()) {
      return name(
          given.isEmpty() || written.matches("get|orElse") ? Syntax.receiver(value) : given.get(0));
    }
    Matcher getter = GETTER.matcher(written);
    if (written.equals("getString")) {
      return "";
    } else if (getter.matches()) {
      return getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2);
    }
    return given.isEmpty() ? written : "";
  }
}
