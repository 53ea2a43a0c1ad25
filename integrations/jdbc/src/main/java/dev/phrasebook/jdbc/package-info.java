/**
 * Overrides and translated content of records in a SQL database. Uses JDBC, the runtime's public
 * API and, where the application has them, Spring's transactions.
 */
@NullMarked
package dev.phrasebook.jdbc;

import org.jspecify.annotations.NullMarked;
