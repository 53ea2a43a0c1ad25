package dev.phrasebook.internal.message;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Cases of which an argument picks one. Each case is a {@link Template} or a {@link Plural}. */
public final class Select implements Message {
  /** The cases that stand in for a missing one, best first. */
  public static final List<String> CATCH_ALLS = List.of("other", "neutral");

  private final String selector;
  private final List<String> declared;
  private final Map<String, Message> cases;
  private final @Nullable Message[] byOrdinal;
  private final @Nullable Message catchAll;

  /**
   * Makes a select.
   *
   * @param selector the name of the argument that picks
   * @param declared the default locale's cases, in the order of the generated enum
   * @param cases what this locale has
   */
  public Select(String selector, List<String> declared, Map<String, Message> cases) {
    this.selector = selector;
    this.declared = List.copyOf(declared);
    this.cases = Collections.unmodifiableMap(new LinkedHashMap<>(cases));
    catchAll = cases.getOrDefault(CATCH_ALLS.get(0), cases.get(CATCH_ALLS.get(1)));
    byOrdinal = new Message[declared.size()];
    for (int i = 0; i < byOrdinal.length; i++) {
      byOrdinal[i] = cases.getOrDefault(declared.get(i), catchAll);
    }
  }

  /** The name of the argument that picks. */
  public String selector() {
    return selector;
  }

  /** The default locale's cases, in the order of the generated enum. */
  public List<String> declared() {
    return declared;
  }

  /** What this locale has, by case. */
  public Map<String, Message> cases() {
    return cases;
  }

  /** Returns the case for a constant of the generated enum, or null to ask the next locale. */
  public @Nullable Message caseAt(int ordinal) {
    return byOrdinal[ordinal];
  }

  /** Returns the case that a value names, in any letter case, or null to ask the next locale. */
  public @Nullable Message caseFor(@Nullable Object value) {
    if (value == null) {
      return catchAll;
    }
    String name = value.toString();
    Message exact = cases.get(name);
    for (int i = 0; exact == null && i < byOrdinal.length; i++) {
      if (declared.get(i).equalsIgnoreCase(name)) {
        return byOrdinal[i];
      }
    }
    return exact == null ? catchAll : exact;
  }

  @Override
  public boolean isPartial() {
    boolean partial = catchAll == null;
    for (Message each : cases.values()) {
      partial |= each.isPartial();
    }
    return partial;
  }

  @Override
  public Map<String, Plural> plurals() {
    Map<String, Plural> plurals = new LinkedHashMap<>();
    cases.forEach(
        (name, each) -> each.plurals().values().forEach(plural -> plurals.put(name, plural)));
    return plurals;
  }

  @Override
  public Select bind(Signature signature) {
    return new Select(selector, signature.cases(), changed(each -> each.bind(signature)));
  }

  @Override
  public Select map(UnaryOperator<Template> change) {
    return new Select(selector, declared, changed(each -> each.map(change)));
  }

  private Map<String, Message> changed(UnaryOperator<Message> change) {
    Map<String, Message> changed = new LinkedHashMap<>();
    cases.forEach((name, each) -> changed.put(name, change.apply(each)));
    return changed;
  }

  @Override
  public Map<String, Template> texts() {
    Map<String, Template> texts = new LinkedHashMap<>();
    cases.forEach(
        (name, each) ->
            each.texts().forEach((form, text) -> texts.put(Keys.join(name, form), text)));
    return texts;
  }
}
