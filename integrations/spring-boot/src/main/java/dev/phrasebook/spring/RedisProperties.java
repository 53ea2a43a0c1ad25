package dev.phrasebook.spring;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties below {@code phrasebook.redis}.
 *
 * @param url is text, because Spring prints a value that it cannot convert, password and all
 */
@ConfigurationProperties("phrasebook.redis")
record RedisProperties(
    @Nullable String url, @DefaultValue("phrasebook") String name, @Nullable Duration timeout) {}
