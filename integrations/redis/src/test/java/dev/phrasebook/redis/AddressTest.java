package dev.phrasebook.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import redis.clients.jedis.HostAndPort;

class AddressTest {
  @Test
  void aHostMayHaveAnUnderscore() {
    assertThat(Address.of(URI.create("redis://my_redis")))
        .isEqualTo(new Address(new HostAndPort("my_redis", 6379), false, null, null, 0));
    assertThat(Address.of(URI.create("rediss://ada:a+b%40:c@my_redis:7000/3")))
        .isEqualTo(new Address(new HostAndPort("my_redis", 7000), true, "ada", "a+b@:c", 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"redis://:secret@[::1]:7000/", "redis://secret@[::1]:7000?protocol=3"})
  void aPasswordNeedsNoUser(String uri) {
    assertThat(Address.of(URI.create(uri)))
        .isEqualTo(new Address(new HostAndPort("[::1]", 7000), false, null, "secret", 0))
        .asString()
        .doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://:secret@host",
        "host:6379",
        "redis://:secret@host:port",
        "redis://:secret@host:70000",
        "redis://:secret@host/first",
        "redis://ada:secret/x@host",
        "redis://ada:12#secret@host"
      })
  void aMalformedAddressIsRefusedWithoutItsPassword(String uri) {
    assertThatThrownBy(() -> Address.of(URI.create(uri)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("must be like redis://")
        .hasMessageNotContaining("secret");
  }
}
