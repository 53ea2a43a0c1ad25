package dev.phrasebook.compatibility;

import dev.phrasebook.testing.Server;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** Reaches the databases that fixtures are taken from and put into. */
final class Databases {
  private Databases() {}

  static DataSource newH2() {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    return source;
  }

  static DataSource postgres(Server server) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setURL(server.address("jdbc:postgresql") + "/postgres?user=test");
    return source;
  }

  static void execute(DataSource source, String script) throws SQLException {
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(script);
    }
  }
}
