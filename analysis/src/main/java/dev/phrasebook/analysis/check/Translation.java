package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.rule.Check;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a translation's tree in the shapes that the default locale has decided. */
final class Translation {
  private final Tag tag;
  private final DefaultLocale original;
  private final Findings findings;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();

  private Translation(Tag tag, DefaultLocale original, Findings findings) {
    this.tag = tag;
    this.original = original;
    this.findings = findings;
  }

  /** Returns the messages by key, without those of the wrong shape. */
  static Map<String, Definition> definitions(
      Tag tag, Entry.Group root, DefaultLocale original, Findings findings) {
    Translation translation = new Translation(tag, original, findings);
    root.children().forEach(translation::collect);
    return translation.definitions;
  }

  private void collect(String key, Entry entry) {
    Signature signature = original.signature(key);
    if (signature != null) {
      collectMessage(signature, entry);
    } else if (entry instanceof Entry.Group group
        && (original.isNamespace(key) || !isOwnPlural(group))) {
      group.children().forEach((name, child) -> collect(Keys.join(key, name), child));
    } else if (original.isNamespace(key) && !(entry instanceof Entry.Reference)) {
      mismatch(key, entry, "a namespace", "Put the keys that " + original.tag() + " has below it.");
    } else {
      definitions.put(key, new Definition(Shapes.message(entry), entry));
    }
  }

  /** Languages whose {@code other} serves only fractions often leave it out. */
  private boolean isOwnPlural(Entry.Group group) {
    return Shapes.isPlural(group, tag)
        || (Shapes.isTextOrForms(group) && group.children().containsKey(PluralForm.FEW.key()));
  }

  private void collectMessage(Signature signature, Entry entry) {
    String key = signature.key();
    boolean list = signature.shape() == Signature.Shape.LIST;
    if (entry instanceof Entry.Reference
        || (list ? entry instanceof Entry.Sequence : entry instanceof Entry.Text)) {
      definitions.put(key, new Definition(Shapes.message(entry), entry));
    } else if (list) {
      mismatch(key, entry, "a list", "Write a list.");
    } else if (entry instanceof Entry.Group group && hasCases(signature, group)) {
      definitions.put(
          key, new Definition(Shapes.select(signature.parameters().get(0).name(), group), entry));
    } else if (entry instanceof Entry.Group group && hasForms(signature, group)) {
      definitions.put(key, new Definition(Shapes.plural(group), entry));
      group.children().entrySet().stream()
          .filter(child -> !Shapes.isForm(child))
          .forEach(child -> collect(Keys.join(key, child.getKey()), child.getValue()));
    } else if (signature.shape() == Signature.Shape.SELECT) {
      mismatch(
          key,
          entry,
          "a select",
          "Write text, or the cases "
              + String.join(", ", signature.cases())
              + ", each a text or a plural.");
    } else {
      mismatch(
          key,
          entry,
          signature.shape() == Signature.Shape.PLURAL ? "a plural" : "text",
          "Write text, or plural forms such as one and other.");
    }
  }

  private static boolean hasCases(Signature signature, Entry.Group group) {
    return signature.namesCases(group.children().keySet())
        && group.children().values().stream().allMatch(Shapes::isTextOrForms);
  }

  /** Beside a plural's forms, other children are keys that only this translation has. */
  private static boolean hasForms(Signature signature, Entry.Group group) {
    return signature.shape() == Signature.Shape.PLURAL
        ? group.children().entrySet().stream().anyMatch(Shapes::isForm)
        : Shapes.isTextOrForms(group);
  }

  private void mismatch(String key, Entry entry, String expected, String remedy) {
    findings.entry(
        Check.SHAPE_MISMATCH,
        tag,
        key,
        entry.origin().keyPlace(),
        "is "
            + Shapes.describe(entry)
            + ", but in "
            + original.tag()
            + " it is "
            + expected
            + ". "
            + remedy);
  }
}
