package dev.phrasebook.jdbc;

import dev.phrasebook.Wording;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a poll reads. The token alone would not do, because a restore can refill the overrides while
 * the token stays. MariaDB's does so in the order of the key, so the last key shows how far it is.
 *
 * @param last the greatest key of the overrides, or null if there are none
 * @param readAt takes no part in equality
 */
record Revision(String token, @Nullable Key last, Instant readAt) {
  /** The token of tables that have had no edit yet. */
  static final String UNEDITED = "";

  /** The primary key of an override. */
  record Key(String locale, String key) {
    private boolean exists(Sql sql) throws SQLException {
      String query = "SELECT 1 FROM phrasebook_overrides" + OverrideTable.KEY;
      return !sql.query(query, row -> true, locale, key).isEmpty();
    }
  }

  /** Fails unless the tables are in a state to be read and edited. */
  static Revision read(Sql sql) throws SQLException {
    Tables.requireKeys(sql, List.of(Tables.OVERRIDES, Tables.CHANGES, Tables.HISTORY));
    List<Revision> rows =
        sql.query(
            "SELECT r.token, o.locale, o.message_key FROM phrasebook_revision r LEFT JOIN (SELECT locale, message_key FROM phrasebook_overrides ORDER BY locale DESC, message_key DESC"
                + sql.dialect().limit(1)
                + ") o ON 1 = 1",
            row ->
                new Revision(
                    row.getString(1),
                    row.getString(2) == null ? null : new Key(row.getString(2), row.getString(3)),
                    Instant.now()));
    if (rows.size() != 1) {
      throw DamageException.unlessRestoring(
          "The table phrasebook_revision has " + rows.size() + " rows in place of one",
          "run: DELETE FROM phrasebook_revision; INSERT INTO phrasebook_revision VALUES (1, 'mended')");
    }
    return rows.get(0);
  }

  /** Returns how overrides of an earlier revision have gone without an edit, if any have. */
  Optional<DamageException> lossSince(@Nullable Revision earlier, Sql sql) throws SQLException {
    if (earlier == null || earlier.last == null || earlier.last.equals(last)) {
      return Optional.empty();
    }
    if (token.equals(earlier.token) && !earlier.last.exists(sql)) {
      return Optional.of(
          DamageException.loss("The table phrasebook_overrides has lost rows without an edit"));
    }
    return last == null && token.equals(UNEDITED)
        ? Optional.of(DamageException.madeAnew())
        : Optional.empty();
  }

  /** Whether these edits account for the step from an earlier revision's last key to this one's. */
  boolean followsFrom(Revision earlier, Collection<Wording> edits) {
    return Objects.equals(last, earlier.last)
        || edits.stream()
            .map(edit -> new Key(edit.locale(), edit.key()))
            .anyMatch(key -> key.equals(last) || key.equals(earlier.last));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Revision that
        && token.equals(that.token)
        && Objects.equals(last, that.last);
  }

  @Override
  public int hashCode() {
    return Objects.hash(token, last);
  }
}
