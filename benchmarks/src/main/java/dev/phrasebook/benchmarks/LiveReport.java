package dev.phrasebook.benchmarks;

import com.zaxxer.hikari.HikariDataSource;
import dev.phrasebook.Catalog;
import dev.phrasebook.Overrides;
import dev.phrasebook.Store;
import dev.phrasebook.Wording;
import dev.phrasebook.jdbc.JdbcStore;
import dev.phrasebook.redis.RedisStore;
import dev.phrasebook.testing.Server;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.opentest4j.TestAbortedException;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.Pipeline;
import redis.clients.jedis.resps.Slowlog;

/** What one edit costs a second instance that follows a store of 200,000 overrides. */
final class LiveReport {
  private static final int KEYS = 4000;
  private static final int LOCALES = 50;
  private static final int EDITS = 21;

  private final Scratch scratch;
  private final LocaleFolder catalog;
  private final List<Wording> stored = new ArrayList<>();

  LiveReport(Scratch scratch) throws Exception {
    this.scratch = scratch;
    Path folder = scratch.folder("live");
    Files.write(
        folder.resolve("en.yml"),
        IntStream.range(0, KEYS).mapToObj(key -> "key" + key + ": Text " + key).toList());
    catalog = new LocaleFolder(folder);
    for (String locale : Arrays.copyOf(Locale.getISOLanguages(), LOCALES)) {
      for (int key = 0; key < KEYS; key++) {
        String text = "A sentence of ordinary length that overrides text " + key + " in " + locale;
        stored.add(Wording.of(Locale.forLanguageTag(locale), "key" + key, text));
      }
    }
  }

  void print() throws Exception {
    System.out.printf(
        "| With %,d overrides | Full load | Its CPU time | Read for an edit, at most | Visible after, mean | At most |%n"
            + "|---|---|---|---|---|---|%n",
        stored.size());
    try {
      printPostgres();
    } catch (TestAbortedException notInstalled) {
      System.err.println(notInstalled.getMessage());
    }
    try {
      printRedis();
    } catch (TestAbortedException notInstalled) {
      System.err.println(notInstalled.getMessage());
    }
  }

  private void printRedis() throws Exception {
    try (Server server = Server.redis(scratch.folder("redis"));
        CountingProxy proxy = proxy(server);
        Jedis redis = new Jedis(URI.create(server.address("redis")), 60_000);
        RedisStore writer = RedisStore.connect(URI.create(server.address("redis")), "live");
        RedisStore follower = RedisStore.connect(URI.create(proxy.address("redis")), "live")) {
      try (Pipeline pipeline = redis.pipelined()) {
        stored.forEach(
            each ->
                pipeline.hset("{live}:overrides", each.locale() + ":" + each.key(), each.encode()));
      }
      redis.set("{live}:revision", "seeded");
      redis.configSet("slowlog-max-len", "10000");
      redis.configSet("slowlog-log-slower-than", "0");
      redis.slowlogReset();
      writer.load();
      long longest =
          redis.slowlogGet(10_000).stream()
              .mapToLong(Slowlog::getExecutionTime)
              .max()
              .orElseThrow();
      printRow("Redis", writer, follower, proxy);
      System.out.printf("%nThe longest Redis command of a full load: %.1f ms%n%n", longest / 1e3);
    }
  }

  private void printPostgres() throws Exception {
    try (Server server = Server.postgres(scratch.sharedFolder("postgres"));
        CountingProxy proxy = proxy(server);
        HikariDataSource direct = pool(server.address("jdbc:postgresql"));
        HikariDataSource counted = pool(proxy.address("jdbc:postgresql"))) {
      JdbcStore writer = new JdbcStore(direct);
      writer.load(); // Makes the tables.
      try (Connection connection = direct.getConnection();
          PreparedStatement insert =
              connection.prepareStatement(
                  "INSERT INTO phrasebook_overrides (locale, message_key, content) VALUES (?, ?, ?)")) {
        for (Wording each : stored) {
          insert.setString(1, each.locale());
          insert.setString(2, each.key());
          insert.setString(3, each.encode());
          insert.addBatch();
        }
        insert.executeBatch();
      }
      printRow("PostgreSQL", writer, new JdbcStore(counted), proxy);
    }
  }

  /** Times run from the start of the write. Bytes include the polls meanwhile. */
  private void printRow(String title, Store writer, Store follower, CountingProxy proxy)
      throws InterruptedException {
    Catalog instance = catalog.open();
    Overrides overrides = instance.translator().overrides();
    System.gc(); // Or the load would pay for the garbage of the set-up.
    Duration cpuBefore = CpuTime.soFar();
    long loadStart = System.nanoTime();
    overrides.use(follower).join();
    long loadMillis = millisSince(loadStart);
    long cpuMillis = CpuTime.soFar().minus(cpuBefore).toMillis();
    long loadBytes = proxy.bytesAnswered();
    LongSummaryStatistics bytes = new LongSummaryStatistics();
    LongSummaryStatistics millis = new LongSummaryStatistics();
    for (int i = 0; i < EDITS; i++) {
      Wording old = stored.get(i * (stored.size() / EDITS));
      Wording edit = new Wording(old.locale(), old.key(), Map.of("", "Edit " + i));
      Thread.sleep(13L * i); // Spreads the edits over the interval between polls.
      long before = proxy.bytesAnswered();
      long start = System.nanoTime();
      if (!writer.replace(edit, old.forms())) {
        throw new IllegalStateException(title + " refused " + edit);
      }
      while (!serves(instance, edit)) {
        if (millisSince(start) > 60_000) {
          throw new IllegalStateException(edit + " did not arrive from " + title + " in a minute.");
        }
        Thread.sleep(2);
      }
      millis.accept(millisSince(start));
      bytes.accept(proxy.bytesAnswered() - before);
    }
    overrides.use().join();
    System.out.printf(
        "| %s | %.1f MB in %d ms | %d ms | %,d bytes | %.0f ms | %d ms |%n",
        title,
        loadBytes / 1e6,
        loadMillis,
        cpuMillis,
        bytes.getMax(),
        millis.getAverage(),
        millis.getMax());
  }

  private static boolean serves(Catalog instance, Wording edit) {
    return instance
        .in(edit.locale())
        .translator()
        .lookup(edit.key())
        .template()
        .equals(Optional.ofNullable(edit.forms().get("")));
  }

  private static CountingProxy proxy(Server server) throws IOException {
    return new CountingProxy(URI.create(server.address("tcp")).getPort());
  }

  private static HikariDataSource pool(String address) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(address + "/postgres?user=test&reWriteBatchedInserts=true");
    pool.setMaximumPoolSize(2);
    return pool;
  }

  private static long millisSince(long start) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }
}
