package dev.phrasebook.spring;

import dev.phrasebook.redis.RedisStore;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes the store for {@code phrasebook.store=redis}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(RedisStore.class)
@ConditionalOnProperty(name = "phrasebook.store", havingValue = "redis")
@EnableConfigurationProperties(RedisProperties.class)
class RedisConfiguration {
  @Bean
  RedisStore phrasebookStore(RedisProperties properties) {
    return RedisStore.connect(properties.url(), properties.name());
  }
}
