package dev.phrasebook.redis;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.RecordStore.Field;
import dev.phrasebook.Wording;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.AbstractPipeline;
import redis.clients.jedis.Response;
import redis.clients.jedis.UnifiedJedis;

/** Reads and edits the content of records: a hash for each attribute, by locale. */
final class RecordHashes {
  private static final String SWAP =
      """
      local locale, expected, content = unpack(ARGV)
      if (redis.call('HGET', KEYS[1], locale) or '') ~= expected then return 0 end
      if content == '' then redis.call('HDEL', KEYS[1], locale) else redis.call('HSET', KEYS[1], locale, content) end
      return 1
      """;

  private final UnifiedJedis redis;
  private final RedisKeys keys;

  RecordHashes(UnifiedJedis redis, RedisKeys keys) {
    this.redis = redis;
    this.keys = keys;
  }

  Map<Field, Map<String, String>> read(Collection<Field> fields) {
    Map<Field, Response<Map<String, String>>> replies = new HashMap<>();
    try (AbstractPipeline pipeline = Pipelines.open(redis)) {
      fields.forEach(field -> replies.put(field, pipeline.hgetAll(keys.record(field))));
      pipeline.sync();
    }
    Map<Field, Map<String, String>> texts = new HashMap<>();
    replies.forEach((field, reply) -> texts.put(field, decode(field, reply.get())));
    texts.values().removeIf(Map::isEmpty);
    return texts;
  }

  boolean replace(Field field, String locale, @Nullable String text, @Nullable String basedOn) {
    String key = keys.record(field);
    String stored = redis.hget(key, locale);
    return Wording.decode(locale, key, stored).forms().equals(forms(basedOn))
        && redis
            .eval(
                SWAP,
                List.of(key),
                List.of(
                    locale,
                    requireNonNullElse(stored, ""),
                    text == null ? "" : encode(key, locale, text)))
            .equals(1L);
  }

  void put(Field field, String locale, @Nullable String text) {
    String key = keys.record(field);
    Wording.decode(locale, key, redis.hget(key, locale)); // Refuses to overwrite a later format.
    if (text == null) {
      redis.hdel(key, locale);
    } else {
      redis.hset(key, locale, encode(key, locale, text));
    }
  }

  private Map<String, String> decode(Field field, Map<String, String> stored) {
    Map<String, String> texts = new HashMap<>();
    stored.forEach(
        (locale, content) ->
            Wording.tryDecode(locale, keys.record(field), content)
                .map(wording -> wording.forms().get(""))
                .ifPresent(text -> texts.put(locale, text)));
    return texts;
  }

  private static String encode(String key, String locale, String text) {
    return new Wording(locale, key, forms(text)).encode();
  }

  private static Map<String, String> forms(@Nullable String text) {
    return text == null ? Map.of() : Map.of("", text);
  }
}
