package dev.phrasebook.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.phrasebook.RecordStore;
import java.net.URLEncoder;
import java.util.stream.Stream;

/** The names of one store's keys in Redis. */
record RedisKeys(String name) {
  String overrides() {
    return inOneSlot("overrides");
  }

  String revision() {
    return inOneSlot("revision");
  }

  String changes() {
    return inOneSlot("changes");
  }

  /** Names the revision of the latest edit that left the hash of overrides with content. */
  String filled() {
    return inOneSlot("filled");
  }

  /** Where an operator says how to go on after a loss. */
  String recover() {
    return inOneSlot("recover");
  }

  String history(String field) {
    return inOneSlot("history:" + field);
  }

  String record(RecordStore.Field field) {
    return Stream.of(field.type(), field.id(), field.attribute())
        .map(part -> URLEncoder.encode(part, UTF_8))
        .collect(joining(":", name + ":record:", ""));
  }

  /** The braces keep keys in one slot of a cluster, as a script needs. */
  private String inOneSlot(String suffix) {
    return "{" + name + "}:" + suffix;
  }
}
