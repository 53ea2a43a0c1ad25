package dev.phrasebook.internal.rule;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.List;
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
