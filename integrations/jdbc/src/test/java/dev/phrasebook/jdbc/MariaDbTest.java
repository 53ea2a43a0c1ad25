package dev.phrasebook.jdbc;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.StoreException;
import dev.phrasebook.testing.Server;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class MariaDbTest {
  private static Server mariadb;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    mariadb = Server.mariadb(folder);
    // The store's tables must not take on the database's defaults.
    new JdbcTemplate(new DriverManagerDataSource(mariadb.address("jdbc:mariadb") + "/?user=test"))
        .execute("CREATE DATABASE app CHARACTER SET latin1");
  }

  @AfterAll
  static void stop() {
    if (mariadb != null) {
      mariadb.close();
    }
  }

  @Nested
  class WithItsOwnDriver extends GuestContract {
    @Override
    String url() {
      return mariadb.address("jdbc:mariadb") + "/app?user=test";
    }

    @Test
    @Timeout(25)
    void aReadGivesUpOnASilentServer() throws Exception {
      JdbcStore store = open().withReadTimeout(Duration.ofMillis(200));
      store.load();
      mariadb.freeze(true);
      try {
        assertThatThrownBy(() -> store.read(List.of(NAME))).isInstanceOf(StoreException.class);
        assertThatThrownBy(() -> store.read(List.of(NAME))).hasMessageContaining("within 200 ms");
      } finally {
        mariadb.freeze(false);
      }
    }
  }

  @Nested
  class Restoring extends RestoreContract {
    @Override
    String url() {
      return mariadb.address("jdbc:mariadb") + "/app?user=test";
    }

    private String run(String program, String... arguments) throws Exception {
      List<String> all =
          new ArrayList<>(
              List.of("--no-defaults", "--host=127.0.0.1", "--port=PORT", "--user=test", "app"));
      all.addAll(List.of(arguments));
      return mariadb.runClient(program, all);
    }

    @Override
    void backUp() throws Exception {
      run("mariadb-dump", "--result-file=backup.sql");
    }

    @Override
    void restore() throws Exception {
      run("mariadb", "--abort-source-on-error", "--execute=source backup.sql");
    }

    /** Without the locks, which would hide a half-filled table. */
    @Override
    String backUpAsScript() throws Exception {
      return run("mariadb-dump", "--skip-add-locks", "--skip-extended-insert");
    }
  }

  @Nested
  class WithTheDriverOfMysql extends GuestContract {
    @Override
    String url() {
      return mariadb.address("jdbc:mysql") + "/app?user=test&sslMode=DISABLED";
    }
  }
}
