package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.Tag;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What reading found in one file.
 *
 * @param source its text
 * @param locales the locales that it has texts for
 * @param bundleLocale the locale that a name such as {@code messages_de.yml} gives it, if any
 * @param inDoubt whether its top keys could be locales or namespaces, so that the default locale's
 *     keys decided
 * @param likelyLocale whether its one top key is a locale unless the default locale has that key
 */
public record FileContent(
    Source source,
    Set<Tag> locales,
    @Nullable Tag bundleLocale,
    boolean inDoubt,
    boolean likelyLocale) {}
