/** Connects the generated class to Spring: its MessageSource, Bean Validation and backends. */
@NullMarked
package dev.phrasebook.spring;

import org.jspecify.annotations.NullMarked;
