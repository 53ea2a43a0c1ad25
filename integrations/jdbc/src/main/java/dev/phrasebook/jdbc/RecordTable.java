package dev.phrasebook.jdbc;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.phrasebook.RecordStore.Field;
import dev.phrasebook.StoreException;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Translated content of records. Each change is one statement that holds its own condition, so it
 * needs no lock beforehand, and is right in whatever transaction the caller has.
 */
final class RecordTable {
  private static final int BATCH = 1000;
  private static final int MERGE_ATTEMPTS = 10;
  private static final String KEY =
      " WHERE record_type = ? AND attribute = ? AND record_id = ? AND locale = ?";
  private static final String OURS = KEY + " AND format_version = 1";
  private static final String INSERT =
      "INSERT INTO phrasebook_records (record_type, attribute, record_id, locale, format_version, content) VALUES (?, ?, ?, ?, 1, ?)";
  private static final String MERGE =
      "MERGE INTO phrasebook_records (record_type, attribute, record_id, locale, format_version, content) VALUES (?, ?, ?, ?, 1, ?)";

  private record Kind(String type, String attribute) {}

  private record FieldText(Field field, String locale, String content) {}

  private record Key(Field field, String locale) {
    Key {
      Sql.requireFit("type", field.type(), 200);
      Sql.requireFit("attribute", field.attribute(), 200);
      Sql.requireFit("id", field.id(), 200);
      Sql.requireFit("locale", locale, 64);
    }

    /** The values for the key's four columns, and then more. */
    Object[] and(String... more) {
      return Stream.concat(
              Stream.of(field.type(), field.attribute(), field.id(), locale), Stream.of(more))
          .toArray();
    }
  }

  private final Database database;

  RecordTable(Database database) {
    this.database = database;
  }

  Map<Field, Map<String, String>> read(Collection<Field> fields) {
    Map<Kind, List<Field>> byKind =
        fields.stream().collect(groupingBy(field -> new Kind(field.type(), field.attribute())));
    return database.readJoining(
        sql -> {
          if (database.wasDamaged()) { // Only then, to spare each request a statement.
            requireKey(sql);
          }
          Map<Field, Map<String, String>> texts = new HashMap<>();
          for (List<Field> alike : byKind.values()) {
            for (int from = 0; from < alike.size(); from += BATCH) {
              for (FieldText text :
                  select(sql, alike.subList(from, Math.min(from + BATCH, alike.size())))) {
                texts
                    .computeIfAbsent(text.field(), unused -> new HashMap<>())
                    .put(text.locale(), text.content());
              }
            }
          }
          return texts;
        });
  }

  private static List<FieldText> select(Sql sql, List<Field> alike) throws SQLException {
    Field first = alike.get(0);
    return sql.query(
        "SELECT record_type, record_id, attribute, locale, content FROM phrasebook_records WHERE format_version = 1 AND record_type = ? AND attribute = ? AND record_id IN (?"
            + ", ?".repeat(alike.size() - 1)
            + ")",
        row ->
            new FieldText(
                new Field(row.getString(1), row.getString(2), row.getString(3)),
                row.getString(4),
                row.getString(5)),
        Stream.concat(Stream.of(first.type(), first.attribute()), alike.stream().map(Field::id))
            .map(Sql::withoutNul)
            .toArray());
  }

  boolean replace(Field field, String locale, @Nullable String text, @Nullable String basedOn) {
    Key key = new Key(field, locale);
    return database.writeJoining(
        sql -> {
          requireKey(sql);
          String stored = stored(sql, key);
          if (Objects.equals(text, basedOn)) {
            return Objects.equals(stored, basedOn);
          }
          if (basedOn == null) {
            return stored == null && insert(sql, INSERT, key.and(requireNonNull(text)));
          }
          String condition = OURS + " AND content = ?";
          return text == null
              ? sql.update("DELETE FROM phrasebook_records" + condition, key.and(basedOn)) == 1
              : sql.update(
                      "UPDATE phrasebook_records SET content = ?" + condition,
                      Stream.concat(Stream.of(text), Stream.of(key.and(basedOn))).toArray())
                  == 1;
        });
  }

  void put(Field field, String locale, @Nullable String text) {
    Key key = new Key(field, locale);
    database.writeJoining(
        sql -> {
          requireKey(sql);
          stored(sql, key); // Refuses a later format.
          return text == null
              ? sql.update("DELETE FROM phrasebook_records" + OURS, key.and())
              : upsert(sql, key, text);
        });
  }

  private static void requireKey(Sql sql) throws SQLException {
    Tables.requireKeys(sql, List.of(Tables.RECORDS));
  }

  private static int upsert(Sql sql, Key key, String text) throws SQLException {
    return switch (sql.dialect()) {
      case POSTGRESQL ->
          sql.update(
              INSERT
                  + " ON CONFLICT (record_type, attribute, record_id, locale) DO UPDATE SET content = ? WHERE phrasebook_records.format_version = 1",
              key.and(text, text));
      case MARIADB, MYSQL ->
          sql.update(
              INSERT + " ON DUPLICATE KEY UPDATE content = IF(format_version = 1, ?, content)",
              key.and(text, text));
      case H2 -> {
        // H2 looks before it inserts, and another writer can come between the two.
        for (int attempt = 1; attempt < MERGE_ATTEMPTS; attempt++) {
          if (insert(sql, MERGE, key.and(text))) {
            yield 1;
          }
        }
        yield sql.update(MERGE, key.and(text));
      }
    };
  }

  /** Returns false if another writer was first. */
  private static boolean insert(Sql sql, String statement, Object[] values) throws SQLException {
    try {
      sql.recoverably(attempt -> attempt.update(statement, values));
      return true;
    } catch (SQLException e) {
      if (sql.dialect().isDuplicateKey(e)) {
        return false;
      }
      throw e;
    }
  }

  private static @Nullable String stored(Sql sql, Key key) throws SQLException {
    List<String> texts =
        sql.query(
            "SELECT format_version, content FROM phrasebook_records" + KEY,
            row -> {
              if (row.getInt(1) != 1) {
                throw new StoreException(
                    "What is stored for "
                        + key.field()
                        + " in "
                        + key.locale()
                        + " is in the format of a later release.",
                    null);
              }
              return row.getString(2);
            },
            key.and());
    return texts.isEmpty() ? null : texts.get(0);
  }
}
