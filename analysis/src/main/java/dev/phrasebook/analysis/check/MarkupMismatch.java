package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.html.TagOutline;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Warns when the translation of an HTML key loses a link or breaks a tag. */
final class MarkupMismatch {
  private MarkupMismatch() {}

  /** Returns a warning if a text matches none of the original's texts that it may translate. */
  static Optional<Fault> check(CandidateMessage candidate, String form, Template text) {
    if (!candidate.signature().isHtml() || text.source().isEmpty()) {
      return Optional.empty();
    }
    List<Optional<Fault>> verdicts =
        Originals.of(candidate, form).stream()
            .map(original -> compare(candidate, form, text, original))
            .toList();
    return verdicts.isEmpty() || verdicts.contains(Optional.empty())
        ? Optional.empty()
        : verdicts.get(0);
  }

  private static Optional<Fault> compare(
      CandidateMessage candidate, String form, Template text, Template original) {
    if (original.source().indexOf('<') < 0) {
      return Optional.empty();
    }
    TagOutline expected = TagOutline.of(original);
    TagOutline actual = TagOutline.of(text);
    String element = actual.brokenElement(expected).orElse(null);
    if (element != null) {
      return Optional.of(
          new Fault(
              Check.MARKUP_MISMATCH,
              form,
              "<" + element,
              "leaves open or breaks <%s>, unlike %s. Mend its brackets, quotes or end tag."
                  .formatted(element, candidate.defaultLocale())));
    }
    if (actual.links() + addedArguments(text, original) < expected.links()
        && !isOwnZero(candidate, form)) {
      return Optional.of(
          new Fault(
              Check.MARKUP_MISMATCH,
              form,
              "",
              "loses a link: it has %s where %s has %s. Put the <a href> back."
                  .formatted(actual.links(), candidate.defaultLocale(), expected.links()),
              "list the key under ignore in locale.yml"));
    }
    return Optional.empty();
  }

  /** An argument or a part that the original does not show may hold the link. */
  private static long addedArguments(Template text, Template original) {
    Set<String> shown = original.names();
    return text.names().stream()
        .filter(name -> !name.equals(Plural.COUNT) && !shown.contains(name))
        .count();
  }

  /** A translator who adds "No mail" has nothing to link to. */
  private static boolean isOwnZero(CandidateMessage candidate, String form) {
    return isZero(form)
        && candidate.message().plurals().containsKey(Keys.parent(form))
        && candidate.original() != null
        && candidate.original().texts().keySet().stream().noneMatch(MarkupMismatch::isZero);
  }

  private static boolean isZero(String form) {
    return Set.of("zero", "0").contains(Keys.last(form));
  }
}
