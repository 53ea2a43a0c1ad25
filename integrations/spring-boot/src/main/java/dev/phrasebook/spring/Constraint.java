package dev.phrasebook.spring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** What a broken constraint offers to a message, by name. It needs no Bean Validation to load. */
record Constraint(Map<String, Object> attributes) {
  static final String COUNT = "count";

  /** Takes the values as a validator shows them: an array by its items, and null as nothing. */
  static Constraint of(Map<String, ?> attributes, @Nullable Object validatedValue) {
    Map<String, Object> shown = new HashMap<>();
    shown.put("validatedValue", shown(validatedValue));
    attributes.forEach((name, value) -> shown.put(name, shown(value)));
    return new Constraint(shown);
  }

  private static Object shown(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    return value.getClass().isArray() ? Arrays.toString(ObjectUtils.toObjectArray(value)) : value;
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** The limit, by which a plural picks its form. An upper one that was left out is no limit. */
  @Nullable Object limit() {
    return Stream.of("value", "max", "min")
        .map(attributes::get)
        .filter(value -> value != null && !value.equals(Integer.MAX_VALUE))
        .findFirst()
        .orElse(null);
  }
}
