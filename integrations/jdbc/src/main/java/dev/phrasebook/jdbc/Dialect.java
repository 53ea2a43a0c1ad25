package dev.phrasebook.jdbc;

import dev.phrasebook.StoreException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;

/** The databases that are served, and where their SQL differs. */
enum Dialect {
  POSTGRESQL("schema.sql"),
  H2("schema.sql"),
  MARIADB("schema-mariadb.sql"),
  MYSQL("schema-mysql.sql");

  private static final int MYSQL_DUPLICATE_KEY = 1062;

  private final String script;

  Dialect(String script) {
    this.script = script;
  }

  static Dialect of(Connection connection) throws SQLException {
    DatabaseMetaData database = connection.getMetaData();
    String name = database.getDatabaseProductName();
    return switch (name) {
      case "PostgreSQL" -> POSTGRESQL;
      case "H2" -> H2;
      // Either driver connects to either server.
      case "MariaDB", "MySQL" ->
          database.getDatabaseProductVersion().contains("MariaDB") ? MARIADB : MYSQL;
      default ->
          throw new StoreException(
              "JdbcStore works with PostgreSQL, MariaDB, MySQL and H2, but this database is "
                  + name
                  + ". Give it another data source, or implement Store and RecordStore.",
              null);
    };
  }

  /** The resource that makes whichever tables are missing. */
  String script() {
    return "dev/phrasebook/jdbc/" + script;
  }

  String limit(int rows) {
    return isMysqlFamily() ? " LIMIT " + rows : " FETCH FIRST " + rows + " ROWS ONLY";
  }

  boolean isDuplicateKey(SQLException e) {
    return isMysqlFamily()
        ? e.getErrorCode() == MYSQL_DUPLICATE_KEY
        : "23505".equals(e.getSQLState());
  }

  /** Whether a table is unknown, or closed to the account. */
  static boolean isMissingTable(SQLException e) {
    return String.valueOf(e.getSQLState()).startsWith("42");
  }

  /**
   * Whether the database gave up a transaction in favour of another, so that it can be run again.
   */
  static boolean isLostRace(SQLException e) {
    return "40001".equals(e.getSQLState()) || "40P01".equals(e.getSQLState());
  }

  private boolean isMysqlFamily() {
    return this == MARIADB || this == MYSQL;
  }
}
