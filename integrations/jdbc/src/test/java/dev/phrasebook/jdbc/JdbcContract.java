package dev.phrasebook.jdbc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.phrasebook.RecordStore;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import dev.phrasebook.testing.StoreContract;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

abstract class JdbcContract extends StoreContract<JdbcStore> {
  static final String DROP_TABLES =
      "DROP TABLE IF EXISTS phrasebook_revision, phrasebook_overrides, phrasebook_records, phrasebook_changes, phrasebook_history";

  private final HikariDataSource pool = new HikariDataSource();

  abstract String url();

  DataSource source() {
    return pool;
  }

  @BeforeEach
  void startEmpty() throws SQLException {
    pool.setJdbcUrl(url());
    pool.setMinimumIdle(0);
    dropTables();
  }

  @AfterEach
  void closePool() {
    pool.close();
  }

  void dropTables() throws SQLException {
    execute(DROP_TABLES);
  }

  @Override
  protected JdbcStore open() {
    return patient(source());
  }

  @Override
  protected void plant(String key, String content) throws SQLException {
    new JdbcTemplate(source())
        .update("INSERT INTO phrasebook_overrides VALUES ('de', ?, ?)", key, content);
  }

  @Test
  void aRecordOfALaterFormatIsNeitherServedNorOverwritten() throws SQLException {
    JdbcStore store = open();
    store.load();
    execute(
        "INSERT INTO phrasebook_records VALUES ('product', 'name', '1', 'de', 1, 'Kanne'), ('product', 'name', '1', 'fr', 2, '?')");
    RecordStore.Field name = new RecordStore.Field("product", "1", "name");

    assertThat(store.read(List.of(name, new RecordStore.Field("product", "\0", "name"))))
        .isEqualTo(Map.of(name, Map.of("de", "Kanne")));
    assertThatThrownBy(() -> store.put(name, "fr", "Pot")).hasMessageContaining("a later release");
    assertThatThrownBy(() -> store.replace(name, "fr", "Pot", null))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("a later release");
  }

  @Test
  void tablesThatVanishAreMadeOnlyByANewStart() throws SQLException {
    JdbcStore store = open();
    store.load();
    dropTables();

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(store::load).hasMessageContaining("tables are missing");
    }
    assertThat(open().load()).isEmpty();
    assertThat(store.load()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM phrasebook_revision",
        "DROP TABLE phrasebook_history",
        "DROP TABLE phrasebook_history, phrasebook_changes, phrasebook_records"
      })
  void aStartCompletesEmptyTablesThatAnotherLeftUnfinished(String gap) throws SQLException {
    open().load();
    execute(gap);
    JdbcStore store = open();

    assertThat(store.replace(Wording.of(Locale.GERMAN, "a", "A"), Map.of())).isTrue();
    assertThat(store.history("de", "a")).hasSize(1);
  }

  @Test
  void anEditWithoutALogEntryBreaksTheChain() throws SQLException {
    JdbcStore store = open();
    Object start = store.revision();
    store.replace(Wording.of(Locale.GERMAN, "a", "A"), Map.of());
    plant("b", "v1\n=B");
    execute("UPDATE phrasebook_revision SET token = 'of version 1'");
    Object afterGap = store.revision();
    assertThat(store.changesSince(start)).isEmpty();

    Wording last = Wording.of(Locale.GERMAN, "c", "C");
    store.replace(last, Map.of());

    assertThat(store.changesSince(start)).isEmpty();
    assertThat(store.changesSince(afterGap).orElseThrow()).containsExactly(last);
  }

  @Test
  void aLoadOfSeveralPagesHasEachOverrideOnce() throws SQLException {
    JdbcStore store = open();
    store.load();
    execute(
        IntStream.range(0, 4500)
            .mapToObj(
                i ->
                    "('%s', '%s%d', 'v1\n=x')"
                        .formatted(i % 9 == 0 ? "fr" : "de", i % 2 == 0 ? "k" : "K", i))
            .collect(joining(", ", "INSERT INTO phrasebook_overrides VALUES ", "")));

    assertThat(store.load().stream().map(Wording::key)).hasSize(4500).doesNotHaveDuplicates();
  }

  @Test
  void theLongestKeysFitAndALongerOneIsRefused() {
    JdbcStore store = open();
    String longest = "語".repeat(200);
    RecordStore.Field field = new RecordStore.Field(longest, longest, longest);
    String text = "😀".repeat(50_000);
    store.put(field, "de", text);

    assertThat(store.read(List.of(field))).containsEntry(field, Map.of("de", text));
    assertThat(store.replace(Wording.of(Locale.GERMAN, "語".repeat(500), "x"), Map.of())).isTrue();
    assertThatThrownBy(() -> store.put(new RecordStore.Field("t", longest + " ", "a"), "de", "x"))
        .hasMessageContaining("longer than the 200 characters");
  }

  @Test
  void withoutCreationMissingTablesNameTheScript() {
    assertThatThrownBy(open().withCreateSchema(false)::load)
        .isInstanceOf(StoreException.class)
        .hasMessageMatching(
            "Phrasebook's tables are missing. Run dev/phrasebook/jdbc/schema(-mariadb)?.sql from .*");
  }

  @Test
  void instancesMayStartAtTheSameMoment() {
    List<CompletableFuture<Collection<Wording>>> loads =
        Stream.generate(this::open)
            .limit(6)
            .map(
                store ->
                    CompletableFuture.supplyAsync(store::load, task -> new Thread(task).start()))
            .toList();

    assertThat(loads).allSatisfy(load -> assertThat(load.join()).isEmpty());
  }

  /** A busy machine must not turn into a timeout. */
  static JdbcStore patient(DataSource source) {
    return new JdbcStore(source)
        .withReadTimeout(Duration.ofMinutes(1))
        .withTimeout(Duration.ofMinutes(1));
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = source().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
