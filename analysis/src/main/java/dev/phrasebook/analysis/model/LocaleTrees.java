package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.Map;
import java.util.Set;

/**
 * All that the files say, merged.
 *
 * @param settings the settings, with the locales that have texts
 * @param roots the tree of each locale that has texts
 * @param incomplete the locales of which a file could not be read, so that absence proves nothing
 */
public record LocaleTrees(
    LocaleSettings settings, Map<Tag, Entry.Group> roots, Set<Tag> incomplete) {}
