package dev.phrasebook.jdbc;

import dev.phrasebook.Edit;
import dev.phrasebook.Wording;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The overrides, and the token that each edit replaces. */
final class OverrideTable {
  /** Selects one key, here and in the history. */
  static final String KEY = " WHERE locale = ? AND message_key = ?";

  private static final int PAGE = 2000;

  private record Stored(String locale, String key, String content) {}

  private final Database database;

  OverrideTable(Database database) {
    this.database = database;
  }

  String revision() {
    return database.read(sql -> token(sql, ""));
  }

  /**
   * Each page is one range of the primary key, and the connection goes back between pages. An edit
   * in between changes the revision, so the next poll finds it.
   */
  List<Wording> load() {
    List<Wording> all = new ArrayList<>();
    List<Stored> page = page("");
    while (!page.isEmpty()) {
      page.forEach(
          row -> Wording.tryDecode(row.locale(), row.key(), row.content()).ifPresent(all::add));
      Stored last = page.get(page.size() - 1);
      page = page(" WHERE locale = ? AND message_key > ?", last.locale(), last.key());
      if (page.isEmpty()) {
        page = page(" WHERE locale > ?", last.locale());
      }
    }
    return all;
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

  Optional<Collection<Wording>> changesSince(String revision) {
    return database.hasJournal()
        ? database.read(sql -> ChangeLog.between(sql, revision, token(sql, "")))
        : Optional.empty();
  }

  List<Edit> history(String locale, String key) {
    return database.hasJournal() ? database.read(sql -> History.of(sql, locale, key)) : List.of();
  }

  boolean replace(Wording wording, Map<String, String> basedOn, String author) {
    String locale = wording.locale();
    String key = wording.key();
    Sql.requireFit("locale", locale, 64);
    Sql.requireFit("key", key, 500);
    boolean hasJournal = database.hasJournal();
    return database.write(
        sql -> {
          String previous = token(sql, " FOR UPDATE"); // This lock makes writers take turns.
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
            ChangeLog.add(sql, previous, token, wording);
            History.add(sql, before, wording, author);
          }
          return true;
        });
  }

  private static String token(Sql sql, String lock) throws SQLException {
    List<String> tokens =
        sql.query("SELECT token FROM phrasebook_revision" + lock, row -> row.getString(1));
    if (tokens.isEmpty()) {
      throw new SQLException("The table phrasebook_revision has lost its row.");
    }
    return tokens.get(0);
  }
}
