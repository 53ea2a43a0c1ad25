package dev.phrasebook.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Gets connections within a time limit, for which JDBC has no setting but the pool's own. */
final class Connections {
  /** Pools that give every thread the same. A subclass or a wrapper may route by thread. */
  private static final Set<String> PLAIN_POOLS =
      Set.of(
          "com.zaxxer.hikari.HikariDataSource",
          "org.apache.commons.dbcp2.BasicDataSource",
          "org.apache.tomcat.jdbc.pool.DataSource");

  private Connections() {}

  static Connection open(DataSource source, Duration limit) throws SQLException {
    return PLAIN_POOLS.contains(source.getClass().getName())
        ? openInBackground(source, limit)
        : openOnThisThread(source, limit);
  }

  /** This limit also holds while the pool waits for a socket, which no interrupt ends. */
  private static Connection openInBackground(DataSource source, Duration limit)
      throws SQLException {
    CompletableFuture<Connection> wanted = new CompletableFuture<>();
    Alarm.BACKGROUND.execute(
        () -> {
          try {
            Connection connection = source.getConnection();
            if (!wanted.complete(connection)) {
              connection.close();
            }
          } catch (SQLException | RuntimeException | Error e) {
            wanted.completeExceptionally(e);
          }
        });
    try {
      return wanted.orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof SQLException cause) {
        throw cause;
      }
      throw e.getCause() instanceof TimeoutException
          ? timeout(limit, null)
          : new SQLException(e.getCause());
    }
  }

  private static Connection openOnThisThread(DataSource source, Duration limit)
      throws SQLException {
    return interruptedAfter(
        limit,
        () -> {
          Connection connection = source.getConnection();
          try {
            connection.getMetaData(); // A lazy proxy goes to its pool only at this point.
            return connection;
          } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
          }
        });
  }

  /** Makes a call that may wait for a pool. */
  static <T> T interruptedAfter(Duration limit, Sql.Call<T> call) throws SQLException {
    Alarm alarm = new Alarm(limit, Thread.currentThread()::interrupt);
    try (alarm) {
      return call.run();
    } catch (SQLException e) {
      throw alarm.rang() ? timeout(limit, e) : e;
    } finally {
      if (alarm.rang()) {
        Thread.interrupted(); // The interrupt was ours, and the caller must not see it.
      }
    }
  }

  private static SQLException timeout(Duration limit, @Nullable SQLException cause) {
    return new SQLTimeoutException(
        "No connection was available within " + limit.toMillis() + " ms.", cause);
  }
}
