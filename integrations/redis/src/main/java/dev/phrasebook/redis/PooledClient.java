package dev.phrasebook.redis;

import java.time.Duration;
import javax.net.ssl.SSLParameters;
import redis.clients.jedis.ConnectionPoolConfig;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.JedisClientConfig;
import redis.clients.jedis.RedisProtocol;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.providers.PooledConnectionProvider;

/**
 * A client for one server. Spring Boot chooses the version of Jedis, and 6, 7 and 8 have no pooled
 * client in common, only this constructor.
 */
final class PooledClient extends UnifiedJedis {
  PooledClient(Address address, Duration connectTimeout, Duration timeout) {
    super(
        new PooledConnectionProvider(
            address.server(), config(address, connectTimeout, timeout), pool(timeout)),
        RedisProtocol.RESP2);
  }

  @SuppressWarnings("deprecation") // SslOptions would pass over the JVM's default SSLContext.
  private static JedisClientConfig config(
      Address address, Duration connectTimeout, Duration timeout) {
    SSLParameters checkingTheHost = new SSLParameters();
    checkingTheHost.setEndpointIdentificationAlgorithm("HTTPS");
    return DefaultJedisClientConfig.builder()
        .user(address.user())
        .password(address.password())
        .database(address.database())
        .ssl(address.tls())
        .sslParameters(checkingTheHost)
        .connectionTimeoutMillis(millis(connectTimeout))
        .socketTimeoutMillis(millis(timeout))
        .build();
  }

  private static ConnectionPoolConfig pool(Duration timeout) {
    ConnectionPoolConfig pool = new ConnectionPoolConfig();
    pool.setMaxTotal(32);
    pool.setMaxIdle(32);
    pool.setMaxWait(timeout);
    pool.setTestOnBorrow(true); // A restart of Redis leaves dead connections in the pool.
    return pool;
  }

  private static int millis(Duration timeout) {
    if (timeout.toMillis() < 1) { // To a socket, zero means for ever.
      throw new IllegalArgumentException(
          "A timeout for Redis must be at least 1 ms, but is " + timeout.toMillis() + " ms.");
    }
    return (int) Math.min(timeout.toMillis(), Integer.MAX_VALUE);
  }
}
