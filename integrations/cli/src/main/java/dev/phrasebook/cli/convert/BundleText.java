package dev.phrasebook.cli.convert;

import java.util.List;

/**
 * One entry of a {@code .properties} file.
 *
 * @param source its lines as they were written, with the comments above them
 */
record BundleText(String key, String text, String place, List<String> comments, String source) {}
