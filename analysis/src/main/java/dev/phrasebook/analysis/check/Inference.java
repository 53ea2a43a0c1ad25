package dev.phrasebook.analysis.check;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.analysis.model.Definition;
import dev.phrasebook.analysis.model.Entry;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Parameter;
import dev.phrasebook.internal.message.Placeholder;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Select;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Sprintf;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a signature from a message's own placeholders. */
final class Inference {
  private Inference() {}

  static Signature signature(String key, Definition definition) {
    Message message = definition.message();
    Map<String, String> types = new LinkedHashMap<>();
    if (message instanceof Select select) {
      types.put(select.selector(), Parameter.SELECTOR);
    }
    if (isCounted(message)) {
      types.putIfAbsent(Plural.COUNT, Parameter.LONG);
    }
    Set<String> fixed = Set.copyOf(types.keySet());
    for (Template text : inOrder(message, definition.entry())) {
      for (Placeholder placeholder : text.placeholders()) {
        if (!fixed.contains(placeholder.name())) {
          types.merge(placeholder.name(), type(placeholder.format()), Inference::suitingBoth);
        }
      }
    }
    List<Parameter> parameters = new ArrayList<>();
    types.forEach((name, type) -> parameters.add(new Parameter(name, type)));
    return new Signature(
        key,
        Shapes.shape(message),
        parameters,
        message instanceof Select select ? select.declared() : List.of());
  }

  private static boolean isCounted(Message message) {
    return message instanceof Plural
        || message.names().contains(Plural.COUNT)
        || (message instanceof Select select
            && select.cases().values().stream().anyMatch(Inference::isCounted));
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

  private static String type(@Nullable Sprintf format) {
    if (format == null || !format.needsNumber()) {
      return Parameter.OBJECT;
    }
    return format.needsWholeNumber() ? Parameter.LONG : Parameter.NUMBER;
  }

  private static String suitingBoth(String first, String second) {
    return first.equals(Parameter.OBJECT) || second.equals(Parameter.NUMBER) ? second : first;
  }
}
