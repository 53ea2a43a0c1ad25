package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.model.Findings;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.CountedForm;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import dev.phrasebook.internal.rule.Check;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a translation's tree to messages. The default locale decides each key's shape. */
final class Translation {
  private final Tag tag;
  private final DefaultLocale original;
  private final KeyStrings keys;
  private final Findings findings;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();

  private Translation(Tag tag, DefaultLocale original, KeyStrings keys, Findings findings) {
    this.tag = tag;
    this.original = original;
    this.keys = keys;
    this.findings = findings;
  }

  /** Returns the messages by key, without those of the wrong shape. */
  static Map<String, Definition> definitions(
      Tag tag, Entry.Group root, DefaultLocale original, KeyStrings keys, Findings findings) {
    Translation translation = new Translation(tag, original, keys, findings);
    root.children().forEach((name, child) -> translation.collect(keys.join("", name), child));
    return translation.definitions;
  }

  private void collect(String key, Entry entry) {
    if (entry instanceof Entry.Group group && collectBoth(key, group)) {
      return;
    }
    Signature signature = original.signature(key);
    Items list = list(key, entry);
    if (list != null
        && (signature == null
            ? !original.isNamespace(key)
            : signature.shape() == Signature.Shape.LIST)) {
      definitions.put(key, new Definition(list, entry));
    } else if (signature != null) {
      collectMessage(signature, entry);
    } else if (entry instanceof Entry.Group group
        && (original.isNamespace(key) || !isOwnPlural(group))) {
      group.children().forEach((name, child) -> collect(keys.join(key, name), child));
    } else if (original.isNamespace(key) && !(entry instanceof Entry.Reference)) {
      mismatch(key, entry, "a namespace", "Put the keys that " + original.tag() + " has below it.");
    } else {
      definitions.put(key, new Definition(Shapes.message(entry), entry));
    }
  }

  /**
   * Takes a mapping apart if its key is both a message and a namespace, here or in the original.
   */
  private boolean collectBoth(String key, Entry.Group group) {
    Entry own = group.children().get(Entry.Group.OWN);
    Signature signature = original.signature(key);
    if (own == null && (signature == null || !original.isNamespace(key))) {
      return false;
    }
    Entry.Group parts = group.only(name -> own == null && isPart(requireNonNull(signature), name));
    Entry message = own == null && !parts.children().isEmpty() ? parts : own;
    if (message != null) {
      Items list = list(key, message);
      if (list != null && (signature == null || signature.shape() == Signature.Shape.LIST)) {
        definitions.put(key, new Definition(list, message));
      } else if (signature != null) {
        collectMessage(signature, message);
      } else {
        definitions.put(key, new Definition(Shapes.message(message), message));
      }
    }
    group.keysBeside(message).forEach((name, child) -> collect(Keys.join(key, name), child));
    return true;
  }

  /** Whether a name below a message is one of its forms, cases or items, rather than a key. */
  private boolean isPart(Signature signature, String name) {
    String key = Keys.join(signature.key(), name);
    if (original.signature(key) != null || original.isNamespace(key)) {
      return false;
    }
    return switch (signature.shape()) {
      case LIST -> name.matches("\\d+");
      case SELECT ->
          signature.cases().contains(name)
              || Select.CATCH_ALLS.contains(name)
              || PluralForm.ofKey(name) != null;
      case PLURAL, TEXT -> signature.isCounted() && PluralForm.ofKey(name) != null;
    };
  }

  private @Nullable Items list(String key, Entry entry) {
    if (entry instanceof Entry.Group group) {
      Definition model = original.definitions().get(key);
      return TranslatedLists.numbered(key, group, model == null ? null : original.endOf(model));
    }
    return entry instanceof Entry.Sequence list ? TranslatedLists.of(key, list) : null;
  }

  /**
   * Whether a text is a form in a namespace, and shows a count that its own method does not take,
   * as Russian does for {@code one}. Only a lookup with a count can show it.
   */
  private boolean needsCount(Signature signature, Entry entry) {
    if (signature.isCounted()
        || signature.shape() != Signature.Shape.TEXT
        || !(entry instanceof Entry.Text text)
        || text.value().indexOf('%') < 0
        || PluralForm.ofKey(Keys.last(signature.key())) == null) {
      return false;
    }
    Signature other =
        original.signature(Keys.join(Keys.parent(signature.key()), PluralForm.OTHER.key()));
    Set<String> names = Template.parse(text.value()).names();
    return other != null && names.contains(Plural.COUNT) && other.names().containsAll(names);
  }

  /** Languages whose {@code other} serves only fractions often leave it out. */
  private boolean isOwnPlural(Entry.Group group) {
    return Shapes.isPlural(group, tag)
        || (Shapes.isTextOrForms(group) && group.children().containsKey(PluralForm.FEW.key()));
  }

  private void collectMessage(Signature signature, Entry entry) {
    String key = signature.key();
    boolean list = signature.shape() == Signature.Shape.LIST;
    if (needsCount(signature, entry)) {
      definitions.put(
          new CountedForm(key).storedName(), new Definition(Shapes.message(entry), entry));
    } else if (entry instanceof Entry.Reference || (!list && entry instanceof Entry.Text)) {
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
