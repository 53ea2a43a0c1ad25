package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.analysis.model.DeclarationComments;
import dev.phrasebook.analysis.model.DeclaredFormat;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.JavaNames;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.analysis.model.Place;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the default locale's declarations, and applies them to signatures. */
final class Declarations {
  private final Tag tag;
  private final DeclarationParser parser;
  private final JavaTypes types;
  private final Findings findings;
  private final Map<String, Declaration> byKey = new LinkedHashMap<>();

  /** The key below each declaration that has not been read yet. */
  private final Map<Place, String> unread = new LinkedHashMap<>();

  private final ParameterFormats formats;

  /** Takes the default locale's tree, and the formats that the settings give by name. */
  Declarations(
      Tag tag,
      Entry.@Nullable Group root,
      Map<String, DeclaredFormat> settings,
      JavaTypes types,
      Findings findings) {
    this.formats = new ParameterFormats(tag, root, settings, byKey, types, findings);
    this.tag = tag;
    this.types = types;
    this.parser = new DeclarationParser(tag, types, findings);
    this.findings = findings;
    if (root != null) {
      DeclarationComments.forEach("", root, (key, comment) -> unread.put(comment.place(), key));
    }
  }

  /** Records a key's declarations. Returns the entry as a select if it is declared as one. */
  @Nullable Select read(String key, Entry entry) {
    Declaration declaration = parser.parse(key, entry.origin());
    if (declaration == null) {
      return null;
    }
    byKey.put(key, declaration);
    entry.origin().comments().forEach(comment -> unread.remove(comment.place()));
    if (declaration.selector() == null) {
      return null;
    }
    if (key.isEmpty()
        || !(entry instanceof Entry.Group group)
        || !group.children().values().stream().allMatch(Shapes::isTextOrForms)) {
      report(
          key,
          declaration,
          "has @select, which needs a mapping of cases, each a text or a plural.");
      return null;
    }
    String type = declaration.selectorType();
    if (type != null) {
      types
          .constants(type)
          .ifPresent(constants -> EnumCases.check(tag, key, group, type, constants, findings));
    }
    return type != null || haveOwnConstants(key, group)
        ? Shapes.select(declaration.selector(), group)
        : null;
  }

  private boolean haveOwnConstants(String key, Entry.Group cases) {
    Map<String, String> owners = new HashMap<>();
    cases
        .children()
        .forEach(
            (name, entry) -> {
              String owner = owners.putIfAbsent(JavaNames.constant(name), name);
              if (owner != null) {
                findings.entry(
                    Check.NAME_COLLISION,
                    tag,
                    Keys.join(key, name),
                    entry.origin().keyPlace(),
                    "and the case "
                        + owner
                        + " would both be the constant "
                        + JavaNames.constant(name)
                        + ". Rename one.");
              }
            });
    if (cases.children().size() > Limits.CASES) {
      findings.entry(
          Check.LIMIT,
          tag,
          key,
          cases.origin().keyPlace(),
          "has more than " + Limits.show(Limits.CASES) + " cases. Make it a namespace.");
      return false;
    }
    return owners.size() == cases.children().size();
  }

  /** Applies a key's declarations to its signature. A link starts with its target's signature. */
  Signature apply(Signature inferred, boolean link) {
    Signature signature =
        formats.apply(withArguments(inferred), link ? inferred.names() : List.of());
    Declaration own = byKey.get(inferred.key());
    if (own != null && !own.arguments().isEmpty()) {
      requireAllNamed(inferred, signature.parts().keySet(), own);
    }
    return withPositions(signature);
  }

  /** Parameters that a link has beyond its target's come last. */
  private Signature withPositions(Signature signature) {
    Declaration own = byKey.get(signature.key());
    List<String> positions = signature.declaredPositions();
    if (own != null && !own.positions().isEmpty()) {
      List<String> needed = new ArrayList<>(signature.names());
      needed.removeIf(
          name -> signature.parts().containsKey(name) && !own.positions().contains(name));
      if (own.positions().size() == needed.size() && own.positions().containsAll(needed)) {
        positions = own.positions();
      } else {
        report(
            signature.key(),
            own,
            "needs each of its parameters once in @positions: "
                + String.join(", ", signature.names())
                + ".");
      }
    }
    return positions.isEmpty()
        ? signature
        : signature.withPositions(
            Stream.concat(positions.stream(), signature.names().stream()).distinct().toList());
  }

