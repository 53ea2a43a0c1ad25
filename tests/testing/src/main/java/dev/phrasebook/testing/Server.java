package dev.phrasebook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that listens on a free loopback port, and keeps its files in a folder of its own. */
public final class Server implements AutoCloseable {
  private static final Duration START = Duration.ofMinutes(2);

  private final int port;
  private final Path folder;
  private final List<String> command;
  private final String ready;
  private Process process;

  /**
   * Starts a program, and waits until it is ready.
   *
   * @param ready what it prints then
   * @param command in which {@code PORT} stands for the port
   */
  public Server(Path folder, String ready, List<String> command)
      throws IOException, InterruptedException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    this.folder = Files.createDirectories(folder);
    this.ready = ready;
    this.command = withPort(command);
    process = launch();
  }

  /** Starts Redis with its append-only file on, or skips the test. */
  public static Server redis(Path folder) throws IOException, InterruptedException {
    return new Server(
        folder,
        "Ready to accept connections",
        List.of(
            Programs.find("redis-server").toString(),
            "--bind",
            "127.0.0.1",
            "--port",
            "PORT",
            "--save",
            "",
            "--appendonly",
            "yes",
            "--appendfsync",
            "always"));
  }

  /**
   * Starts a new PostgreSQL cluster whose user {@code test} needs no password, or skips the test.
   */
  public static Server postgres(Path folder) throws IOException, InterruptedException {
    Path initdb = Programs.find("initdb");
    List<String> asUser = new ArrayList<>();
    if (Programs.isRoot()) { // PostgreSQL does not run as root.
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
      asUser.addAll(List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--init-groups"));
    }
    run(
        folder,
        concat(
            asUser,
            initdb.toString(),
            "-D",
            "data",
            "-U",
            "test",
            "-A",
            "trust",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync"));
    return new Server(
        folder,
        "ready to accept connections",
        concat(
            asUser,
            initdb.resolveSibling("postgres").toString(),
            "-D",
            "data",
            "-h",
            "127.0.0.1",
            "-F", // No fsync: a test may end the process, but not the machine.
            "-k",
            "",
            "-p",
            "PORT"));
  }

  /** Starts a new MariaDB that lets any user in and has no database yet, or skips the test. */
  public static Server mariadb(Path folder) throws IOException, InterruptedException {
    Path mariadbd = Programs.find("mariadbd");
    return new Server(
        folder,
        "ready for connections",
        List.of(
            mariadbd.toString(),
            "--no-defaults",
            "--user=" + System.getProperty("user.name"),
            "--datadir=" + Files.createDirectories(folder.resolve("data")).toAbsolutePath(),
            "--socket=socket",
            "--skip-grant-tables", // So it needs no system tables, which take seconds to install.
            "--innodb-log-file-size=8M",
            "--innodb-flush-log-at-trx-commit=0",
            "--bind-address=127.0.0.1",
            "--port=PORT"));
  }

  /** The address, such as {@code redis://127.0.0.1:40123}. */
  public String address(String scheme) {
    return scheme + "://127.0.0.1:" + port;
  }

  /** What the program has printed since it last started. */
  public String output() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("output.log")), UTF_8);
  }

  /**
   * Runs a client in the server's folder, and returns what it printed. Without that program the
   * test is skipped.
   *
   * @param arguments in which {@code PORT} stands for the port
   */
  public String runClient(String program, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> client = new ArrayList<>(List.of(Programs.find(program).toString()));
    client.addAll(withPort(arguments));
    return run(folder, client);
  }

  /** Ends the program with no warning, as a crash would. */
  public void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  /** Sends a signal such as {@code INT}, and waits until the program has ended. */
  public void shutDown(String signal) throws IOException, InterruptedException {
    run(folder, List.of("sh", "-c", "kill -" + signal + " " + process.pid()));
    process.waitFor();
  }

  /** Starts the program again, on the same port and files. */
  public void restart() throws IOException, InterruptedException {
    process = launch();
  }

  /** Makes the program stop answering, or go on, while its connections stay open. */
  public void freeze(boolean frozen) throws IOException, InterruptedException {
    run(folder, List.of("sh", "-c", "kill -" + (frozen ? "STOP " : "CONT ") + process.pid()));
  }

  @Override
  public void close() {
    process.destroy();
    process
        .onExit()
        .completeOnTimeout(process, 10, TimeUnit.SECONDS)
        .join()
        .destroyForcibly()
        .onExit()
        .join();
  }

  private Process launch() throws IOException, InterruptedException {
    Process started =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.log").toFile())
            .start();
    for (Instant end = Instant.now().plus(START); !output().contains(ready); Thread.sleep(20)) {
      if (!started.isAlive() || Instant.now().isAfter(end)) {
        started.destroyForcibly();
        throw new IOException(command + " did not start:\n" + output());
      }
    }
    return started;
  }

  private List<String> withPort(List<String> words) {
    return words.stream()
        .map(word -> word.replaceFirst("\\bPORT$", Integer.toString(port)))
        .toList();
  }

  private static String run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed:\n" + output);
    }
    return output;
  }

  private static List<String> concat(List<String> start, String... rest) {
    return Stream.concat(start.stream(), Stream.of(rest)).toList();
  }
}
