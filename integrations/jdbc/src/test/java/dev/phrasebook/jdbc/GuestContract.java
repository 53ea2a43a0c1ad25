package dev.phrasebook.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.RecordStore.Field;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;

/** How the store treats the application's pool and transactions. */
abstract class GuestContract extends JdbcContract {
  static final Field NAME = new Field("product", "1", "name");
  static final Wording HI = Wording.of(Locale.GERMAN, "hi", "Hallo");

  static TransactionTemplate transactions(DataSource source) {
    return new TransactionTemplate(new DataSourceTransactionManager(source));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recordsShareTheCallersConnectionAndFate(boolean throughProxy) {
    open().put(NAME, "de", "Kanne");
    try (Pool pool = Pool.hikari(url(), 1)) {
      DataSource source =
          throughProxy ? new TransactionAwareDataSourceProxy(pool.source()) : pool.source();
      JdbcStore store = patient(source);

      transactions(source)
          .executeWithoutResult(
              transaction -> {
                store.put(NAME, "de", "Topf");
                assertThat(store.replace(NAME, "fr", "Pot", null)).isTrue();
                assertThat(store.read(List.of(NAME)))
                    .containsEntry(NAME, Map.of("de", "Topf", "fr", "Pot"));
                transaction.setRollbackOnly();
              });
      assertThat(open().read(List.of(NAME))).containsEntry(NAME, Map.of("de", "Kanne"));

      transactions(source).executeWithoutResult(transaction -> store.put(NAME, "de", "Krug"));
      assertThat(open().read(List.of(NAME))).containsEntry(NAME, Map.of("de", "Krug"));
    }
  }

  @Test
  void neitherMakingTablesNorEditingAnOverrideCommitsTheCallersWork() {
    try (Pool pool = Pool.hikari(url(), 2)) {
      DataSource source = new TransactionAwareDataSourceProxy(pool.source());
      JdbcStore store = patient(source);

      transactions(source)
          .executeWithoutResult(
              transaction -> {
                store.put(NAME, "de", "Topf");
                assertThat(store.replace(HI, Map.of())).isTrue();
                transaction.setRollbackOnly();
              });

      assertThat(store.read(List.of(NAME))).isEmpty();
      assertThat(store.load()).containsExactly(HI);
    }
  }

  @Test
  void aLostRaceLeavesTheCallersTransactionUsable() {
    JdbcStore store = open();
    store.load();
    try (Pool pool =
        Pool.of(Pool.Kind.HIKARI, url(), 1, true, Connection.TRANSACTION_REPEATABLE_READ)) {
      JdbcStore joining = patient(pool.source());

      transactions(pool.source())
          .executeWithoutResult(
              transaction -> {
                joining.put(NAME, "fr", "Pot");
                store.put(NAME, "de", "Kanne"); // The transaction's snapshot lacks this.
                assertThat(joining.replace(NAME, "de", "Topf", null)).isFalse();
                joining.put(NAME, "it", "Teiera");
              });
    }

    assertThat(store.read(List.of(NAME)))
        .containsEntry(NAME, Map.of("fr", "Pot", "de", "Kanne", "it", "Teiera"));
  }

  @Test
  void aFailedReadLeavesTheCallersTransactionUsable() {
    DataSource source = source();
    JdbcStore store = patient(source).withCreateSchema(false);

    transactions(source)
        .executeWithoutResult(
            transaction -> {
              assertThatThrownBy(() -> store.read(List.of(NAME)))
                  .hasMessageContaining("tables are missing");
              assertThat(new JdbcTemplate(source).queryForObject("SELECT 1", Integer.class))
                  .isOne();
            });
  }

  @ParameterizedTest
  @EnumSource
  void aPooledConnectionGoesBackAsItCame(Pool.Kind kind) throws SQLException {
    try (Pool pool = Pool.of(kind, url(), 1, true, Connection.TRANSACTION_REPEATABLE_READ)) {
      List<Object> before = settings(pool.source());
      JdbcStore store = patient(pool.source());

      store.replace(HI, Map.of());
      store.put(NAME, "de", "Kanne");
      store.read(List.of(NAME));
      assertThat(settings(pool.source())).isEqualTo(before);

      plant("later", "v2");
      assertThatThrownBy(() -> store.replace(Wording.of(Locale.GERMAN, "later", "x"), Map.of()))
          .isInstanceOf(StoreException.class);
      assertThat(settings(pool.source())).isEqualTo(before);
    }
  }

  private static List<Object> settings(DataSource source) throws SQLException {
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      return List.of(
          connection.getAutoCommit(),
          connection.getTransactionIsolation(),
          connection.getNetworkTimeout(),
          statement.getQueryTimeout());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Connection.TRANSACTION_REPEATABLE_READ, Connection.TRANSACTION_SERIALIZABLE})
  void aStrictPoolWithoutAutoCommitCausesNoConflicts(int isolation) {
    try (Pool pool = Pool.of(Pool.Kind.TOMCAT, url(), 4, false, isolation)) {
      JdbcStore store = patient(pool.source());
      store.load();

      IntStream.range(0, 4)
          .mapToObj(
              writer ->
                  CompletableFuture.runAsync(
                      () -> {
                        for (int i = 0; i < 10; i++) {
                          assertThat(
                                  store.replace(
                                      Wording.of(Locale.GERMAN, writer + "_" + i, "x"), Map.of()))
                              .isTrue();
                          store.put(NAME, "de", i % 2 == 0 ? null : "Kanne");
                          store.read(List.of(NAME));
                        }
                      },
                      task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
    }

    assertThat(open().load()).hasSize(40);
    assertThat(open().read(List.of(NAME))).containsEntry(NAME, Map.of("de", "Kanne"));
  }

  @Test
  void anEditGivesUpOnALockThatIsHeldTooLong() throws SQLException {
    open().load();
    try (Connection holder = source().getConnection();
        Statement statement = holder.createStatement()) {
      holder.setAutoCommit(false);
      statement.execute("UPDATE phrasebook_revision SET token = 'held'");

      assertThatThrownBy(() -> open().withTimeout(Duration.ofMillis(200)).replace(HI, Map.of()))
          .isInstanceOf(StoreException.class);
      holder.rollback();
    }
    assertThat(open().load()).isEmpty();
  }
}
