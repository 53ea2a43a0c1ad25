package dev.phrasebook.spring;

import dev.phrasebook.jdbc.JdbcStore;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes the store for {@code phrasebook.store=jdbc}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(JdbcStore.class)
@ConditionalOnProperty(name = "phrasebook.store", havingValue = "jdbc")
class JdbcConfiguration {
  @Bean
  JdbcStore phrasebookStore(DataSource source) {
    return new JdbcStore(source);
  }
}
