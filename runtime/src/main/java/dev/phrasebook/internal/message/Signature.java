package dev.phrasebook.internal.message;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What callers give for a key and what they get, as the default locale decides it.
 *
 * @param key the dotted key, without a locale
 * @param shape the kind of message
 * @param parameters the selector if any, then the count if any, then the rest
 * @param cases the cases of a select, in the order of its enum
 * @param ordinal whether the count is a position, as in "2nd"
 * @param declaredPositions the parameters' names in the order of an array of arguments; none if
 *     that is their own order
 * @param fixedParts the placeholders that show a message without arguments, and so are no
 *     parameters, each with its format
 * @param exposures where templates show the text unescaped, be it through a link or as a part
 */
public record Signature(
    String key,
    Shape shape,
    List<Parameter> parameters,
    List<String> cases,
    boolean ordinal,
    List<String> declaredPositions,
    Map<String, ValueFormat> fixedParts,
    Set<Exposure> exposures) {
  /** The kinds of message. */
  public enum Shape {
    TEXT,
    PLURAL,
    SELECT,
    LIST
  }

  /** Makes a signature whose count, if it has one, is a quantity. */
  public Signature(String key, Shape shape, List<Parameter> parameters, List<String> cases) {
    this(key, shape, parameters, cases, false, List.of(), Map.of(), Set.of());
  }

  /** Returns this signature for another key. */
  public Signature withKey(String other) {
    return new Signature(
        other, shape, parameters, cases, ordinal, declaredPositions, fixedParts, exposures);
  }

  /** Returns this signature with other parameters. */
  public Signature withParameters(List<Parameter> others) {
    return new Signature(
        key, shape, others, cases, ordinal, declaredPositions, fixedParts, exposures);
  }

  /** Returns this signature with its count as a position. */
  public Signature asOrdinal() {
    return new Signature(
        key, shape, parameters, cases, true, declaredPositions, fixedParts, exposures);
  }

  /** Returns this signature with another order for arrays of arguments. */
  public Signature withPositions(List<String> positions) {
    return new Signature(key, shape, parameters, cases, ordinal, positions, fixedParts, exposures);
  }

  /** Returns this signature with some of its parameters turned into fixed parts. */
  public Signature withFixedParts(Map<String, ValueFormat> parts) {
    return new Signature(
        key,
        shape,
        parameters.stream().filter(each -> !parts.containsKey(each.name())).toList(),
        cases,
        ordinal,
        declaredPositions.stream().filter(name -> !parts.containsKey(name)).toList(),
        parts,
        exposures);
  }

  /** Returns this signature for a text that templates show unescaped. */
  public Signature withExposures(Set<Exposure> places) {
    return new Signature(
        key, shape, parameters, cases, ordinal, declaredPositions, fixedParts, places);
  }

  /** Whether a text may have a placeholder with this name. */
  public boolean supplies(String name) {
    return indexOf(name) >= 0 || fixedParts.containsKey(name);
  }

  /** The formats of the placeholders that show another message, by name. */
  public Map<String, ValueFormat> parts() {
    Map<String, ValueFormat> parts = new LinkedHashMap<>();
    for (Parameter each : parameters) {
      if (each.has(ValueFormat.Kind.MESSAGE)) {
        parts.put(each.name(), requireNonNull(each.format()));
      }
    }
    parts.putAll(fixedParts);
    return parts;
  }

  /** The parameters' names in the order in which an array of arguments gives them. */
  public List<String> positions() {
    return declaredPositions.isEmpty() ? names() : declaredPositions;
  }

  /** Returns the rule by which the count picks a form in a locale. */
  public PluralRule ruleIn(Tag locale) {
    return ordinal ? PluralRule.ordinal(locale) : PluralRule.of(locale);
  }

  /** Returns the position of a parameter, or -1. */
  public int indexOf(String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the format of a placeholder, tied to this signature; null if it has none. */
  public @Nullable ValueFormat formatOf(String name) {
    int index = indexOf(name);
    ValueFormat format = index < 0 ? fixedParts.get(name) : parameters.get(index).format();
    return format == null ? null : format.withCurrencyAt(indexOf(format.option()));
  }

  /** The parameters' names, in order. */
  public List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** Whether callers give a count. */
  public boolean isCounted() {
    return indexOf(Plural.COUNT) >= 0;
  }

  /** Whether the text is markup. */
  public boolean isHtml() {
    return Keys.isHtml(key);
  }

  /** Whether a translation's keys are cases of a select, and not plural forms for all its cases. */
  public boolean namesCases(Collection<String> keys) {
    return shape == Shape.SELECT
        && (keys.stream().anyMatch(name -> PluralForm.ofKey(name) == null)
            || keys.stream()
                .allMatch(name -> cases.contains(name) || Select.CATCH_ALLS.contains(name)));
  }

  /** Whether a message that a link leads to can be shown with these arguments. */
  public boolean canShow(Message message) {
    return (message instanceof Items) == (shape == Shape.LIST)
        && (!(message instanceof Select select)
            || (shape == Shape.SELECT && indexOf(select.selector()) == 0))
        && (isCounted() || message.plurals().values().stream().noneMatch(Plural::isPartial))
        && message.names().stream().allMatch(this::supplies);
  }
}
