package dev.phrasebook.spring;

import dev.phrasebook.redis.RedisStore;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Makes the store for {@code phrasebook.store=redis}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(RedisStore.class)
@ConditionalOnProperty(name = "phrasebook.store", havingValue = "redis")
@EnableConfigurationProperties(RedisProperties.class)
class RedisConfiguration {
  @Bean
  @ConditionalOnMissingBean
  RedisStore phrasebookStore(RedisProperties properties, Environment environment) {
    RedisServer server = RedisServer.of(properties, Binder.get(environment));
    return RedisStore.connect(
        server.uri(), properties.name(), server.connectTimeout(), server.timeout());
  }
}
