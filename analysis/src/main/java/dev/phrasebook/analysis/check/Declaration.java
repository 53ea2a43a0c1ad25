package dev.phrasebook.analysis.check;

import dev.phrasebook.analysis.model.DeclaredFormat;
import dev.phrasebook.analysis.model.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the comments above a key declare.
 *
 * @param arguments the names of {@code @args} in order, each with its type or an empty one
 * @param selector the name after {@code @select}, or null
 * @param selectorType the enum that follows that name, or null for a generated one
 * @param formats the formats of {@code @format}, by name
 * @param ordinal whether there is an {@code @ordinal}
 * @param positions the names of {@code @positions}, in order
 * @param place the first declaration
 */
record Declaration(
    Map<String, String> arguments,
    @Nullable String selector,
    @Nullable String selectorType,
    Map<String, DeclaredFormat> formats,
    boolean ordinal,
    List<String> positions,
    Place place) {}
