package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A message beside the signature that it has to fit.
 *
 * @param message the message to judge
 * @param locale the locale that it is for
 * @param signature what callers give
 * @param original the default locale's message for the key, if there is one
 * @param defaultLocale the locale that decided the signature
 */
public record CandidateMessage(
    Message message,
    Tag locale,
    Signature signature,
    @Nullable Message original,
    Tag defaultLocale) {
  private static final Map<String, String> SAME_COUNT =
      Map.of("0", "zero", "zero", "0", "1", "one", "one", "1");

  /** Returns every reason why the message must not be served. */
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    if (message instanceof Template text) { // Most are, and need no maps of forms.
      check("", text, faults);
      return faults;
    }
    message.texts().forEach((form, text) -> check(form, text, faults));
    message
        .plurals()
        .forEach((form, plural) -> IncompletePlurals.check(this, form, plural, faults));
    if (message instanceof Select select) {
      UnknownCases.check(this, select, faults);
    }
    return faults;
  }

  /**
   * Returns the original's texts that one of this message's may translate: that of the same case
   * and form, else of {@code other}, else all. There are none if this message is the original.
   */
  public List<Template> originalsOf(String form) {
    if (original == null || original == message) {
      return List.of();
    }
    String plural = Keys.parent(form);
    boolean counted = message.plurals().containsKey(plural);
    List<Message> cases = List.of(original);
    if (original instanceof Select select) {
      Message same = message instanceof Select ? select.caseFor(counted ? plural : form) : null;
      cases = same != null ? List.of(same) : List.copyOf(select.cases().values());
    }
    String name = counted || message instanceof Items ? Keys.last(form) : "";
    return cases.stream().flatMap(each -> fitting(each.texts(), name)).toList();
  }

  private static Stream<Template> fitting(Map<String, Template> texts, String form) {
    return Stream.of(form, SAME_COUNT.getOrDefault(form, form), PluralForm.OTHER.key())
        .filter(texts::containsKey)
        .findFirst()
        .map(name -> Stream.of(texts.get(name)))
        .orElseGet(() -> texts.values().stream());
  }

  private void check(String form, Template text, List<Fault> faults) {
    UnknownPlaceholders.check(this, form, text, faults);
    MalformedPlaceholders.check(this, form, text, faults);
    int before = faults.size();
    UnsafeHtml.check(this, form, text, faults);
    if (faults.size() == before || signature.isHtml()) { // Else one check would report twice.
      UnescapedText.check(this, form, text, faults);
    }
  }
}
