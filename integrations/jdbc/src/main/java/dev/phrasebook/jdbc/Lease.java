package dev.phrasebook.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.sql.DataSource;

/** A connection of the store's own. Closing it undoes each setting, since not every pool does. */
final class Lease implements AutoCloseable {
  private interface Undo {
    void run() throws SQLException;
  }

  private final Connection connection;
  private final Deque<Undo> undos = new ArrayDeque<>();

  Lease(DataSource source, Duration limit) throws SQLException {
    connection = Connections.open(SpringTransactions.outside(source), limit);
    undos.push(connection::close);
  }

  /** Runs queries that need not see the same state. */
  <T> T read(Duration limit, Sql.Work<T> work) throws SQLException {
    Dialect dialect = Dialect.of(connection);
    limitSilence(limit);
    // Cancelling would wait for a server that may be silent, but H2 has no network timeout.
    Sql sql = new Sql(connection, dialect, dialect == Dialect.H2 ? limit : null);
    return connection.getAutoCommit() ? work.run(sql) : commit(sql, work);
  }

  /** Runs a transaction in which a writer that has waited for a lock sees the other's result. */
  <T> T write(Duration limit, Sql.Work<T> work) throws SQLException {
    Dialect dialect = Dialect.of(connection);
    limitSilence(limit.multipliedBy(2)); // Cancelling comes first, as it spares the connection.
    boolean autoCommit = connection.getAutoCommit();
    int isolation = connection.getTransactionIsolation();
    if (isolation != Connection.TRANSACTION_READ_COMMITTED) {
      if (!autoCommit) {
        connection.commit(); // The pool's own test query may have begun a transaction.
      }
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      undos.push(() -> connection.setTransactionIsolation(isolation));
    }
    if (autoCommit) {
      connection.setAutoCommit(false);
      undos.push(() -> connection.setAutoCommit(true));
    }
    return commit(new Sql(connection, dialect, limit), work);
  }

  private <T> T commit(Sql sql, Sql.Work<T> work) throws SQLException {
    undos.push(connection::rollback);
    T result = work.run(sql);
    connection.commit();
    undos.pop();
    return result;
  }

  private void limitSilence(Duration limit) throws SQLException {
    try {
      int before = connection.getNetworkTimeout();
      connection.setNetworkTimeout(Runnable::run, (int) limit.toMillis());
      undos.push(() -> connection.setNetworkTimeout(Runnable::run, before));
    } catch (SQLFeatureNotSupportedException e) {
      // Then the driver's own settings apply.
    }
  }

  @Override
  public void close() throws SQLException {
    SQLException failure = null;
    for (Undo undo : undos) {
      try {
        undo.run();
      } catch (SQLException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
