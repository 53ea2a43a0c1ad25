package dev.phrasebook.spring;

import dev.phrasebook.Backend;
import dev.phrasebook.Overrides;
import dev.phrasebook.RecordStore;
import dev.phrasebook.Records;
import dev.phrasebook.Store;
import dev.phrasebook.Translator;
import dev.phrasebook.reload.FolderBackend;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/**
 * Puts every {@link Backend} bean in front of the catalogue, in the order of their {@code @Order}.
 * Backends that the application gave to {@link Overrides#use} stay, and come first.
 */
@AutoConfiguration(after = PhrasebookAutoConfiguration.class)
@EnableConfigurationProperties(PhrasebookProperties.class)
@Import({JdbcConfiguration.class, RedisConfiguration.class})
public final class BackendsAutoConfiguration {
  BackendsAutoConfiguration() {}

  @Bean
  static ContextTurn phrasebookContextTurn() {
    return new ContextTurn();
  }

  /** Made after the backends and so destroyed before them, which ends their polling in time. */
  @Bean
  @Lazy(false)
  @SuppressWarnings("UnnecessaryMethodReference") // The turn itself would become a second bean.
  DisposableBean phrasebookBackends(
      ContextTurn turn,
      Translator translator,
      ObjectProvider<Backend> beans,
      PhrasebookProperties properties,
      ConfigurableListableBeanFactory factory) {
    List<Backend> backends = new ArrayList<>(beans.orderedStream().toList());
    if (properties.store() != PhrasebookProperties.StoreKind.MEMORY
        && backends.stream().noneMatch(Store.class::isInstance)) {
      String kind = properties.store().name().toLowerCase(Locale.ROOT);
      throw new IllegalStateException(
          "phrasebook.store="
              + kind
              + " needs the dependency dev.phrasebook:phrasebook-"
              + kind
              + ".");
    }
    if (!properties.reload().isEmpty()) {
      Assert.state(
          ClassUtils.isPresent("dev.phrasebook.reload.FolderBackend", getClass().getClassLoader()),
          "phrasebook.reload needs the dependency dev.phrasebook:phrasebook-reload.");
      backends.add(Reload.of(translator, properties.reload()));
    }
    boolean endsCatalog = GeneratedClass.of(properties, factory).isReloaded();
    turn.begin(new ContextBackends(translator.overrides(), backends, properties, endsCatalog));
    return turn::destroy;
  }

  @Bean
  @ConditionalOnBean(RecordStore.class)
  @ConditionalOnMissingBean
  Records phrasebookRecords(Translator translator, RecordStore store) {
    return translator.records(store);
  }

  /** Apart, so that it is loaded only where the module is. */
  private static final class Reload {
    static Backend of(Translator translator, List<String> folders) {
      return new FolderBackend(
          translator.locales().defaultLocale(),
          folders.stream().map(Path::of).toArray(Path[]::new));
    }
  }
}
