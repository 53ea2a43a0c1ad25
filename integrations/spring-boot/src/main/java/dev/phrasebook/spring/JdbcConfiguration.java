package dev.phrasebook.spring;

import dev.phrasebook.jdbc.JdbcStore;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes the store for {@code phrasebook.store=jdbc}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(JdbcStore.class)
@ConditionalOnProperty(name = "phrasebook.store", havingValue = "jdbc")
@EnableConfigurationProperties(JdbcProperties.class)
class JdbcConfiguration {
  /** After the application's migrations, since Flyway refuses a schema that has tables already. */
  @Bean
  @DependsOnDatabaseInitialization
  JdbcStore phrasebookStore(DataSource source, JdbcProperties properties) {
    return new JdbcStore(source)
        .withReadTimeout(properties.readTimeout())
        .withTimeout(properties.timeout())
        .withCreateSchema(properties.createSchema());
  }
}
