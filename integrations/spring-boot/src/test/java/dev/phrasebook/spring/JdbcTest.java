package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.app.Messages;
import dev.phrasebook.Records;
import dev.phrasebook.Store;
import dev.phrasebook.Translator;
import dev.phrasebook.jdbc.JdbcStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;

class JdbcTest {
  private final ApplicationContextRunner application =
      new ApplicationContextRunner()
          .withBean(Translator.class, Messages::translator)
          .withConfiguration(
              AutoConfigurations.of(
                  BackendsAutoConfiguration.class, DataSourceAutoConfiguration.class))
          .withPropertyValues(
              "phrasebook.store=jdbc",
              "phrasebook.startup-wait=1m",
              "phrasebook.jdbc.timeout=1m",
              "phrasebook.jdbc.read-timeout=1m");

  private ApplicationContextRunner withFlyway(Path migrations) {
    return application
        .withConfiguration(AutoConfigurations.of(FlywayAutoConfiguration.class))
        .withPropertyValues("spring.flyway.locations=filesystem:" + migrations);
  }

  @Test
  void flywayFindsAnEmptySchemaAtTheFirstStart(@TempDir Path migrations) throws IOException {
    Files.writeString(migrations.resolve("V1__products.sql"), "CREATE TABLE products (id INT)");

    withFlyway(migrations)
        .run(
            context -> {
              JdbcTemplate sql = new JdbcTemplate(context.getBean(DataSource.class));
              assertThat(sql.queryForList("SELECT * FROM products, phrasebook_overrides"))
                  .isEmpty();
            });
  }

  @Test
  void theShippedScriptServesAsAMigration(@TempDir Path migrations) throws IOException {
    Files.write(
        migrations.resolve("V1__phrasebook.sql"),
        new ClassPathResource("schema.sql", JdbcStore.class).getContentAsByteArray());

    withFlyway(migrations)
        .withPropertyValues("phrasebook.jdbc.create-schema=false")
        .run(context -> assertThat(context.getBean(Store.class).load()).isEmpty());
  }

  @Test
  void withoutCreationTheMissingScriptIsNamed() {
    application
        .withPropertyValues("phrasebook.jdbc.create-schema=false", "phrasebook.startup-wait=0s")
        .run(
            context ->
                assertThatThrownBy(context.getBean(Store.class)::load)
                    .hasMessageContaining("Run dev/phrasebook/jdbc/schema.sql"));
  }

  @Test
  void recordsJoinAJpaTransactionOnAPoolOfOne() {
    application
        .withPropertyValues("spring.datasource.hikari.maximum-pool-size=1")
        .run(
            context -> {
              var jpa = new LocalContainerEntityManagerFactoryBean();
              jpa.setDataSource(context.getBean(DataSource.class));
              jpa.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
              jpa.setPackagesToScan("com.example.app");
              jpa.afterPropertiesSet();
              Records records = context.getBean(Records.class).in(Locale.GERMAN);
              records.put("product", 1, "name", "Kanne");

              new TransactionTemplate(new JpaTransactionManager(jpa.getObject()))
                  .executeWithoutResult(
                      transaction -> {
                        records.put("product", 1, "name", "Topf");
                        assertThat(records.get("product", 1, "name")).contains("Topf");
                        transaction.setRollbackOnly();
                      });

              assertThat(records.get("product", 1, "name")).contains("Kanne");
              jpa.destroy();
            });
  }
}
