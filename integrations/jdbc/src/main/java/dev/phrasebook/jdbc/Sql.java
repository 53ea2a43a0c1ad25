package dev.phrasebook.jdbc;

import dev.phrasebook.StoreException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Statements with parameters, on one connection.
 *
 * @param cancelAfter how long a statement may run, or null if the connection limits that
 */
record Sql(Connection connection, Dialect dialect, @Nullable Duration cancelAfter) {
  /** What is done on a connection. */
  interface Work<T> {
    T run(Sql sql) throws SQLException;
  }

  /** What may fail in the database. */
  interface Call<T> {
    T run() throws SQLException;
  }

  /** Reads the present row of a result. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private interface Execution<T> {
    T run(PreparedStatement statement) throws SQLException;
  }

  int update(String text, Object... values) throws SQLException {
    return execute(text, values, PreparedStatement::executeUpdate);
  }

  <T> List<T> query(String text, Row<T> row, Object... values) throws SQLException {
    return execute(
        text,
        values,
        statement -> {
          try (ResultSet result = statement.executeQuery()) {
            List<T> rows = new ArrayList<>();
            while (result.next()) {
              rows.add(row.read(result));
            }
            return rows;
          }
        });
  }

  /** Runs work whose failure leaves the transaction usable. Only PostgreSQL needs help for that. */
  <T> T recoverably(Work<T> work) throws SQLException {
    if (dialect != Dialect.POSTGRESQL || connection.getAutoCommit()) {
      return work.run(this);
    }
    Savepoint start = connection.setSavepoint();
    T result;
    try {
      result = work.run(this);
    } catch (SQLException | RuntimeException e) {
      try {
        connection.rollback(start);
        connection.releaseSavepoint(start);
      } catch (SQLException lost) {
        e.addSuppressed(lost);
      }
      throw e;
    }
    connection.releaseSavepoint(start);
    return result;
  }

  /** Refuses a value that is too long for its column, which some databases would cut in silence. */
  static void requireFit(String what, String value, int width) {
    if (value.codePointCount(0, value.length()) > width) {
      throw new StoreException(
          "The "
              + what
              + " \""
              + value
              + "\" is longer than the "
              + width
              + " characters that the database holds.",
          null);
    }
  }

  /** PostgreSQL fails on U+0000, so it stands as U+FFFD where that loses nothing. */
  static String withoutNul(String value) {
    return value.replace('\0', '\uFFFD');
  }

  /** It sets no query timeout, since H2 would keep that for the whole session. */
  private <T> T execute(String text, Object[] values, Execution<T> execution) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      if (cancelAfter == null) {
        return execution.run(statement);
      }
      Alarm alarm = new Alarm(cancelAfter, () -> cancel(statement));
      try (alarm) {
        return execution.run(statement);
      } catch (SQLException e) {
        throw alarm.rang()
            ? new SQLTimeoutException(
                "A statement took more than " + cancelAfter.toMillis() + " ms.", e)
            : e;
      }
    }
  }

  private static void cancel(Statement statement) {
    try {
      statement.cancel();
    } catch (SQLException e) {
      // The server is out of reach, which the statement finds out by itself.
    }
  }
}
