package dev.phrasebook.compatibility;

import dev.phrasebook.jdbc.JdbcStore;
import javax.sql.DataSource;

class H2ContentTest extends StoredContentContract<JdbcStore> {
  private final DataSource source = Databases.newH2();

  @Override
  void restore(Release release) throws Exception {
    Databases.execute(source, release.read("h2.sql"));
  }

  @Override
  JdbcStore open() {
    return new JdbcStore(source);
  }
}
