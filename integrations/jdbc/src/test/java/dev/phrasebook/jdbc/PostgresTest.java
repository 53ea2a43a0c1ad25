package dev.phrasebook.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.Edit;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import dev.phrasebook.testing.Server;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;

class PostgresTest extends GuestContract {
  private static Server postgres;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    postgres = Server.postgres(folder);
  }

  @AfterAll
  static void stop() {
    if (postgres != null) {
      postgres.close();
    }
  }

  @Override
  String url() {
    return postgres.address("jdbc:postgresql") + "/postgres?user=test";
  }

  private static DataSource source(String user) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setURL(postgres.address("jdbc:postgresql") + "/postgres?user=" + user);
    return source;
  }

  @Test
  void anAccountNeedsNoRightToMakeTablesThatExist() throws SQLException {
    open().load();
    execute(
        "CREATE USER app; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO app");

    assertThat(
            new JdbcStore(source("app"))
                .replace(Wording.of(Locale.GERMAN, "hi", "Hallo"), Map.of()))
        .isTrue();
  }

  @Test
  void tablesOfVersion1GainTheLogAndTheHistory() throws Exception {
    installVersion1();
    JdbcStore store = open();
    Object revision = store.revision();
    Wording next = Wording.of(Locale.GERMAN, "hi", "Moin");

    assertThat(store.replace(next, HI.forms(), "ada")).isTrue();

    assertThat(store.changesSince(revision).orElseThrow()).containsExactly(next);
    assertThat(store.history("de", "hi")).extracting(Edit::before).containsExactly(HI.forms());
  }

  @Test
  void anAccountThatCannotAddTablesWorksWithoutThemAndIsWarnedOnce() throws Exception {
    installVersion1();
    execute(
        "REVOKE CREATE ON SCHEMA public FROM PUBLIC; CREATE USER limited; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO limited");
    JdbcStore store = patient(source("limited"));
    Wording next = Wording.of(Locale.GERMAN, "hi", "Moin");
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger("dev.phrasebook");
    log.setFilter(line -> !warnings.add(line.getMessage()));
    try {
      Object revision = store.revision();

      assertThat(store.replace(next, HI.forms(), "ada")).isTrue();

      assertThat(store.revision()).isNotEqualTo(revision);
      assertThat(store.changesSince(revision)).isEmpty();
      assertThat(store.history("de", "hi")).isEmpty();
      assertThat(store.load()).containsExactly(next);
    } finally {
      log.setFilter(null);
    }
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("permission denied", "Run dev/phrasebook/jdbc/schema.sql");
  }

  @Test
  void aReadGivesUpOnAStoppedServerAndWorksOnceItIsBack() throws Exception {
    open().put(NAME, "de", "Kanne");
    try (Pool pool = Pool.hikari(url(), 1)) {
      JdbcStore store = new JdbcStore(pool.source()).withReadTimeout(Duration.ofMillis(200));
      await().ignoreExceptions().until(() -> store.read(List.of(NAME)).containsKey(NAME));
      postgres.shutDown("INT");
      try {
        assertThatThrownBy(() -> store.read(List.of(NAME))).isInstanceOf(StoreException.class);
        assertThatThrownBy(() -> store.read(List.of(NAME)))
            .hasMessageContaining("No connection was available within 200 ms");
      } finally {
        postgres.restart();
      }
      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreExceptions()
          .until(() -> store.read(List.of(NAME)).containsKey(NAME));
    }
  }

  @Test
  void aReadGivesUpOnALockedTableWithOrWithoutATransaction() throws SQLException {
    DataSource source = source();
    open().load();
    JdbcStore store = patient(source).withReadTimeout(Duration.ofMillis(200));
    try (Connection holder = source.getConnection();
        Statement statement = holder.createStatement()) {
      holder.setAutoCommit(false);
      statement.execute("LOCK TABLE phrasebook_records");

      assertThatThrownBy(() -> store.read(List.of(NAME))).isInstanceOf(StoreException.class);
      transactions(source)
          .executeWithoutResult(
              transaction -> {
                assertThatThrownBy(() -> store.read(List.of(NAME)))
                    .hasMessageContaining("took more than 200 ms");
                assertThat(new JdbcTemplate(source).queryForObject("SELECT 1", Integer.class))
                    .isOne();
              });
    }
  }

  @Nested
  class Restoring extends RestoreContract {
    @Override
    String url() {
      return PostgresTest.this.url();
    }

    private String run(String program, String... arguments) throws Exception {
      List<String> all = new ArrayList<>(List.of(arguments));
      all.add("--dbname=" + postgres.address("postgresql") + "/postgres?user=test");
      return postgres.runClient(program, all);
    }

    @Override
    void backUp() throws Exception {
      run("pg_dump", "--format=custom", "--file=backup");
    }

    @Override
    void restore() throws Exception {
      run("pg_restore", "--clean", "--exit-on-error", "backup");
    }

    @Override
    String backUpAsScript() throws Exception {
      run("pg_dump", "--format=custom", "--inserts", "--file=rows");
      return postgres.runClient("pg_restore", List.of("--clean", "--file=-", "rows"));
    }

    @Test
    void aStartMakesNoTablesWhilePgRestoreIsConnected() throws SQLException {
      dropTables();
      JdbcStore store = open();
      try (Connection restore =
          DriverManager.getConnection(url() + "&ApplicationName=pg_restore")) {
        assertThatThrownBy(store::load).hasMessageContaining("If a restore is running");
        restore.setClientInfo("ApplicationName", "done");
      }

      assertThat(store.load()).isEmpty();
    }

    @Test
    void recordsAreNeitherReadNorWrittenUntilTheirTableHasItsKey() throws SQLException {
      JdbcStore store = open();
      store.load();
      execute("ALTER TABLE phrasebook_records DROP CONSTRAINT phrasebook_records_pkey");

      assertThatThrownBy(() -> store.replace(NAME, "de", "Kanne", null))
          .hasMessageContaining("The primary key of phrasebook_records is missing");
      assertThatThrownBy(() -> store.read(List.of(NAME))).isInstanceOf(StoreException.class);
    }
  }

  private void installVersion1() throws Exception {
    execute(new ClassPathResource("schema-1.sql").getContentAsString(UTF_8));
    plant("hi", HI.encode());
  }
}
