/** Writes YAML, and changes locale files in place so that all else in them stays as it was. */
@NullMarked
package dev.phrasebook.cli.yaml;

import org.jspecify.annotations.NullMarked;
