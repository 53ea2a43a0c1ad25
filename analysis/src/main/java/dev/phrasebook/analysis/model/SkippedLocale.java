package dev.phrasebook.analysis.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A translation that an earlier analysis has read and checked, and that the next may skip.
 *
 * @param files its files, each with the {@linkplain FileContent#bundleLocale locale of its name} or
 *     an empty text. A file whose name has come to mean another locale is read after all.
 * @param keys the keys of its messages that passed the checks, in their order
 */
public record SkippedLocale(Map<Path, String> files, List<String> keys) {}
