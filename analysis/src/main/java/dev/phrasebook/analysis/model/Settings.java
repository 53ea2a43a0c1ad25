package dev.phrasebook.analysis.model;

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
    List<Finding> findings) {}
