/**
 * Overrides and translated content of records in Redis. Uses Jedis and the runtime's public API.
 */
@NullMarked
package dev.phrasebook.redis;

import org.jspecify.annotations.NullMarked;
