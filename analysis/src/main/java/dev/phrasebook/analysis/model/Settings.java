package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.LocaleSettings;
import java.util.List;

/**
 * What {@code locale.yml} says.
 *
 * @param locales its part for the runtime
 * @param policy its part for the checks
 * @param findings what is wrong with the file itself, which it cannot silence
 */
public record Settings(LocaleSettings locales, Policy policy, List<Finding> findings) {}