  /** Reports the declarations that had no effect. */
  void reportUnused() {
    formats.reportUnused();
    unread.forEach(
        (place, key) ->
            DeclarationComments.reportUnread(
                tag, key, place, "Move it above the key of the whole message.", findings));
  }

  /** Applies the key's own {@code @args}, and then those of the namespaces around it. */
  private Signature withArguments(Signature inferred) {
    if (byKey.isEmpty()) {
      return inferred;
    }
    Map<String, String> declared = new LinkedHashMap<>();
    Declaration own = byKey.get(inferred.key());
    if (own != null) {
      declared.putAll(own.arguments());
    }
    inferred.names().forEach(name -> declared.putIfAbsent(name, ""));
    Declaration nearest = own;
    for (String key = inferred.key(); !key.isEmpty(); ) {
      key = Keys.parent(key);
      Declaration around = byKey.get(key);
      if (around != null) {
        around
            .arguments()
            .forEach(
                (name, type) ->
                    declared.merge(name, type, (inner, outer) -> inner.isEmpty() ? outer : inner));
        nearest = requireNonNullElse(nearest, around);
      }
    }
    if (nearest == null) {
      return inferred;
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Map.Entry<String, String> each : declared.entrySet()) {
      parameters.add(parameter(inferred, new Parameter(each.getKey(), each.getValue()), nearest));
    }
    parameters.sort(Comparator.comparing(Declarations::rank));
    return inferred.withParameters(parameters);
  }

  private static int rank(Parameter parameter) {
    return parameter.type().equals(Parameter.SELECTOR)
        ? 0
        : parameter.name().equals(Plural.COUNT) ? 1 : 2;
  }

  /**
   * Whether a key's {@code @args} or {@code @positions} leaves a name out. For a part, that is a
   * fault only if it turns out to take an argument.
   */
  boolean leavesOut(String key, String name) {
    Declaration own = byKey.get(key);
    return own != null
        && ((!own.arguments().isEmpty() && !name.equals(Plural.COUNT) && !isInArgs(key, name))
            || (!own.positions().isEmpty() && !own.positions().contains(name)));
  }

  /** The application's enum that a key's {@code @select} names, or null. */
  @Nullable String selectorType(String key) {
    Declaration own = byKey.get(key);
    return own == null ? null : own.selectorType();
  }

  private void requireAllNamed(Signature inferred, Set<String> parts, Declaration own) {
    List<String> left =
        inferred.parameters().stream()
            .filter(parameter -> rank(parameter) == 2)
            .map(Parameter::name)
            .filter(name -> !parts.contains(name) && !isInArgs(inferred.key(), name))
            .toList();
    if (!left.isEmpty()) {
      report(
          inferred.key(),
          own,
          "uses "
              + String.join(", ", left)
              + ", which its @args leaves out. Name every placeholder there.");
    }
  }

  /** Whether the {@code @args} of a key, or of a namespace around it, has a name. */
  private boolean isInArgs(String key, String name) {
    Declaration own = byKey.get(key);
    return (own != null && own.arguments().containsKey(name))
        || (!key.isEmpty() && isInArgs(Keys.parent(key), name));
  }

  private Parameter parameter(Signature inferred, Parameter declared, Declaration declaration) {
    int index = inferred.indexOf(declared.name());
    Parameter usual =
        index >= 0
            ? inferred.parameters().get(index)
            : new Parameter(
                declared.name(),
                declared.name().equals(Plural.COUNT) ? Parameter.LONG : Parameter.OBJECT);
    if (declared.type().isEmpty()) {
      return usual;
    }
    boolean selector = usual.type().equals(Parameter.SELECTOR);
    if (selector || (usual.isNumber() && !declared.isNumber())) {
      report(
          inferred.key(),
          declaration,
          "has "
              + declared.name()
              + " as "
              + declared.type()
              + " in @args, but "
              + (selector
                  ? "a selector's type is the enum of its @select. Leave the type out."
                  : "uses it as a number. Give it a number type."));
      return usual;
    }
    return new Parameter(declared.name(), declared.type(), usual.format());
  }

  private void report(String key, Declaration declaration, String message) {
    findings.entry(Check.BAD_DIRECTIVE, tag, key, declaration.place(), message);
  }
}
