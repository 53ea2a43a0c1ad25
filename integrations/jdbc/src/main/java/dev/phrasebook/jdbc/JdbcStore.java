package dev.phrasebook.jdbc;

import dev.phrasebook.Edit;
import dev.phrasebook.RecordStore;
import dev.phrasebook.Store;
import dev.phrasebook.Wording;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * A store in PostgreSQL, MariaDB, MySQL or H2. It makes its tables when it is first used, unless
 * they exist.
 *
 * <pre>{@code Messages.translator().overrides().use(new JdbcStore(dataSource));}</pre>
 *
 * <p>Records are read and written in the calling thread's Spring transaction, if it has one on this
 * data source. Every other call takes a connection of its own and commits at once, so give it a
 * pool.
 */
public final class JdbcStore implements Store, RecordStore {
  private final DataSource source;
  private final JdbcSettings settings;
  private final Database database;
  private final OverrideTable overrides;
  private final RecordTable records;

  /** Makes a store, and does not connect yet. */
  public JdbcStore(DataSource source) {
    this(source, JdbcSettings.DEFAULT);
  }

  private JdbcStore(DataSource source, JdbcSettings settings) {
    this.source = source;
    this.settings = settings;
    database = new Database(source, settings);
    overrides = new OverrideTable(database);
    records = new RecordTable(database);
  }

  /**
   * Returns a store whose reads of records wait this long for a connection, and for each statement.
   * The default is one second.
   *
   * @throws IllegalArgumentException unless it is between a millisecond and a day
   */
  public JdbcStore withReadTimeout(Duration limit) {
    return new JdbcStore(
        source, new JdbcSettings(settings.timeout(), limit, settings.createSchema()));
  }

  /**
   * Returns a store in which all but reads of records wait this long for a connection, and for each
   * statement. The default is five seconds.
   *
   * @throws IllegalArgumentException unless it is between a millisecond and a day
   */
  public JdbcStore withTimeout(Duration limit) {
    return new JdbcStore(
        source, new JdbcSettings(limit, settings.readTimeout(), settings.createSchema()));
  }

  /**
   * Returns a store that makes missing tables, as it does by default, or never does. Then a missing
   * table is a {@code StoreException} that names the script to run.
   */
  public JdbcStore withCreateSchema(boolean create) {
    return new JdbcStore(
        source, new JdbcSettings(settings.timeout(), settings.readTimeout(), create));
  }

  @Override
  public Object revision() {
    return overrides.revision();
  }

  @Override
  public Collection<Wording> load() {
    return overrides.load();
  }

  @Override
  public Optional<Collection<Wording>> changesSince(Object revision) {
    return revision instanceof Revision known ? overrides.changesSince(known) : Optional.empty();
  }

  @Override
  public boolean replace(Wording wording, Map<String, String> basedOn) {
    return replace(wording, basedOn, "");
  }

  @Override
  public boolean replace(Wording wording, Map<String, String> basedOn, String author) {
    return overrides.replace(wording, basedOn, author);
  }

  @Override
  public List<Edit> history(String locale, String key) {
    return overrides.history(locale, key);
  }

  @Override
  public boolean isInMemory() {
    return database.isInMemory();
  }

  @Override
  public Map<Field, Map<String, String>> read(Collection<Field> fields) {
    return records.read(fields);
  }

  @Override
  public boolean replace(
      Field field, String locale, @Nullable String text, @Nullable String basedOn) {
    return records.replace(field, locale, text, basedOn);
  }

  @Override
  public void put(Field field, String locale, @Nullable String text) {
    records.put(field, locale, text);
  }

  @Override
  public String toString() {
    return "the database";
  }
}
