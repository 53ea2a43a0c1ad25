package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes messages of entries. */
final class Shapes {
  private Shapes() {}

  /** Whether a mapping is a plural where no other locale says what it is. */
  static boolean isPlural(Entry.Group group, Tag locale) {
    Map<String, Entry> children = group.children();
    if (!children.entrySet().stream().allMatch(Shapes::isForm)) {
      return false;
    }
    return (children.containsKey(PluralForm.OTHER.key())
            && (children.size() > 1 || PluralRule.of(locale).categories().size() == 1))
        || plural(group).names().contains(Plural.COUNT);
  }

  static boolean isForm(Map.Entry<String, Entry> child) {
    return PluralForm.ofKey(child.getKey()) != null && child.getValue() instanceof Entry.Text;
  }

  /** Makes a plural of those children that are forms. */
  static Plural plural(Entry.Group group) {
    Map<PluralForm, Template> forms = new EnumMap<>(PluralForm.class);
    group
        .children()
        .forEach(
            (name, child) -> {
              PluralForm form = PluralForm.ofKey(name);
              if (form != null && child instanceof Entry.Text text) {
                forms.put(form, Template.parse(text.value()));
              }
            });
    return new Plural(forms, -1);
  }

  /** Makes a message of any entry, taking a mapping for a plural. */
  static Message message(Entry entry) {
    if (entry instanceof Entry.Text text) {
      return Template.parse(text.value());
    }
    if (entry instanceof Entry.Reference reference) {
      return new Link(reference.target());
    }
    if (entry instanceof Entry.Sequence list) {
      return new Items(list.items().stream().map(item -> Template.parse(item.value())).toList());
    }
    return plural((Entry.Group) entry);
  }

  /** Makes a select of a mapping whose children are texts and plurals. */
  static Select select(String selector, Entry.Group group) {
    Map<String, Message> cases = new LinkedHashMap<>();
    group.children().forEach((name, child) -> cases.put(name, message(child)));
    return new Select(selector, List.copyOf(cases.keySet()), cases);
  }

  static boolean isTextOrForms(Entry entry) {
    return entry instanceof Entry.Text
        || (entry instanceof Entry.Group group
            && group.children().entrySet().stream().allMatch(Shapes::isForm));
  }

  static Signature.Shape shape(Message message) {
    if (message instanceof Plural) {
      return Signature.Shape.PLURAL;
    }
    return message instanceof Select
        ? Signature.Shape.SELECT
        : message instanceof Items ? Signature.Shape.LIST : Signature.Shape.TEXT;
  }

  static String describe(Entry entry) {
    return entry instanceof Entry.Group
        ? "a mapping"
        : entry instanceof Entry.Sequence ? "a list" : "text";
  }
}
