package dev.phrasebook.jdbc;

import dev.phrasebook.Edit;
import dev.phrasebook.Wording;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The overrides, and the token that each edit replaces. */
final class OverrideTable {
  /** Selects one key, here and in the history. */
  static final String KEY = " WHERE locale = ? AND message_key = ?";

  private static final int PAGE = 2000;

  private record Stored(String locale, String key, String content) {}

  private final Database database;

  /** The latest revision that had lost no rows, or that was loaded as it is. */
  private volatile @Nullable Revision accepted;

  OverrideTable(Database database) {
    this.database = database;
  }

  Revision revision() {
    return database.read(
        sql -> {
          Revision now = Revision.read(sql);
          if (now.lossSince(accepted, sql).isEmpty()) {
            accepted = now;
          }
          return now;
        });
  }

  /**
   * Each page is one range of the primary key, and the connection goes back between pages. An edit
   * in between changes the revision, so the next poll finds it.
   */
  List<Wording> load() {
    Revision start = database.read(Revision::read);
    List<Wording> all = new ArrayList<>();
    Revision.Key reached = null;
    List<Stored> page = page("");
    while (!page.isEmpty()) {
      page.forEach(
          row -> Wording.tryDecode(row.locale(), row.key(), row.content()).ifPresent(all::add));
      Stored last = page.get(page.size() - 1);
      reached = new Revision.Key(last.locale(), last.key());
      page = page(" WHERE locale = ? AND message_key > ?", last.locale(), last.key());
      if (page.isEmpty()) {
        page = page(" WHERE locale > ?", last.locale());
      }
    }
    confirmLoad(start, reached);
    return all;
  }

  /** A restore may have begun between two pages. */
  private void confirmLoad(Revision start, Revision.@Nullable Key reached) {
    accepted =
        database.read(
            sql -> {
              Revision end = Revision.read(sql);
              if (end.token().equals(start.token()) && !Objects.equals(reached, start.last())) {
                throw DamageException.unlessRestoring(
                    "The table phrasebook_overrides changed without an edit while it was read",
                    "read it again");
              }
              return end;
            });
    database.noteWhole();
  }

  private List<Stored> page(String range, Object... values) {
    return database.read(
        sql ->
            sql.query(
                "SELECT locale, message_key, content FROM phrasebook_overrides"
                    + range
                    + " ORDER BY locale, message_key"
                    + sql.dialect().limit(PAGE),
                row -> new Stored(row.getString(1), row.getString(2), row.getString(3)),
                values));
  }

  /** Fails where a load would replace what the caller has with the remains of a lost store. */
  Optional<Collection<Wording>> changesSince(Revision known) {
    boolean hasJournal = database.hasJournal();
    return database.read(
        sql -> {
          Revision now = Revision.read(sql);
          refuseLoss(sql, known, now);
          Optional<Collection<Wording>> changes =
              hasJournal ? logged(sql, known, now) : Optional.empty();
          return changes.filter(edits -> !database.wasDamaged() && now.followsFrom(known, edits));
        });
  }

  /** A log that cannot be read is a gap, as the overrides are whole without it. */
  private static Optional<Collection<Wording>> logged(Sql sql, Revision known, Revision now)
      throws SQLException {
    try {
      return sql.recoverably(
          log -> {
            Optional<Collection<Wording>> changes =
                ChangeTable.between(log, known.token(), now.token());
            if (changes.isEmpty()
                && known.last() != null
                && ChangeTable.beganAfter(log, known.readAt(), now.token())) {
              throw DamageException.madeAnew();
            }
            return changes;
          });
    } catch (SQLException e) {
      if (Dialect.isMissingTable(e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static void refuseLoss(Sql sql, @Nullable Revision earlier, Revision now)
      throws SQLException {
    Optional<DamageException> loss = now.lossSince(earlier, sql);
    if (loss.isPresent()) {
      throw loss.get();
    }
  }

  List<Edit> history(String locale, String key) {
    return database.hasJournal()
        ? database.read(sql -> HistoryTable.of(sql, locale, key))
        : List.of();
  }

  boolean replace(Wording wording, Map<String, String> basedOn, String author) {
    String locale = wording.locale();
    String key = wording.key();
    Sql.requireFit("locale", locale, 64);
    Sql.requireFit("key", key, 500);
    boolean hasJournal = database.hasJournal();
    return database.write(
        sql -> {
          // This lock makes writers take turns.
          sql.query("SELECT id FROM phrasebook_revision FOR UPDATE", row -> true);
          Revision previous = Revision.read(sql);
          refuseLoss(sql, accepted, previous);
          List<String> stored =
              sql.query(
                  "SELECT content FROM phrasebook_overrides" + KEY,
                  row -> row.getString(1),
                  locale,
                  key);
          Wording before = Wording.decode(locale, key, stored.isEmpty() ? null : stored.get(0));
          if (!before.forms().equals(basedOn)) {
            return false;
          }
          sql.update("DELETE FROM phrasebook_overrides" + KEY, locale, key);
          if (!wording.forms().isEmpty()) {
            sql.update(
                "INSERT INTO phrasebook_overrides (locale, message_key, content) VALUES (?, ?, ?)",
                locale,
                key,
                wording.encode());
          }
          String token = UUID.randomUUID().toString();
          sql.update("UPDATE phrasebook_revision SET token = ?", token);
          if (hasJournal) {
            ChangeTable.add(sql, previous.token(), token, wording);
            HistoryTable.add(sql, before, wording, author);
          }
          return true;
        });
  }
}
