package dev.phrasebook.internal.message;

import java.util.Arrays;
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
  private final @Nullable Message catchAll;
  private final boolean byApplicationEnum;

  /**
   * The case for each constant, as far as it is known. An application's enum may be compiled anew
   * without the catalogue, so its constants are matched by name at their first call. Threads may
   * race to note one, which at worst has it matched again.
   */
  private @Nullable Message[] byOrdinal;

  /**
   * Makes a select by a generated enum.
   *
   * @param selector the name of the argument that picks
   * @param declared the default locale's cases, in the order of the generated enum
   * @param cases what this locale has
   */
  public Select(String selector, List<String> declared, Map<String, Message> cases) {
    this(selector, declared, cases, false);
  }

  /** Makes a select by a generated enum, or by one of the application. */
  public Select(
      String selector,
      List<String> declared,
      Map<String, Message> cases,
      boolean byApplicationEnum) {
    this.byApplicationEnum = byApplicationEnum;
    this.selector = selector;
    this.declared = List.copyOf(declared);
    this.cases = Collections.unmodifiableMap(new LinkedHashMap<>(cases));
    catchAll = cases.getOrDefault(CATCH_ALLS.get(0), cases.get(CATCH_ALLS.get(1)));
    byOrdinal = new Message[byApplicationEnum ? 0 : declared.size()];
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

  /** Whether callers pick with an enum of their own, and not with a generated one. */
  public boolean isByApplicationEnum() {
    return byApplicationEnum;
  }

  /** Returns the case for a constant of the method's own enum, or null to ask the next locale. */
  @SuppressWarnings("EnumOrdinal") // The fingerprint covers the order of a generated enum.
  public @Nullable Message caseAt(Enum<?> constant) {
    @Nullable Message[] known = byOrdinal;
    int ordinal = constant.ordinal();
    Message found = ordinal < known.length ? known[ordinal] : null;
    if (found == null && byApplicationEnum && (found = caseFor(constant)) != null) {
      known = Arrays.copyOf(known, Math.max(known.length, ordinal + 1));
      known[ordinal] = found;
      byOrdinal = known;
    }
    return found;
  }

  /** Returns the case that a value names, in any letter case, or null to ask the next locale. */
  public @Nullable Message caseFor(@Nullable Object value) {
    if (value == null) {
      return catchAll;
    }
    String name =
        byApplicationEnum && value instanceof Enum<?> constant ? constant.name() : value.toString();
    Message exact = cases.get(name);
    if (exact != null) {
      return exact;
    }
    String meant = byApplicationEnum ? caseOfConstant(declared, name) : anyCase(declared, name);
    return meant == null ? catchAll : cases.getOrDefault(meant, catchAll);
  }

  /**
   * Returns the case that stands for a constant of the application's enum, or null. Letter case,
   * {@code _} and {@code -} count only where two cases differ in nothing else.
   */
  public static @Nullable String caseOfConstant(List<String> cases, String constant) {
    String meant = cases.contains(constant) ? constant : anyCase(cases, constant);
    for (int i = 0; meant == null && i < cases.size(); i++) {
      meant = letters(cases.get(i)).equalsIgnoreCase(letters(constant)) ? cases.get(i) : null;
    }
    return meant;
  }

  private static @Nullable String anyCase(List<String> cases, String name) {
    for (String each : cases) {
      if (each.equalsIgnoreCase(name)) {
        return each;
      }
    }
    return null;
  }

  private static String letters(String name) {
    return name.replace("_", "").replace("-", "");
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
    return new Select(
        selector,
        signature.cases(),
        changed(each -> each.bind(signature)),
        !signature.parameters().get(0).type().equals(Parameter.SELECTOR));
  }

  @Override
  public Select map(UnaryOperator<Template> change) {
    return new Select(selector, declared, changed(each -> each.map(change)), byApplicationEnum);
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
