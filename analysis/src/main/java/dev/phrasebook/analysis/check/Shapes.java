package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Inference;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Link;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Converts entries to messages and signatures. */
final class Shapes {
  private Shapes() {}

  /** Whether a mapping looks like a plural, judged without the default locale. */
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

  /** Returns the signature that a message has unless something else is declared for it. */
  static Signature signature(String key, Definition definition) {
    Message message = definition.message();
    return Inference.signature(key, message, inOrder(message, definition.entry()));
  }

  /**
   * File order, but a plural's {@code other} first: it is the form most sure to name everything.
   */
  private static List<Template> inOrder(Message message, Entry entry) {
    if (!(entry instanceof Entry.Group group)) {
      return List.copyOf(message.texts().values());
    }
    List<Template> texts = new ArrayList<>();
    if (message instanceof Select select) {
      select
          .cases()
          .forEach(
              (name, each) ->
                  texts.addAll(inOrder(each, requireNonNull(group.children().get(name)))));
    } else {
      Stream.concat(Stream.of(PluralForm.OTHER.key()), group.children().keySet().stream())
          .map(message.texts()::get)
          .filter(Objects::nonNull)
          .forEach(texts::add);
    }
    return texts;
  }

  static String describe(Entry entry) {
    return entry instanceof Entry.Group
        ? "a mapping"
        : entry instanceof Entry.Sequence ? "a list" : "text";
  }
}
