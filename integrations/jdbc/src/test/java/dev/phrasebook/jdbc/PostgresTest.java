package dev.phrasebook.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Wording;
import dev.phrasebook.testing.Server;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

class PostgresTest extends JdbcContract {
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
  DataSource source() {
    return source("test");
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
}
