package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.Flag;
import dev.phrasebook.internal.locale.LocaleSettings;
import java.util.List;
import java.util.Map;

/**
 * What {@code locale.yml} says.
 *
 * @param locales its part for the runtime
 * @param policy its part for the checks
 * @param formats the formats by parameter name, and under {@code *} the one for all others
 * @param findings what is wrong with the file itself, which it cannot silence
 */
public record Settings(
    LocaleSettings locales,
    Policy policy,
    Map<String, DeclaredFormat> formats,
    List<Finding> findings) {
  /** Whether the JVM's locale is the current one where nothing else gives one. */
  public boolean jvmLocale() {
    return locales.flags().contains(Flag.JVM_LOCALE);
  }

  /** Whether the catalogue's resource bundle gives every text as a pattern. */
  public boolean alwaysUseMessageFormat() {
    return locales.flags().contains(Flag.ALWAYS_USE_MESSAGE_FORMAT);
  }
}
