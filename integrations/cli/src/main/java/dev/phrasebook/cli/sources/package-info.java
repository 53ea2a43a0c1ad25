/**
 * Follows a renamed key through an application's code and templates. Java is parsed but not
 * compiled, so what its declarations do not settle is listed and left alone.
 */
@NullMarked
package dev.phrasebook.cli.sources;

import org.jspecify.annotations.NullMarked;
