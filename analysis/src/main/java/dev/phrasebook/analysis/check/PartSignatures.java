package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.analysis.model.Limits;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Spelling;
import dev.phrasebook.internal.rule.UnsafeHtml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Types the placeholders with the format {@code message(key)}, which embed another message, called
 * a part. Each takes the type of its part's parameter. If the part is invalid, the placeholder
 * stays an ordinary one.
 */
final class PartSignatures {
  private final DefaultLocale original;
  private final Declarations declarations;
  private final Findings findings;
  private final Map<String, Signature> resolved = new HashMap<>();

  /** The keys being resolved, outermost first, to detect cycles. */
  private final List<String> path = new ArrayList<>();

  PartSignatures(DefaultLocale original, Declarations declarations, Findings findings) {
    this.original = original;
    this.declarations = declarations;
    this.findings = findings;
  }

  Signature resolve(Signature signature) {
    if (signature.parameters().stream().noneMatch(each -> each.has(ValueFormat.Kind.MESSAGE))) {
      return signature;
    }
    Signature known = resolved.get(signature.key());
    if (known != null) {
      return known;
    }
    path.add(signature.key());
    List<Parameter> parameters = new ArrayList<>();
    Map<String, ValueFormat> fixed = new LinkedHashMap<>();
    for (Parameter parameter : signature.parameters()) {
      parameters.add(
          parameter.has(ValueFormat.Kind.MESSAGE) ? typed(signature, parameter, fixed) : parameter);
    }
    path.remove(path.size() - 1);
    known = signature.withParameters(List.copyOf(parameters)).withFixedParts(fixed);
    resolved.put(signature.key(), known);
    return known;
  }

  private Parameter typed(Signature whole, Parameter parameter, Map<String, ValueFormat> fixed) {
    ValueFormat format = requireNonNull(parameter.format());
    Signature declared = original.signature(format.option());
    Signature part =
        declared == null || nestingFault(declared.key()) != null ? null : resolve(declared);
    String fault =
        declared == null
            ? "is no message."
                + Spelling.suggestion(format.option(), original.definitions().keySet())
            : part == null ? nestingFault(declared.key()) : fault(whole, parameter, part);
    if (part == null || fault != null) {
      findings.entry(
          Check.BAD_DIRECTIVE,
          original.tag(),
          whole.key(),
          definition(whole).place("", "%{" + parameter.name() + "}"),
          "shows " + format.option() + " as %{" + parameter.name() + "}, but that " + fault);
      return new Parameter(parameter.name(), parameter.type());
    }
    if (part.parameters().isEmpty()) {
      fixed.put(parameter.name(), format);
      return parameter;
    }
    return parameter.type().equals(Parameter.OBJECT)
        ? new Parameter(parameter.name(), part.parameters().get(0).type(), format)
        : parameter;
  }

  private @Nullable String nestingFault(String key) {
    if (path.contains(key)) {
      String circle = String.join(" -> ", path.subList(path.indexOf(key), path.size()));
      return "makes a circle: " + circle + " -> " + key + ". Write one of them out.";
    }
    return path.size() > Limits.DEPTH
        ? "nests more than " + Limits.DEPTH + " parts. Write one of them out."
        : null;
  }

  private @Nullable String fault(Signature whole, Parameter parameter, Signature part) {
    if (part.shape() == Signature.Shape.LIST) {
      return "is a list. A part is a text, a plural or a select.";
    }
    if (part.parameters().size() > 1) {
      return "takes "
          + String.join(", ", part.names())
          + ". A part may take one argument; pass a phrase for more.";
    }
    if (part.isHtml() && !whole.isHtml()) {
      return "is markup. End this key in _html too.";
    }
    // No check keeps a translator from making such a part a javascript: address.
    if (whole.isHtml()
        && UnsafeHtml.showsInsideTag(
            original.endOf(definition(whole)).message(), parameter.name())) {
      return "would stand inside a tag, where its translations are not checked. Write it out there.";
    }
    Parameter taken = part.parameters().isEmpty() ? null : part.parameters().get(0);
    if (!suits(parameter, taken)) {
      return "takes %s, while %s is of the type %s. Change one of the two."
          .formatted(
              taken == null ? "no argument" : taken.type(), parameter.name(), parameter.type());
    }
    return taken != null && declarations.leavesOut(whole.key(), parameter.name())
        ? "takes an argument, which this key's @args or @positions leaves out. Name it there."
        : null;
  }

  private static boolean suits(Parameter given, @Nullable Parameter taken) {
    return given.type().equals(Parameter.OBJECT)
        || (taken != null
            && (taken.type().equals(Parameter.OBJECT)
                || taken.type().equals(given.type())
                || (taken.isNumber() && given.isNumber())));
  }

  private Definition definition(Signature signature) {
    return requireNonNull(original.definitions().get(signature.key()));
  }
}
