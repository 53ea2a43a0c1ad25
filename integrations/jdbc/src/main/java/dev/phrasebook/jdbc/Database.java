package dev.phrasebook.jdbc;

import dev.phrasebook.StoreException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import javax.sql.DataSource;

/** Decides which connection work runs on, and turns failures into {@link StoreException}. */
final class Database {
  private static final int ATTEMPTS = 10;

  private interface Leased<T> {
    T run(Lease lease) throws SQLException;
  }

  private final DataSource source;
  private final JdbcSettings settings;
  private final Schema schema;
  private volatile boolean damaged;

  Database(DataSource source, JdbcSettings settings) {
    this.source = source;
    this.settings = settings;
    schema = new Schema(source, settings);
  }

  /** Whether the tables of the change log and the history exist. */
  boolean hasJournal() {
    return translated(() -> schema.hasJournal(settings.timeout()));
  }

  boolean isInMemory() {
    return schema.isInMemory();
  }

  /** Whether a call has found the store damaged since {@link #noteWhole}. */
  boolean wasDamaged() {
    return damaged;
  }

  void noteWhole() {
    damaged = false;
  }

  /** Reads on a connection of its own. */
  <T> T read(Sql.Work<T> work) {
    return translated(
        () -> leased(settings.timeout(), lease -> lease.read(settings.timeout(), work)));
  }

  /** Writes in a transaction of its own. */
  <T> T write(Sql.Work<T> work) {
    return translated(
        () -> leased(settings.timeout(), lease -> lease.write(settings.timeout(), work)));
  }

  /**
   * Reads in the caller's transaction if there is one, within the time that a request can spare.
   */
  <T> T readJoining(Sql.Work<T> work) {
    Duration limit = settings.readTimeout();
    return joining(limit, work, lease -> lease.read(limit, work));
  }

  /** Writes in the caller's transaction if there is one. Each statement must be safe on its own. */
  <T> T writeJoining(Sql.Work<T> work) {
    Duration limit = settings.timeout();
    return joining(limit, work, lease -> lease.write(limit, work));
  }

  private <T> T joining(Duration limit, Sql.Work<T> work, Leased<T> otherwise) {
    return translated(
        () -> {
          Optional<Connection> current = SpringTransactions.current(source);
          return current.isPresent()
              ? borrowed(current.get(), limit, work)
              : leased(limit, otherwise);
        });
  }

  private <T> T borrowed(Connection connection, Duration limit, Sql.Work<T> work)
      throws SQLException {
    // A lazy proxy may have no real connection yet.
    Dialect dialect = Connections.interruptedAfter(limit, () -> Dialect.of(connection));
    Sql sql = new Sql(connection, dialect, limit);
    try {
      T result = sql.recoverably(work);
      schema.noteUse(connection);
      return result;
    } catch (SQLException e) {
      if (!Dialect.isMissingTable(e)) {
        throw e;
      }
      // Only this takes a second connection: making tables would commit the caller's work.
      schema.forget();
      schema.ensure(limit);
      return sql.recoverably(work);
    }
  }

  private <T> T leased(Duration limit, Leased<T> work) throws SQLException {
    schema.ensure(limit);
    for (int attempt = 1; ; attempt++) {
      try (Lease lease = new Lease(source, limit)) {
        return work.run(lease);
      } catch (SQLException e) {
        if (Dialect.isMissingTable(e) && attempt == 1) {
          schema.forget();
          schema.ensure(limit); // Its failure names the remedy.
        } else if (!Dialect.isLostRace(e) || attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private <T> T translated(Sql.Call<T> call) {
    try {
      return call.run();
    } catch (DamageException e) {
      damaged = true;
      throw new StoreException(String.valueOf(e.getMessage()), e);
    } catch (SQLException e) {
      schema.forget(); // The database that comes back may be a new one.
      throw new StoreException("The database failed: " + e.getMessage(), e);
    }
  }
}
