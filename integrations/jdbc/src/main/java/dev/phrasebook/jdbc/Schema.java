package dev.phrasebook.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Knows which tables exist, and makes them at the first use of a database. It never makes them
 * again: that would break a restore, or pass a lost store off as an empty one.
 */
final class Schema {
  private static final int ATTEMPTS = 3;

  private enum Found {
    MISSING,
    /** The tables of version 1: no change log and no history. */
    BASIC,
    ALL
  }

  private record State(String database, Found tables, boolean creatable, Dialect dialect) {}

  private final DataSource source;
  private final JdbcSettings settings;
  private final AtomicBoolean warned = new AtomicBoolean();

  /** The databases whose first use is over. A data source that routes has several. */
  private final Set<String> used = ConcurrentHashMap.newKeySet();

  private volatile @Nullable Found known;

  Schema(DataSource source, JdbcSettings settings) {
    this.source = source;
    this.settings = settings;
  }

  /**
   * Makes sure of the tables, on a connection of its own. It looks first, since an account may have
   * them and no right to make any.
   */
  void ensure(Duration limit) throws SQLException {
    if (known == null) {
      refresh(limit);
    }
  }

  /** Whether the change log and the history exist. While they do not, each call looks again. */
  boolean hasJournal(Duration limit) throws SQLException {
    return known == Found.ALL || refresh(limit) == Found.ALL;
  }

  private Found refresh(Duration limit) throws SQLException {
    State state = complete(look(limit));
    used.add(state.database());
    known = state.tables();
    return state.tables();
  }

  /** Whether a database that has been used is H2 in this process's memory. */
  boolean isInMemory() {
    return used.stream().anyMatch(database -> database.startsWith("jdbc:h2:mem:"));
  }

  void forget() {
    known = null;
  }

  /** Notes that work has found its tables on a connection that {@link #ensure} did not see. */
  void noteUse(Connection connection) throws SQLException {
    if (used.isEmpty()) {
      used.add(database(connection));
    }
  }

  private State complete(State found) throws SQLException {
    State state = found;
    SQLException refusal = null;
    // Instances that start at the same moment can trip each other up.
    for (int i = 0; state.creatable() && i < ATTEMPTS; i++) {
      try (Lease lease = new Lease(source, settings.timeout())) {
        lease.write(settings.timeout(), Schema::create);
      } catch (SQLException e) {
        refusal = e;
      }
      state = look(settings.timeout());
    }
    if (state.tables() == Found.MISSING && settings.createSchema() && !state.creatable()) {
      throw DamageException.unlessRestoring(
          "Phrasebook's tables are missing, or closed to this account",
          "restore a backup, or run "
              + state.dialect().script()
              + " from the phrasebook-jdbc jar and let this account read and write its tables");
    }
    String remedy =
        (refusal == null
                ? ""
                : ", and cannot be made ("
                    + String.valueOf(refusal.getMessage()).replaceAll("\\s+", " ")
                    + ")")
            + ". Run "
            + state.dialect().script()
            + " from the phrasebook-jdbc jar, and let this account read and write its tables.";
    if (state.tables() == Found.MISSING) {
      throw new DamageException("Phrasebook's tables are missing" + remedy, refusal);
    }
    if (state.tables() == Found.BASIC && !warned.getAndSet(true)) {
      System.getLogger("dev.phrasebook")
          .log(
              System.Logger.Level.WARNING,
              "The tables phrasebook_changes and phrasebook_history are missing"
                  + remedy
                  + " Until then edits have no history, and each makes every instance read all overrides.");
    }
    return state;
  }

  private State look(Duration limit) throws SQLException {
    try (Lease lease = new Lease(source, limit)) {
      return lease.read(limit, this::look);
    }
  }

  private State look(Sql sql) throws SQLException {
    String database = database(sql.connection());
    boolean isNew = settings.createSchema() && !used.contains(database) && Tables.awaitScript(sql);
    if (!isNew) {
      used.add(database);
    }
    return new State(
        database, tables(sql), isNew && !Tables.isPgRestoreConnected(sql), sql.dialect());
  }

  private static String database(Connection connection) throws SQLException {
    return connection.getMetaData().getURL()
        + " "
        + connection.getCatalog()
        + " "
        + connection.getSchema();
  }

  private static Found tables(Sql sql) throws SQLException {
    if (!Tables.exist(sql, Tables.BASIC)) {
      return Found.MISSING;
    }
    return Tables.exist(sql, Tables.JOURNAL) ? Found.ALL : Found.BASIC;
  }

  private static boolean create(Sql sql) throws SQLException {
    try (InputStream script =
        requireNonNull(Schema.class.getResourceAsStream("/" + sql.dialect().script()))) {
      for (String statement : new String(script.readAllBytes(), UTF_8).split(";", -1)) {
        if (!statement.isBlank()) {
          sql.update(statement);
        }
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
