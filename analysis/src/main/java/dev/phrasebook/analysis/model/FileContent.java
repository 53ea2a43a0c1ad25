package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.Tag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What reading found in one file.
 *
 * @param source its text
 * @param locales the locales that it has texts for
 * @param bundleLocale the locale that its name has among the names of the other files, if any
 * @param inDoubt whether the default locale's keys decided what its top keys are
 * @param likelyLocale whether its one top key is a locale unless the default locale has that key
 */
public record FileContent(
    Source source,
    Set<Tag> locales,
    @Nullable Tag bundleLocale,
    boolean inDoubt,
    boolean likelyLocale) {}
