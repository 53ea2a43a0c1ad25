package dev.phrasebook;

import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.Plural;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Names for classes, attributes and enum constants, and messages for validation errors, under the
 * keys that Rails uses. {@code LineItem} is {@code line_item}, below {@code activerecord} or {@code
 * activemodel}. A class without a text takes its superclass's, and at last its own name in words.
 */
public final class Models {
  private static final List<String> ROOTS = List.of("activerecord.", "activemodel.");

  private final Translator translator;

  Models(Translator translator) {
    this.translator = translator;
  }

  /** Returns {@code activerecord.models.line_item}, in the singular. */
  public String name(Class<?> type) {
    return name(type, 1);
  }

  /** Returns {@code activerecord.models.line_item}, in the form for a count. */
  public String name(Class<?> type, long count) {
    return label(keys(type, "models.*"), count, type.getSimpleName());
  }

  /**
   * Returns {@code activerecord.attributes.line_item.unit_price}, else {@code
   * attributes.unit_price}.
   */
  public String attribute(Class<?> type, String attribute) {
    String name = snakeCase(attribute);
    List<String> keys = keys(type, "attributes.*." + name);
    keys.add("attributes." + name);
    return label(keys, 1, Keys.last(attribute));
  }

  /** Returns {@code enums.order_status.in_transit}, else the constant's name in words. */
  public String label(Enum<?> constant) {
    List<String> keys = new ArrayList<>();
    for (String type : names(constant.getDeclaringClass())) {
      keys.add("enums." + type + "." + snakeCase(constant.name()));
      keys.add("enums." + type + "." + constant.name());
    }
    return label(keys, 1, constant.name());
  }

  private String label(List<String> keys, long count, String identifier) {
    Lookup lookup = first(keys);
    if (lookup.isMessage()) {
      return lookup.with(Plural.COUNT, count).text();
    }
    String words = snakeCase(identifier).replaceFirst("_id$", "").replace('_', ' ').strip();
    return words.isEmpty()
        ? ""
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /**
   * Returns the message for an error such as {@code too_short}. It is looked for under the model's
   * attribute, the model, the same for each superclass, and then the general keys. The text may use
   * {@code %{model}} and {@code %{attribute}} beside the arguments.
   */
  public String error(Class<?> type, String attribute, String error, Map<String, ?> args) {
    String underAttribute = "attributes." + snakeCase(attribute) + "." + error;
    List<String> keys = keys(type, "errors.models.*." + underAttribute, "errors.models.*." + error);
    for (String root : ROOTS) {
      keys.add(root + "errors.messages." + error);
    }
    keys.add("errors." + underAttribute);
    keys.add("errors.messages." + error);
    return first(keys)
        .with("model", name(type))
        .with("attribute", attribute(type, attribute))
        .with(args)
        .text();
  }

  /** Returns the attribute's name and its {@link #error}, joined by {@code errors.format}. */
  public String fullError(Class<?> type, String attribute, String error, Map<String, ?> args) {
    String name = attribute(type, attribute);
    String message = error(type, attribute, error, args);
    Lookup format = translator.lookup("errors.format");
    return format.isMessage()
        ? format.with("attribute", name).with("message", message).text()
        : name + " " + message;
  }

  private Lookup first(List<String> keys) {
    Lookup lookup = translator.lookup(keys.get(0));
    for (String key : keys.subList(1, keys.size())) {
      lookup = lookup.orKey(key);
    }
    return lookup;
  }

  /** Puts the class, and then each superclass, in the place of the patterns' asterisk. */
  private static List<String> keys(Class<?> type, String... patterns) {
    List<String> keys = new ArrayList<>();
    for (Class<?> each = type;
        each != null && (each == type || each != Object.class);
        each = each.getSuperclass()) {
      for (String name : names(each)) {
        for (String pattern : patterns) {
          for (String root : ROOTS) {
            keys.add(root + pattern.replace("*", name));
          }
        }
      }
    }
    return keys;
  }

  /** A nested class goes by {@code order/status}, as in Rails, and then by {@code status}. */
  private static List<String> names(Class<?> type) {
    String name = snakeCase(type.getSimpleName());
    Class<?> outer = type.getDeclaringClass();
    return outer == null ? List.of(name) : List.of(names(outer).get(0) + "/" + name, name);
  }

  private static String snakeCase(String name) {
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toLowerCase(Locale.ROOT);
  }
}
