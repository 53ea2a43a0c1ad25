package dev.phrasebook.compatibility;

import dev.phrasebook.jdbc.JdbcStore;
import dev.phrasebook.testing.Server;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class PostgresContentTest extends StoredContentContract<JdbcStore> {
  @TempDir static Path folder;
  private static Server server;

  @BeforeAll
  static void start() throws Exception {
    server = Server.postgres(folder);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Override
  void restore(Release release) throws Exception {
    DataSource source = Databases.postgres(server);
    Databases.execute(source, "DROP SCHEMA public CASCADE; CREATE SCHEMA public");
    Databases.execute(source, release.read("postgres.sql"));
  }

  @Override
  JdbcStore open() {
    return new JdbcStore(Databases.postgres(server));
  }
}
