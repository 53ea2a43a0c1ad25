package dev.phrasebook.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import dev.phrasebook.Phrase;
import dev.phrasebook.jdbc.JdbcStore;
import dev.phrasebook.redis.RedisStore;
import dev.phrasebook.spring.Resolvables;
import dev.phrasebook.testing.Programs;
import dev.phrasebook.testing.Server;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.sql.DataSource;
import redis.clients.jedis.Jedis;

/** Writes a release's fixtures. That release's jars must come first on the class path. */
final class Recorder {
  private Recorder() {}

  public static void main(String[] args) throws Exception {
    Release release = new Release(Path.of(args[0]));
    recordCatalogue(release);
    recordRedis(release);
    recordH2(release);
    recordPostgres(release);
    recordExports(release);
    recordConfirmations(release);
    Files.write(release.file("names.txt"), Names.all());
  }

  private static void recordExports(Release release) throws Exception {
    Path exports = Files.createDirectory(release.file("exports"));
    for (String format : List.of("xliff", "po", "csv", "gengo")) {
      Path file = exports.resolve("de." + (format.equals("gengo") ? "txt" : format));
      Tool tool =
          Tool.run(
              "export",
              release.file("exported"),
              "--locale=de",
              "--format=" + format,
              "--output=" + file);
      assertThat(tool.status()).as(tool.output()).isZero();
    }
  }

  private static void recordCatalogue(Release release) throws Exception {
    Program program = Program.regenerated(release, Files.createTempDirectory("classes"));
    Path generated = Files.createDirectory(release.file("generated"));
    for (Path file : Release.list(program.classes().resolve(Program.PACKAGE))) {
      if (!file.toString().endsWith(".class")) {
        Files.copy(file, generated.resolve(file.getFileName()));
      }
    }
    Path results = Files.createDirectory(release.file("results"));
    for (String part : Program.PARTS) {
      Files.write(results.resolve(part + ".txt"), program.run(part));
    }
    try (URLClassLoader loader = program.loader()) {
      Phrase phrase = Program.phrase(loader);
      serialize(phrase, release.file("phrase.ser"));
      serialize(Resolvables.of(phrase), release.file("resolvable.ser"));
    }
    Files.write(results.resolve("reworded.txt"), program.extendedAnew(release).reworded());
    Files.copy(program.classes().resolve(Program.EXTENSION), release.file("extension.phrasebook"));
  }

  private static void serialize(Object value, Path file) throws Exception {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(value);
    }
  }

  private static void recordConfirmations(Release release) throws Exception {
    Path locales = Files.createTempDirectory("locales");
    release.copy("locales", locales);
    Tool tool = Tool.run("confirm", locales);
    assertThat(tool.status()).as(tool.output()).isZero();
    Path confirmed = Files.createDirectory(release.file("confirmed"));
    Files.copy(locales.resolve(".confirmed/de.txt"), confirmed.resolve("de.txt"));
  }

  private static void recordRedis(Release release) throws Exception {
    try (Server server = Server.redis(Files.createTempDirectory("redis"));
        RedisStore store = RedisStore.connect(URI.create(server.address("redis")), Content.NAME);
        Jedis redis = new Jedis(URI.create(server.address("redis")))) {
      Content.writeTo(store);
      Map<String, Object> keys = new TreeMap<>();
      for (String key : redis.keys("*")) {
        keys.put(
            key,
            switch (redis.type(key)) {
              case "hash" -> new TreeMap<>(redis.hgetAll(key));
              case "list" -> redis.lrange(key, 0, -1);
              default -> redis.get(key);
            });
      }
      String json =
          new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(keys);
      Files.writeString(release.file("redis.json"), json + "\n");
    }
  }

  private static void recordH2(Release release) throws Exception {
    DataSource source = Databases.newH2();
    Content.writeTo(new JdbcStore(source));
    List<String> script = new ArrayList<>();
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("SCRIPT NOPASSWORDS NOSETTINGS")) {
      while (rows.next()) {
        script.add(rows.getString(1));
      }
    }
    script.removeIf(line -> line.startsWith("--") || line.startsWith("CREATE USER"));
    Files.write(release.file("h2.sql"), script);
  }

  private static void recordPostgres(Release release) throws Exception {
    try (Server server = Server.postgres(Files.createTempDirectory("postgres"))) {
      Content.writeTo(new JdbcStore(Databases.postgres(server)));
      Process dump =
          new ProcessBuilder(
                  Programs.find("pg_dump").toString(),
                  "--inserts",
                  "--no-owner",
                  "--encoding=UTF8",
                  "--username=test",
                  server.address("postgresql") + "/postgres")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String script = new String(dump.getInputStream().readAllBytes(), UTF_8);
      assertThat(dump.waitFor()).isZero();
      // Session settings and psql's own commands would tie the script to one version and client.
      Files.write(
          release.file("postgres.sql"),
          script
              .lines()
              .filter(line -> !line.matches("|(--|SET |SELECT pg_catalog|\\\\(un)?restrict ).*"))
              .toList());
    }
  }
}
