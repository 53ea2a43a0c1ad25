package dev.phrasebook.cli.exchange;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.ListGaps;
import dev.phrasebook.analysis.WrittenMessage;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes one message of the edited forms of a key, and those that the files have. */
final class MessageMerge {
  /** Only the language's rule can pick these, unlike the forms for exactly 0 and 1. */
  private static final Set<PluralForm> CATEGORIES =
      Set.of(PluralForm.ONE, PluralForm.TWO, PluralForm.FEW, PluralForm.MANY);

  /** The forms make no message, for a reason that is worded to follow the form's id. */
  static final class Unfit extends Exception {
    private static final long serialVersionUID = 1;

    private final String form;

    private Unfit(String form, String reason) {
      super(reason);
      this.form = form;
    }

    /** The form at fault, or empty for the whole. */
    String form() {
      return form;
    }
  }

  private final String key;
  private final Message original;
  private final WrittenMessage written;
  private final Signature signature;
  private final Map<String, String> slots;
  private final Map<String, String> edits;

  MessageMerge(Analysis analysis, Tag locale, String key, Map<String, String> edits) {
    this.key = key;
    this.edits = new LinkedHashMap<>(edits);
    original = analysis.original(key).message();
    written = analysis.written(locale, key);
    signature = analysis.signature(key);
    slots = Forms.slots(original, written.message(), signature.ruleIn(locale));
  }

  /** Leaves out the forms that only the files have. */
  void forgetOtherForms() {
    slots.keySet().retainAll(edits.keySet());
  }

  /**
   * Drops the forms that a platform gives an ordinal because it knows only cardinals. Returns a
   * line for each whose words are thereby lost.
   */
  List<String> dropCardinalForms() {
    List<String> lost = new ArrayList<>();
    for (String form : formsOfNoPosition()) {
      String text = edits.remove(form);
      String other = Keys.join(Keys.parent(form), "other");
      if (!edits.getOrDefault(other, slots.getOrDefault(other, "")).equals(text)) {
        lost.add(Keys.join(key, form) + " is a form that no position takes in this language.");
      }
    }
    return lost;
  }

  private List<String> formsOfNoPosition() {
    return edits.keySet().stream()
        .filter(form -> signature.ordinal() && !slots.containsKey(form) && isCategory(form))
        .toList();
  }

  private static boolean isCategory(String form) {
    PluralForm named = PluralForm.ofKey(Keys.last(form));
    return named != null && CATEGORIES.contains(named);
  }

  /** Returns the new message, or none if it is the old one. */
  Optional<Message> message() throws Unfit {
    if (edits.isEmpty()) {
      return Optional.empty();
    }
    if (!written.strays().isEmpty()) {
      throw new Unfit(
          "",
          "has entries in the folder that do not suit it and would be lost: "
              + String.join(", ", written.strays())
              + ". Rename or delete them, and import again.");
    }
    if (!formsOfNoPosition().isEmpty()) {
      throw new Unfit(
          formsOfNoPosition().get(0),
          "is a form that no position takes in this language. Keep the keys of the export.");
    }
    Map<String, String> before = written.forms();
    Map<String, String> forms = new LinkedHashMap<>(slots);
    forms.putAll(edits);
    if (original instanceof Items) {
      requireWholeList(forms, before);
    } else {
      forms
          .entrySet()
          .removeIf(form -> form.getValue().isEmpty() && !before.containsKey(form.getKey()));
    }
    Message message = Forms.parse(forms, signature);
    if (message == null) {
      throw new Unfit(
          "",
          "has forms that do not suit it: "
              + String.join(", ", edits.keySet())
              + ". Keep the keys of the export.");
    }
    return Optional.of(message).filter(each -> !before.equals(Forms.of(each)));
  }

  private void requireWholeList(Map<String, String> items, Map<String, String> before)
      throws Unfit {
    Optional<String> gap =
        ListGaps.firstGap(
            items.keySet(),
            item ->
                before.containsKey(item)
                    || ListGaps.isFilledIn(
                        items.getOrDefault(item, ""), Forms.source(original, item)));
    if (gap.isPresent()) {
      throw new Unfit(gap.get(), "is empty. " + ListGaps.ADVICE);
    }
  }
}
