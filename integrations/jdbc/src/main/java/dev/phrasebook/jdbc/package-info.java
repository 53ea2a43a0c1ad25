/**
 * Overrides and translated content of records in a SQL database. Uses only JDBC and the runtime's
 * public API.
 */
@NullMarked
package dev.phrasebook.jdbc;

import org.jspecify.annotations.NullMarked;
