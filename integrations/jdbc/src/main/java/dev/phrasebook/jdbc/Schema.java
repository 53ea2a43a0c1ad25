package dev.phrasebook.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Knows which tables exist, and makes the missing ones where it may. */
final class Schema {
  private static final Duration RECHECK = Duration.ofMinutes(5);
  private static final int ATTEMPTS = 3;

  private enum Tables {
    MISSING,
    /** The tables of version 1: no change log and no history. */
    BASIC,
    ALL
  }

  private record State(Tables tables, Dialect dialect, long seenAt) {}

  private final DataSource source;
  private final Settings settings;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile @Nullable State known;

  Schema(DataSource source, Settings settings) {
    this.source = source;
    this.settings = settings;
  }

  /**
   * Makes sure of the tables, on a connection of its own. It looks first, since an account may have
   * them and no right to make any.
   *
   * @return whether the change log and the history are among them
   */
  boolean ensure(Duration limit) throws SQLException {
    State state = known;
    if (state == null
        || (state.tables() == Tables.BASIC
            && System.nanoTime() - state.seenAt() > RECHECK.toNanos())) {
      state = complete(look(limit));
      known = state;
    }
    return state.tables() == Tables.ALL;
  }

  void forget() {
    known = null;
  }

  private State complete(State found) throws SQLException {
    State state = found;
    SQLException refusal = null;
    // Instances that start at the same moment can trip each other up.
    for (int i = 0; settings.createSchema() && state.tables() != Tables.ALL && i < ATTEMPTS; i++) {
      try (Lease lease = new Lease(source, settings.timeout())) {
        lease.write(settings.timeout(), Schema::create);
      } catch (SQLException e) {
        refusal = e;
      }
      state = look(settings.timeout());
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
    if (state.tables() == Tables.MISSING) {
      throw new StoreException("Phrasebook's tables are missing" + remedy, refusal);
    }
    if (state.tables() == Tables.BASIC && !warned.getAndSet(true)) {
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
      return lease.read(limit, sql -> new State(tables(sql), sql.dialect(), System.nanoTime()));
    }
  }

  private static Tables tables(Sql sql) throws SQLException {
    if (!finds(sql, "phrasebook_overrides", "phrasebook_records")) {
      return Tables.MISSING;
    }
    return finds(sql, "phrasebook_changes", "phrasebook_history") ? Tables.ALL : Tables.BASIC;
  }

  /** Whether two tables can be read, and the revision has its row. */
  private static boolean finds(Sql sql, String one, String other) throws SQLException {
    String query =
        "SELECT r.id FROM phrasebook_revision r LEFT JOIN "
            + one
            + " a ON 1 = 0 LEFT JOIN "
            + other
            + " b ON 1 = 0";
    try {
      return !sql.recoverably(probe -> probe.query(query, row -> row.getInt(1))).isEmpty();
    } catch (SQLException e) {
      if (Dialect.isMissingTable(e)) {
        return false;
      }
      throw e;
    }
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
