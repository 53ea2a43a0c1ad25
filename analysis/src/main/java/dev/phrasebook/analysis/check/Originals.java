package dev.phrasebook.analysis.check;

import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.CandidateMessage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Pairs the texts of a translation with those of the default locale. */
final class Originals {
  private static final Map<String, String> SAME_COUNT =
      Map.of("0", "zero", "zero", "0", "1", "one", "one", "1");

  private Originals() {}

  /**
   * Returns the original's texts that one of a message's may translate: that of the same case and
   * form, else of {@code other}, else all. There are none if the message is the original.
   */
  static List<Template> of(CandidateMessage candidate, String form) {
    Message message = candidate.message();
    Message original = candidate.original();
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
}
