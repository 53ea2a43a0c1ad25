package dev.phrasebook.spring;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties below {@code phrasebook.jdbc}.
 *
 * @param readTimeout how long a read of records waits for a connection, and for each statement
 * @param timeout the same for every other call
 * @param createSchema whether missing tables are made
 */
@ConfigurationProperties("phrasebook.jdbc")
record JdbcProperties(
    @DefaultValue("1s") Duration readTimeout,
    @DefaultValue("5s") Duration timeout,
    @DefaultValue("true") boolean createSchema) {}
