package dev.phrasebook.spring;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * The properties below {@code phrasebook}.
 *
 * @param messages the generated class, if it is not {@code Messages} in the application's package
 * @param store where edits are kept
 * @param reload locale folders whose saved files are served at once, for development
 * @param startupWait how long the start waits for backends before it goes on without them
 * @param pollInterval how often backends are asked for changes; unset, the runtime's 250 ms or what
 *     the application chose
 */
@ConfigurationProperties("phrasebook")
record PhrasebookProperties(
    @Nullable Class<?> messages,
    @DefaultValue("memory") StoreKind store,
    @DefaultValue List<String> reload,
    @DefaultValue("2s") Duration startupWait,
    @Nullable Duration pollInterval) {
  PhrasebookProperties {
    Assert.isTrue(
        pollInterval == null || pollInterval.toMillis() > 0,
        "phrasebook.poll-interval must be at least 1ms.");
  }

  enum StoreKind {
    MEMORY,
    JDBC,
    REDIS
  }
}
