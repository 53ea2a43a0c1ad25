package dev.phrasebook.jdbc;

import static java.util.stream.Collectors.groupingBy;

import dev.phrasebook.RecordStore;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.lang.reflect.Field;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A store in PostgreSQL or H2. It makes its three tables when it is first used, unless they exist.
 *
 * <pre>{@code Messages.translator().overrides().use(new JdbcStore(dataSource));}</pre>
 *
 * <p>Each call is a transaction of its own, on a connection of its own, so give it a pool.
 */
public final class JdbcStore implements Store, RecordStore {
  private static final int BATCH = 1000;
  private static final String OVERRIDE = " WHERE locale = ? AND message_key = ?";
  private static final String RECORD =
      " WHERE record_type = ? AND attribute = ? AND record_id = ? AND locale = ?";
  private static final String UNIQUE_VIOLATION = "23505";

  private final Database database;

  /** Makes a store, and does not connect yet. */
  public JdbcStore(DataSource source) {
    database = new Database(source);
  }

  @Override
  public Object revision() {
    return database.transaction(sql -> sql.query("SELECT token FROM phrasebook_revision"));
  }

  @Override
  public Collection<Wording> load() {
    return database
        .transaction(
            sql -> sql.query("SELECT locale, message_key, content FROM phrasebook_overrides"))
        .stream()
        .flatMap(row -> Wording.tryDecode(row.get(0), row.get(1), row.get(2)).stream())
        .toList();
  }

  @Override
  public boolean replace(Wording wording, Map<String, String> basedOn) {
    String locale = wording.locale();
    String key = wording.key();
    return database.transaction(
        sql -> {
          // The lock on this row makes writers take turns.
          sql.query("SELECT id FROM phrasebook_revision FOR UPDATE");
          List<List<String>> rows =
              sql.query("SELECT content FROM phrasebook_overrides" + OVERRIDE, locale, key);
          if (!Wording.decode(locale, key, rows.isEmpty() ? null : rows.get(0).get(0))
              .forms()
              .equals(basedOn)) {
            return false;
          }
          sql.update("DELETE FROM phrasebook_overrides" + OVERRIDE, locale, key);
          if (!wording.forms().isEmpty()) {
            sql.update(
                "INSERT INTO phrasebook_overrides (locale, message_key, content) VALUES (?, ?, ?)",
                locale,
                key,
                wording.encode());
          }
          sql.update("UPDATE phrasebook_revision SET token = ?", UUID.randomUUID().toString());
          return true;
        });
  }

  @Override
  public Map<Field, Map<String, String>> read(Collection<Field> fields) {
    Map<List<String>, List<String>> idsByKind =
        fields.stream()
            .collect(
                groupingBy(
                    field -> List.of(field.type(), field.attribute()),
                    Collectors.mapping(Field::id, Collectors.toList())));
    return database.transaction(
        sql -> {
          Map<Field, Map<String, String>> texts = new HashMap<>();
          for (Map.Entry<List<String>, List<String>> kind : idsByKind.entrySet()) {
            for (int from = 0; from < kind.getValue().size(); from += BATCH) {
              List<String> ids =
                  kind.getValue().subList(from, Math.min(from + BATCH, kind.getValue().size()));
              String query =
                  "SELECT record_type, record_id, attribute, locale, content FROM phrasebook_records WHERE format_version = 1 AND record_type = ? AND attribute = ? AND record_id IN (?"
                      + ", ?".repeat(ids.size() - 1)
                      + ")";
              for (List<String> row :
                  sql.query(
                      query,
                      Stream.concat(kind.getKey().stream(), ids.stream().map(JdbcStore::storable))
                          .toArray(String[]::new))) {
                texts
                    .computeIfAbsent(
                        new Field(row.get(0), row.get(1), row.get(2)), unused -> new HashMap<>())
                    .put(row.get(3), row.get(4));
              }
            }
          }
          return texts;
        });
  }

  /** PostgreSQL fails on U+0000. An id with one is simply not found, and no outage. */
  private static String storable(String id) {
    return id.replace('\0', '\uFFFD');
  }

  @Override
  public boolean replace(
      Field field, String locale, @Nullable String text, @Nullable String basedOn) {
    String[] key = {field.type(), field.attribute(), field.id(), locale};
    try {
      return database.transaction(
          sql -> {
            List<List<String>> rows =
                sql.query(
                    "SELECT format_version, content FROM phrasebook_records"
                        + RECORD
                        + " FOR UPDATE",
                    key);
            if (!rows.isEmpty() && !rows.get(0).get(0).equals("1")) {
              throw new StoreException(
                  "What is stored for "
                      + field
                      + " in "
                      + locale
                      + " is in the format of a later release.",
                  null);
            }
            if (!Objects.equals(rows.isEmpty() ? null : rows.get(0).get(1), basedOn)) {
              return false;
            }
            if (text == null) {
              return basedOn == null
                  || sql.update("DELETE FROM phrasebook_records" + RECORD, key) == 1;
            }
            String change =
                basedOn != null
                    ? "UPDATE phrasebook_records SET content = ?" + RECORD
                    : "INSERT INTO phrasebook_records (format_version, content, record_type, attribute, record_id, locale) VALUES (1, ?, ?, ?, ?, ?)";
            return sql.update(
                    change, Stream.concat(Stream.of(text), Stream.of(key)).toArray(String[]::new))
                == 1;
          });
    } catch (StoreException e) {
      // An absent row cannot be locked, so two may insert it at once.
      if (e.getCause() instanceof SQLException cause
          && UNIQUE_VIOLATION.equals(cause.getSQLState())) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public String toString() {
    return "the database";
  }
}
