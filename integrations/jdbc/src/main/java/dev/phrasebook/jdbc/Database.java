package dev.phrasebook.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** Runs transactions, and makes the tables before the first. */
final class Database {
  private static final int TIMEOUT_SECONDS = 5;

  private final DataSource source;
  private volatile boolean hasTables;

  /** What one transaction does. */
  interface Work<T> {
    T run(Transaction sql) throws SQLException;
  }

  Database(DataSource source) {
    this.source = source;
  }

  <T> T transaction(Work<T> work) {
    try {
      if (!hasTables) {
        ensureTables();
      }
      return run(work);
    } catch (SQLException e) {
      hasTables = false; // The database that comes back may be a new one.
      throw new StoreException("The database failed: " + e.getMessage(), e);
    }
  }

  /** It looks first, since an account may have the tables and no right to make any. */
  private void ensureTables() throws SQLException {
    if (!findsTables()) {
      try {
        run(
            sql -> {
              for (String statement : schema().split(";", -1)) {
                if (!statement.isBlank()) {
                  sql.update(statement);
                }
              }
              return true;
            });
      } catch (SQLException e) {
        if (!findsTables()) { // Else another instance made them at the same moment.
          throw e;
        }
      }
    }
    hasTables = true;
  }

  private boolean findsTables() throws SQLException {
    try {
      return !run(sql ->
              sql.query(
                  "SELECT r.id FROM phrasebook_revision r LEFT JOIN phrasebook_overrides o ON 1 = 0 LEFT JOIN phrasebook_records c ON 1 = 0"))
          .isEmpty();
    } catch (SQLException e) {
      if (String.valueOf(e.getSQLState()).startsWith("42")) { // The class of unknown names.
        return false;
      }
      throw e;
    }
  }

  private static String schema() {
    try (InputStream in = requireNonNull(Database.class.getResourceAsStream("schema.sql"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <T> T run(Work<T> work) throws SQLException {
    try (Connection connection = source.getConnection()) {
      try {
        // A statement's own timeout needs a server that still answers.
        connection.setNetworkTimeout(Runnable::run, 2000 * TIMEOUT_SECONDS);
      } catch (SQLFeatureNotSupportedException e) {
        // Then the driver's own settings apply.
      }
      boolean autoCommit = connection.getAutoCommit();
      connection.setAutoCommit(false);
      try {
        T result = work.run(new Transaction(connection));
        connection.commit();
        connection.setAutoCommit(autoCommit);
        return result;
      } catch (SQLException | RuntimeException e) {
        try {
          connection.rollback();
          connection.setAutoCommit(autoCommit);
        } catch (SQLException lost) {
          e.addSuppressed(lost);
        }
        throw e;
      }
    }
  }

  /** Statements with parameters. */
  record Transaction(Connection connection) {
    int update(String sql, String... values) throws SQLException {
      try (PreparedStatement statement = connection.prepareStatement(sql)) {
        return bind(statement, values).executeUpdate();
      }
    }

    List<List<String>> query(String sql, String... values) throws SQLException {
      try (PreparedStatement statement = connection.prepareStatement(sql);
          ResultSet result = bind(statement, values).executeQuery()) {
        List<List<String>> rows = new ArrayList<>();
        int columns = result.getMetaData().getColumnCount();
        while (result.next()) {
          List<String> row = new ArrayList<>();
          for (int column = 1; column <= columns; column++) {
            row.add(result.getString(column));
          }
          rows.add(row);
        }
        return rows;
      }
    }

    private static PreparedStatement bind(PreparedStatement statement, String... values)
        throws SQLException {
      statement.setQueryTimeout(TIMEOUT_SECONDS);
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      return statement;
    }
  }
}
