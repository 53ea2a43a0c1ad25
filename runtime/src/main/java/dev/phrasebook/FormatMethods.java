package dev.phrasebook;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The methods that a catalogue's formats name. Only generated code implements it. */
public interface FormatMethods {
  /**
   * Calls the method of a format.
   *
   * @param name what stands before the format's parentheses
   * @param value the argument to show
   * @param locale the locale that was asked for
   * @param option what stands in the parentheses, or nothing
   * @return the text, or null if the value is not of the method's type
   * @throws Exception whatever the method throws
   */
  @Nullable String show(String name, Object value, Locale locale, String option) throws Exception;
}
