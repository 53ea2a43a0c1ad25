package dev.phrasebook.jdbc;

import dev.phrasebook.Edit;
import dev.phrasebook.Wording;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The latest edits of each key. */
final class HistoryTable {
  private static final int KEPT = 20;

  private HistoryTable() {}

  /** The caller holds the writers' lock. */
  static void add(Sql sql, Wording before, Wording after, String author) throws SQLException {
    Sql.requireFit("author", author, 200);
    String locale = after.locale();
    String key = after.key();
    List<Long> earlier =
        sql.query(
            "SELECT edit_number FROM phrasebook_history"
                + OverrideTable.KEY
                + " ORDER BY edit_number DESC",
            row -> row.getLong(1),
            locale,
            key);
    long number = earlier.isEmpty() ? ChangeTable.firstNumber(Instant.now()) : earlier.get(0) + 1;
    sql.update(
        "INSERT INTO phrasebook_history (locale, message_key, edit_number, epoch_millis, author, content_before, content_after) VALUES (?, ?, ?, ?, ?, ?, ?)",
        locale,
        key,
        number,
        System.currentTimeMillis(),
        Sql.withoutNul(author),
        before.encode(),
        after.encode());
    if (earlier.size() >= KEPT) {
      sql.update(
          "DELETE FROM phrasebook_history" + OverrideTable.KEY + " AND edit_number <= ?",
          locale,
          key,
          earlier.get(KEPT - 1));
    }
  }

  /** Returns a key's edits, newest first, without those in the format of a later release. */
  static List<Edit> of(Sql sql, String locale, String key) throws SQLException {
    return sql
        .query(
            "SELECT epoch_millis, author, content_before, content_after FROM phrasebook_history"
                + OverrideTable.KEY
                + " ORDER BY edit_number DESC",
            row -> edit(locale, key, row),
            Sql.withoutNul(locale),
            Sql.withoutNul(key))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Edit> edit(String locale, String key, ResultSet row) throws SQLException {
    Instant time = Instant.ofEpochMilli(row.getLong(1));
    String author = row.getString(2);
    Optional<Wording> before = Wording.tryDecode(locale, key, row.getString(3));
    Optional<Wording> after = Wording.tryDecode(locale, key, row.getString(4));
    return before.flatMap(
        from -> after.map(to -> new Edit(time, author, from.forms(), to.forms())));
  }
}
