package dev.phrasebook.internal.message;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out a signature from a message's shape and placeholders. */
public final class Inference {
  private Inference() {}

  /**
   * Returns the signature of a message in a file.
   *
   * @param texts the message's texts, in the order that its parameters are to follow
   */
  public static Signature signature(String key, Message message, List<Template> texts) {
    return infer(key, message, texts, Inference::type);
  }

  /**
   * Returns the signature that an override must fit where its key has no generated method. Only
   * lookups reach such a key. Their arguments are untyped, so each may be given a number's format.
   *
   * @param compiled the locale's message in the files, if it has one. Lookups supply what that
   *     uses.
   */
  public static Signature forLookups(
      String key, Map<String, String> forms, @Nullable Message compiled) {
    boolean list = forms.containsKey("0") && !forms.containsKey("other");
    Signature shapeOnly =
        new Signature(
            key, list ? Signature.Shape.LIST : Signature.Shape.TEXT, List.of(), List.of());
    Message message = Forms.parse(forms, shapeOnly);
    if (message == null) {
      return shapeOnly;
    }
    Collection<Template> texts = requireNonNullElse(compiled, message).texts().values();
    return infer(key, message, texts, placeholder -> Parameter.NUMBER);
  }

  private static Signature infer(
      String key,
      Message message,
      Collection<Template> texts,
      Function<Placeholder, String> typeOf) {
    Map<String, String> types = new LinkedHashMap<>();
    if (message instanceof Select select) {
      types.put(select.selector(), Parameter.SELECTOR);
    }
    if (!message.plurals().isEmpty()
        || texts.stream().anyMatch(text -> text.names().contains(Plural.COUNT))) {
      types.putIfAbsent(Plural.COUNT, Parameter.LONG);
    }
    Set<String> fixed = Set.copyOf(types.keySet());
    for (Template text : texts) {
      for (Placeholder placeholder : text.placeholders()) {
        if (!fixed.contains(placeholder.name())) {
          types.merge(placeholder.name(), typeOf.apply(placeholder), Inference::suitingBoth);
        }
      }
    }
    List<Parameter> parameters = new ArrayList<>();
    types.forEach((name, type) -> parameters.add(new Parameter(name, type)));
    return new Signature(
        key,
        shape(message),
        parameters,
        message instanceof Select select ? select.declared() : List.of());
  }

  private static Signature.Shape shape(Message message) {
    if (message instanceof Plural) {
      return Signature.Shape.PLURAL;
    }
    return message instanceof Select
        ? Signature.Shape.SELECT
        : message instanceof Items ? Signature.Shape.LIST : Signature.Shape.TEXT;
  }

  private static String type(Placeholder placeholder) {
    Sprintf format = placeholder.format();
    if (format == null || !format.needsNumber()) {
      return Parameter.OBJECT;
    }
    return format.needsWholeNumber() ? Parameter.LONG : Parameter.NUMBER;
  }

  private static String suitingBoth(String first, String second) {
    return first.equals(Parameter.OBJECT) || second.equals(Parameter.NUMBER) ? second : first;
  }
}
