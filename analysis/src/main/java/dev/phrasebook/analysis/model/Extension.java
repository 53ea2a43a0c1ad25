package dev.phrasebook.analysis.model;

import dev.phrasebook.internal.locale.LocaleSettings;
import dev.phrasebook.internal.locale.Tag;
import java.util.Map;

/**
 * What some folders add to a library's catalogue.
 *
 * @param settings their own settings, with the library's default locale
 * @param messages for each of their locales, their usable messages by key
 */
public record Extension(
    Library library, LocaleSettings settings, Map<Tag, Map<String, Definition>> messages) {}
