package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.message.TemplateParser;
import dev.phrasebook.internal.rule.CandidateMessage;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.internal.rule.Fault;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns when a translation omits a placeholder of the source text. */
final class DroppedPlaceholders {
  /**
   * Braces that a translator took for a placeholder: {@code {name}}, {@code {%name}}, {@code
   * %%{name}}.
   */
  private static final Pattern LOOKALIKE =
      Pattern.compile("\\{\\s*+%?\\s*+(" + TemplateParser.NAME + ")\\s*}");

  private DroppedPlaceholders() {}

  static List<Fault> check(CandidateMessage candidate) {
    Message original = candidate.original();
    if (original == null || original == candidate.message()) {
      return List.of();
    }
    List<Fault> faults = new ArrayList<>();
    Map<String, Template> texts = candidate.message().texts();
    texts.forEach(
        (form, text) -> lookalike(candidate, original, form, text).ifPresent(faults::add));
    if (!faults.isEmpty() || texts.isEmpty() || haveSameNames(original, candidate.message())) {
      return faults;
    }
    // A placeholder that only some of the source's forms use is optional.
    Set<String> required = new LinkedHashSet<>(original.names());
    required.remove(
        candidate.signature().shape() == Signature.Shape.TEXT
                && candidate.message() instanceof Template
            ? ""
            : Plural.COUNT);
    if (original instanceof Items) {
      required.removeAll(candidate.message().names());
      return dropped(candidate, "", required).stream().toList();
    }
    original
        .texts()
        .forEach(
            (form, text) ->
                required.retainAll(isForNothing(original, form) ? required : text.names()));
    texts.forEach(
        (form, text) -> {
          Set<String> missing =
              new LinkedHashSet<>(isForNothing(candidate.message(), form) ? Set.of() : required);
          missing.removeAll(text.names());
          dropped(candidate, form, missing).ifPresent(faults::add);
        });
    return faults;
  }

  /** A fast path for the usual case: two texts with the same placeholders in the same order. */
  private static boolean haveSameNames(Message original, Message translation) {
    if (!(original instanceof Template model && translation instanceof Template text)) {
      return false;
    }
    List<Placeholder> expected = model.placeholders();
    List<Placeholder> actual = text.placeholders();
    boolean same = expected.size() == actual.size();
    for (int i = 0; same && i < expected.size(); i++) {
      same = expected.get(i).name().equals(actual.get(i).name());
    }
    return same;
  }

  /** The form for zero may omit placeholders: "No mail" names no sender. */
  private static boolean isForNothing(Message message, String form) {
    return message.plurals().containsKey(Keys.parent(form))
        && Set.of("zero", "0").contains(Keys.last(form));
  }

  private static Optional<Fault> dropped(
      CandidateMessage candidate, String form, Set<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Fault(
                Check.DROPPED_PLACEHOLDER,
                form,
                "",
                "leaves out %{"
                    + String.join("}, %{", names)
                    + "}, which "
                    + candidate.defaultLocale()
                    + " shows. Put it in.",
                "list the key under ignore in locale.yml"));
  }

  private static Optional<Fault> lookalike(
      CandidateMessage candidate, Message original, String form, Template text) {
    String literals = literals(text);
    if (literals.indexOf('{') < 0) {
      return Optional.empty();
    }
    return LOOKALIKE
        .matcher(literals)
        .results()
        .filter(match -> candidate.signature().supplies(match.group(1)))
        .filter(
            match ->
                original.texts().values().stream()
                    .noneMatch(each -> literals(each).contains(match.group())))
        .findFirst()
        .map(
            match ->
                new Fault(
                    Check.DROPPED_PLACEHOLDER,
                    form,
                    match.group(),
                    "shows "
                        + match.group()
                        + " as text. Write %{"
                        + match.group(1)
                        + "}, with one plain percent sign."));
  }

  private static String literals(Template text) {
    return text.fill(placeholder -> "\0");
  }
}
