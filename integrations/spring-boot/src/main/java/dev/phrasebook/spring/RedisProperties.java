package dev.phrasebook.spring;

import java.net.URI;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The properties below {@code phrasebook.redis}. */
@ConfigurationProperties("phrasebook.redis")
record RedisProperties(
    @DefaultValue("redis://localhost:6379") URI url, @DefaultValue("phrasebook") String name) {}
