package dev.phrasebook.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.net.URL;
import java.net.URLClassLoader;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;

class H2Test extends GuestContract {
  @Override
  String url() {
    return "jdbc:h2:mem:test;DB_CLOSE_DELAY=-1";
  }

  @Test
  void theChangeLogIsBoundedAndTellsWhenItNoLongerReaches() {
    JdbcStore store = open();
    Object start = store.revision();
    store.replace(HI, Map.of());
    Object oldest = store.revision();
    for (int i = 0; i < ChangeTable.KEPT; i++) {
      store.replace(Wording.of(Locale.GERMAN, "key" + i, "x"), Map.of());
    }

    assertThat(store.changesSince(start)).isEmpty();
    assertThat(store.changesSince(oldest).orElseThrow()).hasSize(ChangeTable.KEPT);
  }

  @Test
  void anotherDatabaseIsNamedAndLeftUntouched() {
    DataSource other = new DriverManagerDataSource("jdbc:hsqldb:mem:other");

    assertThatThrownBy(patient(other)::load)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining(
            "works with PostgreSQL, MariaDB, MySQL and H2, but this database is HSQL");
    assertThat(
            new JdbcTemplate(other)
                .queryForList(
                    "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC'"))
        .isEmpty();
  }

  @Test
  void theStoreNeedsNoSpring() throws Exception {
    URL[] path =
        Stream.of(JdbcStore.class, Store.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader plain = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = plain.loadClass(JdbcStore.class.getName());
      Object store = type.getConstructor(DataSource.class).newInstance(source());

      assertThat(type.getMethod("read", Collection.class).invoke(store, List.of()))
          .isEqualTo(Map.of());
    }
  }

  @ParameterizedTest
  @EnumSource
  @Timeout(25) // The pools themselves give up after 30 seconds, or never.
  void aReadGivesUpOnAnExhaustedPool(Pool.Kind kind) throws SQLException {
    try (Pool pool = Pool.of(kind, url(), 1, true, Connection.TRANSACTION_READ_COMMITTED)) {
      DataSource lazy = new LazyConnectionDataSourceProxy(pool.source());
      try (Connection only = pool.source().getConnection()) {
        for (DataSource source : List.of(pool.source(), lazy)) {
          JdbcStore store = new JdbcStore(source).withReadTimeout(Duration.ofMillis(50));

          assertThatThrownBy(() -> store.read(List.of(NAME)))
              .hasMessageContaining("No connection was available within 50 ms");
          assertThat(Thread.interrupted()).isFalse();
        }
        assertThat(only.isValid(0)).isTrue();
      }
      assertThat(patient(pool.source()).read(List.of(NAME))).isEmpty(); // No connection has leaked.
    }
  }

  @Test
  @Timeout(25)
  void aReadInALazyTransactionGivesUpOnAnExhaustedPool() throws SQLException {
    try (Pool pool = Pool.hikari(url(), 1)) {
      DataSource lazy = new LazyConnectionDataSourceProxy(pool.source());
      lazy.getConnection().close(); // It learns the pool's defaults.
      JdbcStore store = new JdbcStore(lazy).withReadTimeout(Duration.ofMillis(50));
      try (Connection only = pool.source().getConnection()) {
        transactions(lazy)
            .executeWithoutResult(
                transaction ->
                    assertThatThrownBy(() -> store.read(List.of(NAME)))
                        .hasMessageContaining("within 50 ms"));
        assertThat(only.isValid(0)).isTrue();
      }
    }
  }

  @Test
  void aRoutingSourceIsAskedOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    DataSource routing =
        new DelegatingDataSource(source()) {
          @Override
          public Connection getConnection() throws SQLException {
            assertThat(Thread.currentThread()).isSameAs(caller);
            return super.getConnection();
          }
        };
    open().put(NAME, "de", "Kanne");

    assertThat(patient(routing).read(List.of(NAME))).containsOnlyKeys(NAME);
  }

  @Test
  void eachDatabaseOfARoutingSourceGetsItsTables() {
    DelegatingDataSource routing = new DelegatingDataSource(source());
    JdbcStore store = patient(routing);
    store.put(NAME, "de", "Kanne");

    routing.setTargetDataSource(
        new DriverManagerDataSource("jdbc:h2:mem:tenant;DB_CLOSE_DELAY=-1"));

    assertThat(store.read(List.of(NAME))).isEmpty();
  }

  @Test
  void aTimeoutOfZeroIsRefused() {
    assertThatThrownBy(() -> open().withReadTimeout(Duration.ZERO))
        .hasMessage("A timeout must be between a millisecond and a day, but is PT0S.");
  }
}
