package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Wording;
import dev.phrasebook.redis.RedisStore;
import dev.phrasebook.testing.Server;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.core.env.StandardEnvironment;
import redis.clients.jedis.Jedis;

class RedisServerTest {
  @ParameterizedTest
  @CsvSource({
    "redis://localhost, phrasebook.store=redis",
    "redis://my_redis:7000/2, ~host=my_redis ~port=7000 ~database=2",
    "rediss://[::1], ~host=::1 ~ssl.enabled=true",
    "redis://:a%2Fb@my_redis, ~host=my_redis ~password=a/b",
    "redis://:a%5Eb@ours, phrasebook.redis.url=redis://:a^b@ours",
    "rediss://one/1, ~url=redis://one/1 ~host=two ~ssl.enabled=true",
    "redis://ours, phrasebook.redis.url=redis://ours ~host=two ~cluster.nodes=three:1"
  })
  void springsPropertiesApplyWhereOurUrlIsNotSet(String uri, String properties) {
    assertThat(server(properties).uri()).hasToString(uri);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, ~timeout=0",
    "2, 3, ~connect-timeout=2s ~timeout=3s",
    "5, 5, ~connect-timeout=2s ~timeout=3s phrasebook.redis.timeout=5s",
    "1, 1, ~timeout=3s phrasebook.redis.url=redis://ours"
  })
  void ourTimeoutComesBeforeSprings(int connect, int answer, String properties) {
    assertThat(server(properties))
        .extracting(RedisServer::connectTimeout, RedisServer::timeout)
        .containsExactly(Duration.ofSeconds(connect), Duration.ofSeconds(answer));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sentinel.master", "cluster.nodes", "cluster.nodes[0]", "ssl.bundle"})
  void whatIsNotSupportedIsRefusedByName(String name) {
    assertThatThrownBy(() -> server("~" + name + "=x"))
        .hasMessageContaining("spring.data.redis." + name.replace("[0]", ""));
  }

  @Test
  void aMalformedUrlIsRefusedWithoutItsPassword() {
    assertThatThrownBy(() -> server("phrasebook.redis.url=redis://:secret@[oops"))
        .hasMessageStartingWith("phrasebook.redis.url")
        .hasMessageNotContaining("secret")
        .hasNoCause();
  }

  @Test
  void theStoreSignsInWithSpringsProperties(@TempDir Path folder) throws Exception {
    try (Server server = Server.redis(folder);
        Jedis redis = new Jedis(URI.create(server.address("redis")))) {
      redis.aclSetUser("ada", "on", ">p@:/ +%41#ü", "~*", "+@all");

      new ApplicationContextRunner()
          .withUserConfiguration(RedisConfiguration.class)
          .withPropertyValues(
              "phrasebook.store=redis",
              "spring.data.redis.host=127.0.0.1",
              "spring.data.redis.port=" + URI.create(server.address("redis")).getPort(),
              "spring.data.redis.username=ada",
              "spring.data.redis.password=p@:/ +%41#ü",
              "spring.data.redis.database=2")
          .run(
              context -> {
                context
                    .getBean(RedisStore.class)
                    .replace(Wording.of(Locale.GERMAN, "hi", "Hallo"), Map.of());
                assertThat(redis.clientList()).containsPattern("db=2 .* user=ada");
              });
    }
  }

  /** Connects to nothing. A tilde stands for {@code spring.data.redis.}. */
  private static RedisServer server(String properties) {
    StandardEnvironment environment = new StandardEnvironment();
    for (String property : properties.replace("~", "spring.data.redis.").split(" ", -1)) {
      String[] parts = property.split("=", 2);
      TestPropertyValues.of(Map.of(parts[0], parts[1])).applyTo(environment);
    }
    Binder binder = Binder.get(environment);
    return RedisServer.of(binder.bindOrCreate("phrasebook.redis", RedisProperties.class), binder);
  }
}
