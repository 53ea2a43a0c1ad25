package dev.phrasebook.cli.edit;

import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.analysis.write.Value;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Items;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to put one message into a locale.
 *
 * @param key the message's key
 * @param values what differs from the tree, by its path. Other children stay.
 * @param dropped the paths of the forms that the locale has, and the message has not
 * @param obstacle why the message cannot be written without harm, or null
 */
record Placement(
    String key, Map<String, Value> values, Set<String> dropped, @Nullable String obstacle) {
  static Placement of(
      Analysis analysis,
      TargetFiles targets,
      Set<String> sharedKeys,
      Tag locale,
      String key,
      Message message) {
    for (String above : Keys.lineage(Keys.parent(key)).toList()) {
      Entry entry = analysis.entry(locale, above);
      if (!sharedKeys.contains(above)
          && (entry instanceof Entry.Text || entry instanceof Entry.Sequence)) {
        return refused("it would replace the text of " + locale + "." + above);
      }
    }
    Map<String, Value> values = new LinkedHashMap<>();
    List<Value> items = new ArrayList<>();
    for (Map.Entry<String, String> form : Forms.of(message).entrySet()) {
      String path = Keys.join(key, form.getKey());
      String text = form.getValue();
      String leaf = message instanceof Items ? key : path;
      if (analysis.entry(locale, leaf) instanceof Entry.Group group
          && !(sharedKeys.contains(leaf)
              && group.children().keySet().stream()
                  .noneMatch(name -> isFormOnlyHere(analysis, leaf, name)))
          && !(message instanceof Items && isNumbered(group))) {
        return refused(
            "it would replace "
                + String.join(", ", group.children().keySet())
                + " under "
                + locale
                + "."
                + leaf);
      }
      Entry.Text own = analysis.entry(locale, path) instanceof Entry.Text found ? found : null;
      Entry.Text model =
          own != null && !own.value().isEmpty()
              ? own
              : analysis.entry(analysis.defaultLocale(), path) instanceof Entry.Text found
                  ? found
                  : null;
      boolean same = own != null && own.value().equals(text);
      boolean json = targets.isJson(key, leaf);
      Value value = own != null && same ? Scalars.of(own) : Scalars.like(model, text, json);
      if (message instanceof Items) {
        items.add(text.isEmpty() ? Value.Plain.ABSENT : value);
      } else if (!same) {
        if (value instanceof Value.StringScalar
            && model != null
            && Scalars.of(model) instanceof Value.Plain setting
            && key.startsWith("number.")) {
          return refused(
              "it is a setting such as " + setting.source() + ", and \"" + text + "\" is text");
        }
        values.put(path, value);
      }
    }
    if (message instanceof Items) {
      values.put(key, new Value.Items(items));
    }
    return new Placement(key, values, dropped(analysis, locale, key, message), null);
  }

  private static Set<String> dropped(Analysis analysis, Tag locale, String key, Message message) {
    Set<String> kept = message.texts().keySet();
    return analysis.written(locale, key).forms().keySet().stream()
        .filter(form -> !form.isEmpty() && !(message instanceof Items))
        .filter(form -> kept.stream().noneMatch(each -> LeafKey.isWithin(each, form)))
        .map(form -> Keys.join(key, form))
        .collect(toSet());
  }

  /** Changes the leaves of a folder to what they should be once this is written. */
  void applyTo(Map<LeafKey, Value> leaves, Tag locale, Set<String> sharedKeys) {
    dropped.forEach(path -> leaves.remove(new LeafKey(locale, path)));
    values.forEach(
        (path, value) -> {
          Keys.lineage(path)
              .filter(above -> above.equals(key) || !sharedKeys.contains(above))
              .forEach(above -> leaves.remove(new LeafKey(locale, above)));
          if (value instanceof Value.Items list) { // It may have been a numbered mapping.
            for (int i = 0; i <= list.items().size(); i++) {
              leaves.remove(new LeafKey(locale, path + "." + i));
            }
          }
          leaves.put(new LeafKey(locale, path), asRead(value));
        });
  }

  private static boolean isFormOnlyHere(Analysis analysis, String key, String name) {
    return PluralForm.ofKey(name) != null
        && !(analysis.entry(analysis.defaultLocale(), key) instanceof Entry.Text
            && analysis.entry(analysis.defaultLocale(), Keys.join(key, name)) != null);
  }

  private static boolean isNumbered(Entry.Group group) {
    return group.children().keySet().stream().allMatch(name -> name.matches("\\d+"));
  }

  private static Value asRead(Value value) {
    return value instanceof Value.Items list
        ? new Value.Items(list.items().stream().map(Placement::asRead).toList())
        : value.equals(Value.Plain.ABSENT) ? new Value.StringScalar("") : value;
  }

  private static Placement refused(String obstacle) {
    return new Placement("", Map.of(), Set.of(), obstacle);
  }
}
