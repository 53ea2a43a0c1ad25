package dev.phrasebook.redis;

import redis.clients.jedis.AbstractPipeline;
import redis.clients.jedis.UnifiedJedis;

/**
 * Opens pipelines on any version of Jedis. In Jedis 6, {@code pipelined()} has another return type,
 * so a compiled call of it fails to link.
 */
final class Pipelines {
  private Pipelines() {}

  static AbstractPipeline open(UnifiedJedis redis) {
    try {
      return (AbstractPipeline) UnifiedJedis.class.getMethod("pipelined").invoke(redis);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new LinkageError("This version of Jedis cannot open a pipeline.", e);
    }
  }
}
