package dev.phrasebook.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Finds the connection that Spring holds for the calling thread. Without Spring there is none. */
final class SpringTransactions {
  private static final boolean PRESENT = isPresent();

  private SpringTransactions() {}

  /** Returns the connection of the caller's transaction, which stays Spring's to end and close. */
  static Optional<Connection> current(DataSource source) throws SQLException {
    return PRESENT ? Spring.current(source) : Optional.empty();
  }

  /** Returns a source that does not hand out the connection of the caller's transaction. */
  static DataSource outside(DataSource source) {
    return PRESENT ? Spring.outside(source) : source;
  }

  private static boolean isPresent() {
    try {
      Class.forName(
          "org.springframework.jdbc.datasource.DataSourceUtils",
          false,
          SpringTransactions.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Apart, so that it is loaded only where Spring is. */
  private static final class Spring {
    static Optional<Connection> current(DataSource source) throws SQLException {
      for (DataSource key : List.of(source, outside(source))) {
        if (TransactionSynchronizationManager.getResource(key) instanceof ConnectionHolder holder) {
          if (holder.getConnectionHandle() == null) {
            continue;
          }
          Connection connection = holder.getConnection();
          // Spring also holds a connection for a scope without a transaction, and never commits it.
          boolean neverCommitted =
              TransactionSynchronizationManager.isSynchronizationActive()
                  && !TransactionSynchronizationManager.isActualTransactionActive()
                  && !connection.getAutoCommit();
          return neverCommitted ? Optional.empty() : Optional.of(connection);
        }
      }
      return Optional.empty();
    }

    static DataSource outside(DataSource source) {
      if (!TransactionSynchronizationManager.isSynchronizationActive()
          && TransactionSynchronizationManager.getResourceMap().isEmpty()) {
        return source;
      }
      try {
        return source.isWrapperFor(TransactionAwareDataSourceProxy.class)
            ? outside(
                requireNonNull(
                    source.unwrap(TransactionAwareDataSourceProxy.class).getTargetDataSource()))
            : source;
      } catch (SQLException | UnsupportedOperationException e) {
        return source; // Some pools refuse the question, and they wrap no proxy.
      }
    }
  }
}
