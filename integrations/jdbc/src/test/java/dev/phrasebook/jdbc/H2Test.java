package dev.phrasebook.jdbc;

import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

class H2Test extends JdbcContract {
  @Override
  DataSource source() {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:mem:test;DB_CLOSE_DELAY=-1");
    return source;
  }
}
