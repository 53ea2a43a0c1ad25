package dev.phrasebook.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.StoreException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConnectingTest extends WithRedis {
  @Test
  void theUserAndDatabaseOfTheAddressAreUsed() {
    redis.aclSetUser("ada", "on", ">p@ss", "~*", "+@all");

    open(server.address("redis").replace("//", "//ada:p%40ss@") + "/2")
        .replace(text("hi", "Hallo"), Map.of());

    assertThat(redis.clientList()).containsPattern("db=2 .* user=ada");
  }

  @Test
  void aWrongPasswordIsNotRepeated() {
    assertThatThrownBy(open(server.address("redis").replace("//", "//ada:secret@"))::load)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("WRONGPASS")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aLongerTimeoutOutlastsAPause() {
    RedisStore store = open();
    redis.clientPause(1300);

    assertThat(store.load()).isEmpty();
  }

  @Test
  void aTimeoutOfZeroIsRefused() {
    URI uri = URI.create(server.address("redis"));

    assertThatThrownBy(() -> RedisStore.connect(uri, "test", Duration.ZERO, Duration.ZERO))
        .hasMessage("A timeout for Redis must be at least 1 ms, but is 0 ms.");
  }
}
