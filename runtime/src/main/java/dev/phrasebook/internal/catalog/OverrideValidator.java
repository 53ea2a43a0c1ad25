package dev.phrasebook.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Inference;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides whether an override may be served, by the rules that the build applies to files. */
public final class OverrideValidator {
  private static final int MAX_KEY = 500;
  private static final int MAX_CHARACTERS = 1_000_000;

  private final Snapshot compiled;

  /** Null until it is needed, since making it reads the default locale. */
  private volatile @Nullable Table originals;

  /** The last well-formed name with its locale, since a load brings one locale after another. */
  private volatile Map.@Nullable Entry<String, Tag> latest;

  /**
   * What became of an override.
   *
   * @param locale its locale, as the catalogue spells that
   * @param message ready to be served, or null if there are faults
   */
  public record Verdict(Tag locale, String key, @Nullable Message message, List<Fault> causes) {
    /** Why it is refused, in the build's words. */
    public List<String> faults() {
      return causes.isEmpty()
          ? List.of()
          : causes.stream().map(fault -> fault.describe(locale, key)).toList();
    }
  }

  /** Validates against a catalogue as the build left it. */
  public OverrideValidator(Snapshot compiled) {
    this.compiled = compiled;
  }

  /** Returns the compiled locale that a tag names, else the tag itself. */
  public Tag resolve(String name) {
    Tag tag = Tag.of(name);
    return requireNonNullElse(compiled.settings().withTextsAs(tag), tag);
  }

  /** Validates texts, given by the name of their form. */
  public Verdict validate(String name, String key, Map<String, String> forms) {
    Tag locale = wellFormed(name);
    if (locale == null || key.isEmpty()) {
      return refusal(
          resolve(name), key, Check.SYNTAX, "needs a locale such as de or pt-BR, and a key.");
    }
    int id = compiled.signatures().idOf(key);
    Message own =
        compiled.settings().locales().contains(locale)
            ? compiled.bundle(locale).find(id, key)
            : null;
    if (own != null && Forms.of(own).equals(forms)) {
      return new Verdict(locale, key, own, List.of()); // The build took it, perhaps by a setting.
    }
    if (key.length() > MAX_KEY || length(forms) > MAX_CHARACTERS) {
      return refusal(
          locale,
          key,
          Check.LIMIT,
          "is too long. Keep a key within 500 characters, and its texts within 1,000,000.");
    }
    if (id < 0 && own == null && overlapsCompiledKey(key)) {
      return refusal(
          locale,
          key,
          Check.SHAPE_MISMATCH,
          "is a namespace, or lies inside a message. Give the message's own key, with all its forms.");
    }
    Signature signature =
        id >= 0 ? compiled.signatures().get(id) : Inference.forLookups(key, forms, own);
    Message message = Forms.parse(forms, signature);
    if (message == null) {
      return refusal(
          locale,
          key,
          Check.SHAPE_MISMATCH,
          "has the forms "
              + forms.keySet()
              + ", which do not suit a key that is compiled as "
              + signature.shape().name().toLowerCase(Locale.ROOT)
              + ".");
    }
    List<Fault> faults = candidate(message, locale, signature).faults();
    return new Verdict(locale, key, faults.isEmpty() ? message.bind(signature) : null, faults);
  }

  private @Nullable Tag wellFormed(String name) {
    Map.Entry<String, Tag> last = latest;
    if (last == null || !last.getKey().equals(name)) {
      if (!Tag.isWellFormed(name)) {
        return null;
      }
      last = Map.entry(name, resolve(name));
      latest = last;
    }
    return last.getValue();
  }

  private static long length(Map<String, String> forms) {
    long length = 0;
    for (String text : forms.values()) {
      length += text.length();
    }
    return length;
  }

  /** Puts a message beside its signature and the default locale's text. */
  public CandidateMessage candidate(Message message, Tag locale, Signature signature) {
    Tag defaultLocale = compiled.settings().defaultLocale();
    int id = compiled.signatures().idOf(signature.key());
    ResolvedMessage original = id < 0 ? null : originals().get(id);
    return new CandidateMessage(
        message, locale, signature, original == null ? null : original.message(), defaultLocale);
  }

  /** Finding a table takes longer than all checks of an override. */
  private Table originals() {
    Table table = originals;
    if (table == null) {
      table = compiled.table(compiled.settings().defaultLocale(), FallbackDepth.LOCALE);
      originals = table;
    }
    return table;
  }

  private boolean overlapsCompiledKey(String key) {
    Table original = originals();
    if (!original.keysUnder(key).isEmpty()) {
      return true;
    }
    String owner = compiled.signatures().ownerOf(key).orElse(null);
    // A message that is also a namespace has room for new keys, but not for its own parts.
    return owner != null
        && (original.keysUnder(owner).isEmpty()
            || PluralForm.ofKey(Keys.last(key)) != null
            || Match.best(original, List.of(key), false) != null);
  }

  static Verdict refusal(Tag locale, String key, Check check, String reason) {
    return new Verdict(locale, key, null, List.of(new Fault(check, "", "", reason)));
  }
}
