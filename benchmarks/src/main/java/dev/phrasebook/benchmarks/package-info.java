/**
 * Measures Phrasebook beside its peers. {@code docs/reference/performance.md} describes the method.
 */
@dev.phrasebook.Translations
@NullMarked
package dev.phrasebook.benchmarks;

import org.jspecify.annotations.NullMarked;
