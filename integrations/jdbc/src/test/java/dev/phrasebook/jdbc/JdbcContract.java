package dev.phrasebook.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.RecordStore;
import dev.phrasebook.StoreException;
import dev.phrasebook.testing.StoreContract;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class JdbcContract extends StoreContract<JdbcStore> {
  abstract DataSource source();

  @BeforeEach
  void dropTables() throws SQLException {
    execute("DROP TABLE IF EXISTS phrasebook_revision, phrasebook_overrides, phrasebook_records");
  }

  @Override
  protected JdbcStore open() {
    return new JdbcStore(source());
  }

  @Override
  protected void plant(String key, String content) throws SQLException {
    execute("INSERT INTO phrasebook_overrides VALUES ('de', '" + key + "', '" + content + "')");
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
    assertThatThrownBy(() -> store.replace(name, "fr", "Pot", null))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("a later release");
  }

  @Test
  void tablesAreMadeAgainInADatabaseThatWasReplaced() throws SQLException {
    JdbcStore store = open();
    store.load();
    dropTables();

    assertThatThrownBy(store::load).isInstanceOf(StoreException.class);
    assertThat(store.load()).isEmpty();
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = source().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
