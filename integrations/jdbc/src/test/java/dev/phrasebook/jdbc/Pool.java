package dev.phrasebook.jdbc;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import javax.sql.DataSource;
import org.apache.commons.dbcp2.BasicDataSource;

/** A real connection pool of a fixed size. */
record Pool(DataSource source, Runnable shutdown) implements AutoCloseable {
  /** The pools that Spring Boot can choose. */
  enum Kind {
    HIKARI,
    TOMCAT,
    DBCP2
  }

  static Pool of(Kind kind, String url, int size, boolean autoCommit, int isolation) {
    return switch (kind) {
      case HIKARI -> {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(size);
        pool.setAutoCommit(autoCommit);
        pool.setTransactionIsolation(Integer.toString(isolation));
        yield new Pool(pool, pool::close);
      }
      case TOMCAT -> {
        var pool = new org.apache.tomcat.jdbc.pool.DataSource();
        pool.setUrl(url);
        pool.setDriverClassName(driver(url));
        pool.setInitialSize(size);
        pool.setMinIdle(size);
        pool.setMaxIdle(size);
        pool.setMaxActive(size);
        pool.setDefaultAutoCommit(autoCommit);
        pool.setDefaultTransactionIsolation(isolation);
        yield new Pool(pool, pool::close);
      }
      case DBCP2 -> {
        BasicDataSource pool = new BasicDataSource();
        pool.setUrl(url);
        pool.setMaxTotal(size);
        pool.setDefaultAutoCommit(autoCommit);
        pool.setDefaultTransactionIsolation(isolation);
        yield new Pool(pool, () -> assertDoesNotThrow(pool::close));
      }
    };
  }

  static Pool hikari(String url, int size) {
    return of(Kind.HIKARI, url, size, true, Connection.TRANSACTION_READ_COMMITTED);
  }

  private static String driver(String url) {
    return assertDoesNotThrow(() -> DriverManager.getDriver(url)).getClass().getName();
  }

  @Override
  public void close() {
    shutdown.run();
  }
}
