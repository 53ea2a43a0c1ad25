package dev.phrasebook.internal.message;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.PluralRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A message as people edit it: texts by the name of their form, which is the empty name for plain
 * text, {@code one}, {@code female}, {@code female.one}, or the index of a list's item.
 */
public final class Forms {
  private static final Set<PluralForm> EXACT =
      EnumSet.of(PluralForm.EXACTLY_ZERO, PluralForm.EXACTLY_ONE, PluralForm.ZERO);

  private Forms() {}

  /** Returns the message that texts make for a signature, or null if they have another shape. */
  public static @Nullable Message parse(Map<String, String> forms, Signature signature) {
    if (signature.shape() == Signature.Shape.LIST) {
      List<Template> items = new ArrayList<>();
      for (String item; (item = forms.get(Integer.toString(items.size()))) != null; ) {
        items.add(Template.parse(item));
      }
      return items.isEmpty() || items.size() < forms.size() ? null : new Items(items);
    }
    if (forms.isEmpty() || forms.containsKey("")) {
      return textOrPlural(forms);
    }
    Map<String, Map<String, String>> byCase = new LinkedHashMap<>();
    forms.forEach(
        (form, text) -> {
          String[] parts = Arrays.copyOf(form.split("\\.", 2), 2);
          byCase
              .computeIfAbsent(parts[0], name -> new HashMap<>())
              .put(requireNonNullElse(parts[1], ""), text);
        });
    if (!signature.namesCases(byCase.keySet())) {
      return textOrPlural(forms);
    }
    Map<String, Message> cases = new LinkedHashMap<>();
    for (Map.Entry<String, Map<String, String>> each : byCase.entrySet()) {
      Message message = textOrPlural(each.getValue());
      if (message == null) {
        return null;
      }
      cases.put(each.getKey(), message);
    }
    return new Select(signature.parameters().get(0).name(), signature.cases(), cases);
  }

  private static @Nullable Message textOrPlural(Map<String, String> forms) {
    Map<PluralForm, Template> plural = new EnumMap<>(PluralForm.class);
    for (Map.Entry<String, String> each : forms.entrySet()) {
      PluralForm form = PluralForm.ofKey(each.getKey());
      if (form == null) {
        return forms.size() == 1 && each.getKey().isEmpty()
            ? Template.parse(each.getValue())
            : null;
      }
      plural.put(form, Template.parse(each.getValue()));
    }
    return plural.isEmpty() ? null : new Plural(plural, -1);
  }

  /** Returns a message's texts as they were written. */
  public static Map<String, String> of(Message message) {
    Map<String, String> forms = new LinkedHashMap<>();
    message.texts().forEach((form, text) -> forms.put(form, text.source()));
    return forms;
  }

  /**
   * Returns the forms that a translator has to fill in, each with the text that it has so far or an
   * empty one.
   *
   * @param own the translation, if there is one
   * @param rule the plural rule of its language
   */
  public static Map<String, String> slots(
      Message original, @Nullable Message own, PluralRule rule) {
    Map<String, String> slots = new LinkedHashMap<>();
    Map<String, String> texts = own == null ? Map.of() : of(own);
    if (original instanceof Select select && !(own instanceof Plural)) {
      Map<String, Message> ownCases = own instanceof Select other ? other.cases() : Map.of();
      Map<String, Message> cases = new LinkedHashMap<>(select.cases());
      ownCases.forEach(cases::putIfAbsent);
      cases.forEach(
          (name, each) ->
              slots(each, own instanceof Template ? own : ownCases.get(name), rule)
                  .forEach((form, text) -> slots.put(Keys.join(name, form), text)));
    } else if (original instanceof Plural || own instanceof Plural) {
      for (PluralForm form : PluralForm.values()) {
        boolean exact =
            EXACT.contains(form) && original instanceof Plural plural && plural.get(form) != null;
        if (exact || rule.categories().contains(form) || texts.containsKey(form.key())) {
          slots.put(form.key(), texts.getOrDefault(form.key(), texts.getOrDefault("", "")));
        }
      }
    } else {
      original.texts().keySet().forEach(form -> slots.put(form, ""));
      slots.putAll(texts);
    }
    return slots;
  }

  /** Returns the text of the original that a form of a translation stands for. */
  public static String source(Message original, String form) {
    Map<String, String> texts = of(original);
    String name = original instanceof Select ? form.split("\\.", 2)[0] : "";
    for (String candidate : List.of(form, name, Keys.join(name, "other"), "other", "neutral")) {
      if (texts.containsKey(candidate)) {
        return texts.get(candidate);
      }
    }
    return original instanceof Items
        ? ""
        : texts.values().stream().reduce("", (earlier, last) -> last);
  }
}
