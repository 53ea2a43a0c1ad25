package dev.phrasebook.redis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Edit;
import dev.phrasebook.Wording;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowingTest extends WithRedis {
  @Test
  void onlyTheEditedKeysAreRead() {
    RedisStore writer = open();
    writer.replace(text("old", "Alt"), Map.of());
    writer.replace(text("gone", "Weg"), Map.of());
    Object earlier = writer.revision();
    List<Wording> edits = new ArrayList<>(List.of(none("gone")));
    writer.replace(none("gone"), Map.of("", "Weg"));
    for (int i = 0; i < 40; i++) {
      edits.add(text("new" + i, "Neu"));
      writer.replace(text("new" + i, "Neu"), Map.of());
    }

    assertThat(open().changesSince(earlier).orElseThrow())
        .containsExactlyInAnyOrderElementsOf(edits);
  }

  @Test
  void anEditByTheReleaseIsAGapWhereverItFalls() {
    RedisStore store = open();
    store.replace(text("a", "A"), Map.of());
    Object before = store.revision();

    assertThat(editAsTheRelease("a", "v1\n=A", "v1\n=B")).isEqualTo(1L);
    Object after = store.revision();
    assertThat(store.changesSince(before)).isEmpty();

    store.replace(text("c", "C"), Map.of());
    assertThat(store.changesSince(before)).isEmpty();
    assertThat(store.changesSince(after).orElseThrow()).containsExactly(text("c", "C"));
    assertThat(store.load()).containsExactlyInAnyOrder(text("a", "B"), text("c", "C"));
  }

  @Test
  void theReleaseFindsAnEditWhereItLooks() {
    editAsTheRelease("a", "", "v1\n=A");
    String before = redis.get("{test}:revision");

    open().replace(text("a", "B"), Map.of("", "A"), "Ada");

    assertThat(redis.get("{test}:revision")).isNotEqualTo(before).hasSameSizeAs(before);
    assertThat(redis.hgetAll("{test}:overrides")).isEqualTo(Map.of("de:a", "v1\n=B"));
  }

  @Test
  void theLogIsBoundedAndWhatFellOffItIsAGap() {
    RedisStore store = open();
    Object first = store.revision();
    store.replace(text("first", "Text"), Map.of());
    Object second = store.revision();
    for (int i = 0; i < ChangeLog.LENGTH; i++) {
      store.replace(text("key" + i, "Text"), Map.of());
    }

    assertThat(store.changesSince(first)).isEmpty();
    assertThat(store.changesSince(second).orElseThrow()).hasSize(ChangeLog.LENGTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{test}:changes", "{test}:revision"})
  void anEvictedLogOrRevisionIsAGap(String evicted) {
    RedisStore store = open();
    Object earlier = store.revision();
    store.replace(text("a", "A"), Map.of());
    redis.del(evicted);
    store.replace(text("b", "B"), Map.of());

    assertThat(store.changesSince(earlier)).isEmpty();
    assertThat(store.load()).hasSize(2);
  }

  @Test
  void aFullLoadGoesInPages() {
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i < 2500; i++) {
      fields.put("de:key" + i, "v1\n=Text");
    }
    redis.hset("{test}:overrides", fields);

    assertThat(open().load()).hasSize(2500);
    assertThat(redis.info("commandstats")).contains("hscan:calls=3,").doesNotContain("hgetall");
  }

  @Test
  void storedHistoryOfVersion1IsReadAndALaterOneIsSkipped() {
    redis.rpush(
        "{test}:history:de:hi",
        "v2\n…",
        "v1\nafter.one=Eins\nauthor=Ada\nbefore.=Hallo\ntime=2026-01-02T03:04:05Z");

    assertThat(open().history("de", "hi"))
        .containsExactly(
            new Edit(
                Instant.parse("2026-01-02T03:04:05Z"),
                "Ada",
                Map.of("", "Hallo"),
                Map.of("one", "Eins")));
  }
}
