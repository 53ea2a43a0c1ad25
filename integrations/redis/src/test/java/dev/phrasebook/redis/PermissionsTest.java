package dev.phrasebook.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.RecordStore.Field;
import dev.phrasebook.Wording;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The permissions come from the manual, so that it cannot fall behind the store. */
class PermissionsTest extends WithRedis {
  private static final Path MANUAL = Path.of("../../docs/reference/redis.md");
  private static final Wording TITLE = text("cart.title", "Korb");
  private static final Field NAME = new Field("product", "42", "name");

  @Test
  void theManualsUserCanDoEverything() throws IOException {
    createUser();

    useEveryOperation();
  }

  @Test
  void theManualsTableHasEveryKey() throws IOException {
    createUser();
    redis.aclSetUser("shop", "resetkeys");
    inManual("(?m)^\\| `(\\{?shop}?:\\S+)` \\|")
        .forEach(key -> redis.aclSetUser("shop", "~" + key));

    useEveryOperation();
  }

  private void createUser() throws IOException {
    String rules = inManual("ACL SETUSER shop (.+)").findFirst().orElseThrow();
    redis.aclSetUser("shop", rules.split(" "));
  }

  private static Stream<String> inManual(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(MANUAL))
        .results()
        .map(match -> match.group(1));
  }

  private void useEveryOperation() {
    URI address = URI.create(server.address("redis").replace("//", "//shop:secret@") + "/1");
    redis.select(1);
    try (RedisStore store = RedisStore.connect(address, "shop")) {
      assertThat(store.replace(TITLE, Map.of())).isTrue();
      Object revision = store.revision();
      assertThat(store.replace(none("cart.title"), TITLE.forms())).isTrue();
      assertThat(store.replace(TITLE, Map.of(), "editor")).isTrue();
      assertThat(store.changesSince(revision)).contains(List.of(TITLE));
      assertThat(store.history("de", "cart.title")).hasSize(3);
      assertThat(store.load()).containsExactly(TITLE);

      store.put(NAME, "de", "Kanne");
      assertThat(store.replace(NAME, "de", "Topf", "Kanne")).isTrue();
      assertThat(store.read(List.of(NAME))).isEqualTo(Map.of(NAME, Map.of("de", "Topf")));
      store.put(NAME, "de", null);

      for (String decision : List.of("restore", "accept")) {
        redis.flushAll();
        assertThatThrownBy(store::revision).hasMessageContaining("has lost its overrides");
        redis.set("{shop}:recover", decision);
        assertThat(store.load()).hasSize(decision.equals("restore") ? 1 : 0);
      }
    }
    assertThat(redis.aclLog()).isEmpty(); // It has the refusals that the store forgives, too.
  }
}
