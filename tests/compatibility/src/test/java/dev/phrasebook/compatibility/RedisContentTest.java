package dev.phrasebook.compatibility;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.phrasebook.redis.RedisStore;
import dev.phrasebook.testing.Server;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;

class RedisContentTest extends StoredContentContract<RedisStore> {
  @TempDir static Path folder;
  private static Server server;
  private final List<RedisStore> opened = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    server = Server.redis(folder);
  }

  @AfterEach
  void closeClients() {
    opened.forEach(RedisStore::close);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Override
  void restore(Release release) throws IOException {
    JsonObject keys = JsonParser.parseString(release.read("redis.json")).getAsJsonObject();
    try (Jedis redis = new Jedis(URI.create(server.address("redis")))) {
      redis.flushAll();
      for (String key : keys.keySet()) {
        if (keys.get(key) instanceof JsonObject hash) {
          hash.asMap().forEach((field, value) -> redis.hset(key, field, value.getAsString()));
        } else if (keys.get(key) instanceof JsonArray list) {
          list.forEach(item -> redis.rpush(key, item.getAsString()));
        } else {
          redis.set(key, keys.get(key).getAsString());
        }
      }
    }
  }

  @Override
  RedisStore open() {
    RedisStore store = RedisStore.connect(URI.create(server.address("redis")), Content.NAME);
    opened.add(store);
    return store;
  }
}
