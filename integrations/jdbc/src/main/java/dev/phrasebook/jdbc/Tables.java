package dev.phrasebook.jdbc;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.List;

/** Finds out what state the store's tables are in, and changes nothing. */
final class Tables {
  static final String REVISION = "phrasebook_revision";
  static final String OVERRIDES = "phrasebook_overrides";
  static final String RECORDS = "phrasebook_records";
  static final String CHANGES = "phrasebook_changes";
  static final String HISTORY = "phrasebook_history";

  /** The tables of version 1, without which nothing works. */
  static final List<String> BASIC = List.of(REVISION, OVERRIDES, RECORDS);

  static final List<String> JOURNAL = List.of(CHANGES, HISTORY);

  /** In the order in which the scripts make them. */
  private static final List<String> ALL = List.of(REVISION, OVERRIDES, RECORDS, CHANGES, HISTORY);

  private Tables() {}

  /** Whether all of these tables exist, and are open to the account. */
  static boolean exist(Sql sql, List<String> tables) throws SQLException {
    String query = "SELECT 1 FROM " + String.join(", ", tables) + " WHERE 1 = 0";
    try {
      sql.recoverably(probe -> probe.query(query, row -> true));
      return true;
    } catch (SQLException e) {
      if (Dialect.isMissingTable(e)) {
        return false;
      }
      throw e;
    }
  }

  /**
   * Whether the script has work left that is its own: the database is empty, of version 1, or as an
   * unfinished run of the script leaves it. Any other gap may be one that a restore is about to
   * fill, and then the restore would fail on what the script made.
   */
  static boolean awaitScript(Sql sql) throws SQLException {
    int made = 0;
    // Backwards, so that another instance's run of the script cannot look like a gap.
    for (int i = ALL.size() - 1; i >= 0; i--) {
      if (exist(sql, List.of(ALL.get(i)))) {
        made = Math.max(made, i + 1);
      } else if (made > 0) {
        return false;
      }
    }
    if (made == 0) {
      return true;
    }
    boolean usable = made >= BASIC.size() && hasRows(sql, REVISION);
    if (usable && made == ALL.size()) {
      return false;
    }
    for (String table : ALL.subList(usable ? BASIC.size() : 1, made)) {
      if (hasRows(sql, table)) {
        return false;
      }
    }
    return withoutKey(sql, ALL).isEmpty();
  }

  /** Between dropping the tables and making them, only its connection gives a restore away. */
  static boolean isPgRestoreConnected(Sql sql) throws SQLException {
    return sql.dialect() == Dialect.POSTGRESQL
        && exist(sql, List.of("pg_stat_activity"))
        && hasRows(
            sql,
            "pg_stat_activity WHERE datname = current_database() AND application_name = 'pg_restore'");
  }

  /** A restore of PostgreSQL drops a table's key first, and adds it after the last row. */
  static void requireKeys(Sql sql, List<String> tables) throws SQLException {
    List<String> keyless = withoutKey(sql, tables);
    if (!keyless.isEmpty()) {
      throw DamageException.unlessRestoring(
          "The primary key of " + String.join(" and ", keyless) + " is missing",
          "add it as in " + sql.dialect().script() + " from the phrasebook-jdbc jar");
    }
  }

  private static List<String> withoutKey(Sql sql, List<String> tables) throws SQLException {
    if (sql.dialect() != Dialect.POSTGRESQL) {
      return List.of();
    }
    return sql.query(
        "SELECT relname FROM pg_class c WHERE relkind = 'r' AND c.oid IN ("
            + tables.stream().map(table -> "to_regclass('" + table + "')").collect(joining(", "))
            + ") AND NOT EXISTS (SELECT 1 FROM pg_index WHERE indrelid = c.oid AND indisunique) ORDER BY relname",
        row -> row.getString(1));
  }

  private static boolean hasRows(Sql sql, String from) throws SQLException {
    return !sql.query("SELECT 1 FROM " + from + sql.dialect().limit(1), row -> true).isEmpty();
  }
}
