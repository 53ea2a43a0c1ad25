package dev.phrasebook.analysis.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The methods of {@code phrasebook-icu}, which formats name without their class. */
public enum IcuFormat {
  RELATIVE("java.time.Duration", "", "a time from now, like \"3 days ago\" or \"in 2 hours\""),
  DURATION("java.time.Duration", "", "a length of time, like \"1 hour, 5 minutes\""),
  UNIT("java.lang.Number", "kilometer", "a number with its unit, like \"12.5 km\""),
  COMPACT("java.lang.Number", "", "a shortened number, like \"2.5M\""),
  SKELETON("java.time.temporal.TemporalAccessor", "MMMMd", "a date or a time"),
  EITHER("java.util.Collection", "", "a choice, like \"A, B, or C\"");

  /** The class that has the methods. */
  public static final String OWNER = "dev.phrasebook.icu.IcuFormats";

  private final String type;
  private final String sampleOption;
  private final String description;

  IcuFormat(String type, String sampleOption, String description) {
    this.type = type;
    this.sampleOption = sampleOption;
    this.description = description;
  }

  /** Returns the format with a short name. */
  public static Optional<IcuFormat> named(String name) {
    return Stream.of(values()).filter(each -> each.shortName().equals(name)).findFirst();
  }

  String shortName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The type of the values that it shows. */
  public String type() {
    return type;
  }

  /** What follows "is" in a note for translators. */
  public String description() {
    return description;
  }

  /** Returns what is wrong with an option as far as no compiler is needed, or nothing. */
  String fault(String option) {
    if (sampleOption.isEmpty() != option.isEmpty()) {
      return option.isEmpty()
          ? ". Say what to show, as in " + shortName() + "(" + sampleOption + ")."
          : ". Write " + shortName() + " alone.";
    }
    String strange = option.replaceAll("[GyYuUrQqMLlwWdDFgEecabBhHKkjJCmsSAzZOvVXx]", "");
    return this == SKELETON && !strange.isEmpty()
        ? ", but CLDR has no field "
            + strange
            + ". Write just the fields' letters: skeleton(MMMMd)."
        : "";
  }
}
