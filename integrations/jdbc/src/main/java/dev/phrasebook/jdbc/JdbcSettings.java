package dev.phrasebook.jdbc;

import java.time.Duration;
import java.util.List;

/** What {@link JdbcStore}'s {@code with} methods set. */
record JdbcSettings(Duration timeout, Duration readTimeout, boolean createSchema) {
  static final JdbcSettings DEFAULT =
      new JdbcSettings(Duration.ofSeconds(5), Duration.ofSeconds(1), true);

  JdbcSettings {
    for (Duration limit : List.of(timeout, readTimeout)) {
      if (limit.compareTo(Duration.ofMillis(1)) < 0 || limit.compareTo(Duration.ofDays(1)) > 0) {
        throw new IllegalArgumentException(
            "A timeout must be between a millisecond and a day, but is " + limit + ".");
      }
    }
  }
}
