package dev.phrasebook.cli.edit;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Signature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What becomes of one message's parameters.
 *
 * @param types the type of each that is given one, by its present name
 */
record ParameterChange(PlaceholderNames names, Map<String, String> types) {
  static final ParameterChange NONE = new ParameterChange(PlaceholderNames.UNCHANGED, Map.of());

  /** Pairs two lists of one length by position. */
  static ParameterChange between(List<Parameter> present, List<Parameter> wanted) {
    Map<String, String> renames = new HashMap<>();
    Map<String, String> types = new HashMap<>();
    for (int i = 0; i < present.size(); i++) {
      Parameter from = present.get(i);
      Parameter to = wanted.get(i);
      if (!to.name().equals(from.name())) {
        renames.put(from.name(), to.name());
      }
      if (!to.type().equals(from.type()) && !to.type().equals(Parameter.OBJECT)) {
        types.put(from.name(), to.type());
      }
    }
    return new ParameterChange(new PlaceholderNames(renames), types);
  }

  Signature applyTo(Signature old) {
    return old.withParameters(retyped(old).stream().map(names::in).toList())
        .withPositions(old.declaredPositions().stream().map(names::of).toList());
  }

  ArgsLine line(Analysis before, String key) {
    return ArgsLine.of(before, key, retyped(before.signature(key)), names);
  }

  private List<Parameter> retyped(Signature old) {
    return old.parameters().stream()
        .map(
            each ->
                new Parameter(
                    each.name(), types.getOrDefault(each.name(), each.type()), each.format()))
        .toList();
  }
}
