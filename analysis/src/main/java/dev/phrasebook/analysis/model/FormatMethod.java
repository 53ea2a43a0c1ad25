package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.message.ValueFormat;
import dev.phrasebook.internal.rule.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The static method that a format names.
 *
 * @param owner its class's qualified name
 * @param name its own name
 * @param option its third argument, or nothing if it takes two
 */
public record FormatMethod(String owner, String name, String option) {
  /** Takes a format of the kind {@code METHOD}. */
  public static FormatMethod of(ValueFormat format) {
    String[] names = format.name().split("::", -1);
    return new FormatMethod(
        names.length == 1 ? IcuFormat.OWNER : names[0], names[names.length - 1], format.option());
  }

  /** The type of its first parameter, unless the method is unknown or cannot be called. */
  public Optional<String> valueType(JavaTypes types) {
    return types
        .valueTypes(this)
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .filter(type -> JavaType.of(type).classes().allMatch(types::exists));
  }

  /** Returns why it is no format, worded to follow the format's name; or nothing. */
  public String fault(JavaTypes types) {
    boolean icu = owner.equals(IcuFormat.OWNER);
    if (!types.exists(owner)) {
      return icu
          ? ", which needs the dependency dev.phrasebook:phrasebook-icu. Add it, and require its module if you have a module-info.java."
          : ", whose class is not known. Write the qualified name of one that the package can see.";
    }
    List<String> found = types.valueTypes(this).orElse(null);
    if (found == null) {
      return "";
    } else if (found.isEmpty()) {
      return ", but %s has no method public static String %s(value, Locale%s). Add it, or name another."
          .formatted(owner, name, option.isEmpty() ? "" : ", String");
    } else if (found.size() > 1) {
      return ", which is overloaded for "
          + String.join(" and ", found)
          + ". Give each its own name.";
    } else if (valueType(types).isEmpty()) {
      return ", which takes " + found.get(0) + ". Use a type that the package can see.";
    }
    return icu && name.equals("unit")
        ? types.constant(owner, "UNITS").map(this::unknownUnit).orElse("")
        : "";
  }

  private String unknownUnit(String units) {
    List<String> known = List.of(units.split(" ", -1));
    return Stream.of(option.split("-per-", 2))
        .filter(unit -> !known.contains(option) && !known.contains(unit))
        .findFirst()
        .map(unit -> ", but CLDR has no unit \"" + unit + "\"." + Spelling.suggestion(unit, known))
        .orElse("");
  }
}
