package dev.phrasebook.internal.message;

import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Texts of which a count picks one. */
@SuppressWarnings("EnumOrdinal") // The array is an EnumMap without its checks, for typed calls.
public final class Plural implements Message {
  /** The name of the argument that picks the form. */
  public static final String COUNT = "count";

  private final @Nullable Template[] forms = new Template[PluralForm.OTHER.ordinal() + 1];
  private final int countIndex;
  private final @Nullable ValueFormat countFormat;
  private final boolean ordinal;

  /**
   * Makes a plural whose count is a quantity without a format.
   *
   * @param countIndex the count's position in a typed call, or -1 if callers give none
   */
  public Plural(Map<PluralForm, Template> forms, int countIndex) {
    this(forms, countIndex, null, false);
  }

  /** Makes a plural with what its signature declares of the count. */
  public Plural(
      Map<PluralForm, Template> forms,
      int countIndex,
      @Nullable ValueFormat countFormat,
      boolean ordinal) {
    for (Map.Entry<PluralForm, Template> form : forms.entrySet()) {
      this.forms[form.getKey().ordinal()] = form.getValue();
    }
    this.countIndex = countIndex;
    this.countFormat = countFormat;
    this.ordinal = ordinal;
  }

  /** The count's format, whose digits pick the form; null if it has none. */
  public @Nullable ValueFormat countFormat() {
    return countFormat;
  }

  /** Whether a whole count picks its form as it is. With {@code number(1)}, 1 is shown as 1.0. */
  public boolean showsWholeCountsAsGiven() {
    return countFormat == null || countFormat.keepsWholeNumbers();
  }

  /** Whether the forms follow the rules for positions, as in "2nd". */
  public boolean isOrdinal() {
    return ordinal;
  }

  /** The count's position in a typed call, or -1 if callers give none. */
  public int countIndex() {
    return countIndex;
  }

  /** Returns the text of exactly this form, or null. */
  public @Nullable Template get(PluralForm form) {
    return forms[form.ordinal()];
  }

  /** Returns the form for a whole count. It is {@code other} even if that has no text. */
  public PluralForm formFor(PluralRule rule, long count) {
    return formFor(Long.signum(count), count == 1, rule.category(count));
  }

  /** Returns the form for any count; {@code other} for what is not a number. */
  public PluralForm formFor(PluralRule rule, @Nullable Object count) {
    if (count instanceof Long || count instanceof Integer) {
      return formFor(rule, ((Number) count).longValue());
    }
    BigDecimal decimal = Decimals.of(count);
    return decimal == null
        ? PluralForm.OTHER
        : formFor(decimal.signum(), decimal.compareTo(BigDecimal.ONE) == 0, rule.category(decimal));
  }

  private PluralForm formFor(int sign, boolean one, PluralForm category) {
    boolean zero = sign == 0;
    if (zero && has(PluralForm.ZERO)) {
      return PluralForm.ZERO;
    }
    if (zero && has(PluralForm.EXACTLY_ZERO)) {
      return PluralForm.EXACTLY_ZERO;
    }
    if (one && has(PluralForm.EXACTLY_ONE)) {
      return PluralForm.EXACTLY_ONE;
    }
    // The rules ignore the sign, but "One degree" is no text for -1.
    boolean hidesSign = sign < 0 && !showsCount(category) && showsCount(PluralForm.OTHER);
    return has(category) && !hidesSign ? category : PluralForm.OTHER;
  }

  private boolean showsCount(PluralForm form) {
    Template text = get(form);
    return text != null && text.shows(COUNT);
  }

  private boolean has(PluralForm form) {
    return get(form) != null;
  }

  @Override
  public boolean isPartial() {
    return !has(PluralForm.OTHER);
  }

  @Override
  public Map<String, Plural> plurals() {
    return Map.of("", this);
  }

  @Override
  public Plural bind(Signature signature) {
    ValueFormat format = signature.formatOf(COUNT);
    return new Plural(
        changed(text -> text.bind(signature)),
        signature.indexOf(COUNT),
        format == null || format.kind() == ValueFormat.Kind.MESSAGE ? null : format,
        ordinal || signature.ordinal());
  }

  @Override
  public Plural map(UnaryOperator<Template> change) {
    return new Plural(changed(change), countIndex, countFormat, ordinal);
  }

  private Map<PluralForm, Template> changed(UnaryOperator<Template> change) {
    Map<PluralForm, Template> changed = new EnumMap<>(PluralForm.class);
    for (PluralForm form : PluralForm.values()) {
      Template text = get(form);
      if (text != null) {
        changed.put(form, change.apply(text));
      }
    }
    return changed;
  }

  @Override
  public Map<String, Template> texts() {
    Map<String, Template> texts = new LinkedHashMap<>();
    changed(UnaryOperator.identity()).forEach((form, text) -> texts.put(form.key(), text));
    return texts;
  }
}
