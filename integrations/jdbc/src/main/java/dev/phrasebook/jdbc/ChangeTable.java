package dev.phrasebook.jdbc;

import dev.phrasebook.Wording;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of the latest edits. Each entry links the token that it replaced to its own, so a writer
 * that leaves no entry breaks the chain, and cannot go unnoticed.
 */
final class ChangeTable {
  static final int KEPT = 1000;

  private record Change(String previous, String token, Wording present) {}

  private ChangeTable() {}

  /**
   * The number for an entry that follows no other. It is the time and not 1, since the table may be
   * empty only because a restore is about to fill it, and would fail on a number that is taken.
   */
  static long firstNumber(Instant time) {
    return ChronoUnit.MICROS.between(Instant.EPOCH, time);
  }

  /** The caller holds the writers' lock. */
  static void add(Sql sql, String previous, String token, Wording wording) throws SQLException {
    long latest =
        sql.query("SELECT MAX(change_number) FROM phrasebook_changes", row -> row.getLong(1))
            .get(0);
    long number = latest == 0 ? firstNumber(Instant.now()) : latest + 1;
    sql.update(
        "INSERT INTO phrasebook_changes (change_number, previous_token, token, locale, message_key) VALUES (?, ?, ?, ?, ?)",
        number,
        previous,
        token,
        wording.locale(),
        wording.key());
    sql.update("DELETE FROM phrasebook_changes WHERE change_number <= ?", number - KEPT);
  }

  /** Whether a token was logged in tables whose very first edit came after this time. */
  static boolean beganAfter(Sql sql, Instant time, String token) throws SQLException {
    return !sql.query(
            "SELECT 1 FROM phrasebook_changes a, phrasebook_changes z WHERE a.previous_token = ? AND a.change_number > ? AND z.token = ?",
            row -> true,
            Revision.UNEDITED,
            firstNumber(time),
            token)
        .isEmpty();
  }

  /** Returns the present wordings of the keys on the chain between two tokens, if it is whole. */
  static Optional<Collection<Wording>> between(Sql sql, String from, String to)
      throws SQLException {
    if (from.equals(to)) {
      return Optional.of(List.of());
    }
    List<Change> changes =
        sql.query(
            """
            SELECT c.previous_token, c.token, c.locale, c.message_key, o.content
            FROM phrasebook_changes c
            LEFT JOIN phrasebook_overrides o ON o.locale = c.locale AND o.message_key = c.message_key
            WHERE c.change_number >= (SELECT MIN(change_number) FROM phrasebook_changes WHERE previous_token = ?)
            ORDER BY c.change_number
            """,
            row ->
                new Change(
                    row.getString(1),
                    row.getString(2),
                    wording(row.getString(3), row.getString(4), row.getString(5))),
            from);
    Set<Wording> changed = new LinkedHashSet<>();
    String reached = from;
    for (Change change : changes) {
      if (!change.previous().equals(reached)) {
        break;
      }
      changed.add(change.present());
      reached = change.token();
      if (reached.equals(to)) {
        return Optional.of(List.copyOf(changed));
      }
    }
    return Optional.empty();
  }

  /** What cannot be decoded counts as deleted, since a full load skips it too. */
  private static Wording wording(String locale, String key, @Nullable String content) {
    return Optional.ofNullable(content)
        .flatMap(stored -> Wording.tryDecode(locale, key, stored))
        .orElseGet(() -> new Wording(locale, key, Map.of()));
  }
}
