package dev.phrasebook.adoption;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.JsonObject;
import dev.phrasebook.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** Eclipse's Java language server, without a network, and the part of an editor that it needs. */
final class Eclipse implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Pattern MARKER =
      Pattern.compile("message: (\\[.*?); code: .*? resource: (.*?); line: (\\d+)");

  private final Map<Path, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();
  private final BlockingQueue<String> buildErrors = new LinkedBlockingQueue<>();
  private final CompletableFuture<Void> ready = new CompletableFuture<>();
  private final Semaphore automaticBuilds = new Semaphore(0);
  private final Path data;
  private final Process process;
  private final Server server;

  interface Server extends LanguageServer {
    /** Answers 2 if the workspace has errors, and then logs them. */
    @JsonRequest("java/buildWorkspace")
    CompletableFuture<Integer> build(boolean full);
  }

  Eclipse(Path launcher, Path data) throws IOException {
    this.data = data;
    Path prefix = launcher.toRealPath().getParent().getParent();
    // The server would ask an outside host for Gradle's versions.
    ProcessBuilder builder =
        new ProcessBuilder(
                Programs.find("unshare").toString(),
                "root".equals(System.getProperty("user.name")) ? "-n" : "-rn",
                launcher.toString(),
                "--jvm-arg=-XX:TieredStopAtLevel=1",
                "--jvm-arg=-XX:+UseSerialGC",
                "--jvm-arg=-Duser.home=" + data,
                "-configuration",
                data.resolve("configuration").toString(),
                "-data",
                data.resolve("workspace").toString())
            .directory(data.toFile())
            .redirectError(data.resolve("errors").toFile());
    // conda-forge's launcher expects its environment to be active.
    builder.environment().put("CONDA_PREFIX", prefix.toString());
    builder.environment().merge("PATH", prefix + "/bin", (old, own) -> old + ":" + own);
    java21(prefix).ifPresent(home -> builder.environment().put("JAVA_HOME", home.toString()));
    process = builder.start();
    var unusedExit =
        process.onExit().thenRun(() -> ready.completeExceptionally(new AssertionError(log())));
    Launcher<Server> connection =
        Launcher.createLauncher(
            this, Server.class, process.getInputStream(), process.getOutputStream());
    var unused = connection.startListening();
    server = connection.getRemoteProxy();
  }

  private static Optional<Path> java21(Path prefix) throws IOException {
    List<File> homes = new ArrayList<>(List.of(prefix.resolve("lib/jvm").toFile()));
    Stream.ofNullable(new File("/usr/lib/jvm").listFiles()).map(List::of).forEach(homes::addAll);
    Pattern recent = Pattern.compile("JAVA_VERSION=\"(2[1-9]|[3-9]\\d)");
    for (File home : homes) {
      Path release = home.toPath().resolve("release");
      if (Files.exists(release) && recent.matcher(Files.readString(release)).find()) {
        return Optional.of(home.toPath());
      }
    }
    return Optional.empty();
  }

  /** Imports the Maven projects of a folder. */
  void open(Path folder, Path settings, Path repository) throws Exception {
    Path own =
        Files.writeString(
            data.resolve("settings.xml"),
            "<settings><localRepository>" + repository + "</localRepository></settings>");
    InitializeParams start = new InitializeParams();
    start.setCapabilities(new ClientCapabilities());
    start.setInitializationOptions(
        Map.of(
            "workspaceFolders",
            List.of(folder.toUri().toString()),
            "extendedClientCapabilities",
            Map.of("progressReportProvider", true),
            "settings",
            Map.of(
                "java.import.gradle.enabled",
                false,
                "java.import.maven.offline.enabled",
                true,
                "java.configuration.maven.globalSettings",
                settings.toString(),
                "java.configuration.maven.userSettings",
                own.toString())));
    CompletableFuture.anyOf(server.initialize(start), ready).get(PATIENCE.toSeconds(), SECONDS);
    server.initialized(new InitializedParams());
    ready.get(PATIENCE.toSeconds(), SECONDS);
  }

  /** Saves a file, and tells the server as an editor's file watcher does. */
  void save(Path file, String text) throws IOException {
    FileChangeType change = Files.exists(file) ? FileChangeType.Changed : FileChangeType.Created;
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    tell(file, change);
  }

  void delete(Path file) throws IOException {
    Files.delete(file);
    tell(file, FileChangeType.Deleted);
  }

  private void tell(Path file, FileChangeType change) {
    FileEvent event = new FileEvent(file.toUri().toString(), change);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
  }

  /** What the editor has been told to show in a file. */
  String shown(Path file) {
    return String.join(
        "\n",
        diagnostics.getOrDefault(file, List.of()).stream().map(Diagnostic::getMessage).toList());
  }

  /**
   * The workspace's error markers that start with a check's name, as "file:line: message". The
   * server sends an editor only those of Java and build files, but logs all after a build.
   */
  List<String> markers() throws Exception {
    buildErrors.clear();
    int status = server.build(false).get(PATIENCE.toSeconds(), SECONDS);
    // Eclipse skips its next automatic build, which must not be the one that a test waits for.
    automaticBuilds.drainPermits();
    var unusedSeen = automaticBuilds.tryAcquire(5, SECONDS);
    if (status != 2) {
      return List.of();
    }
    return MARKER
        .matcher(buildErrors.poll(PATIENCE.toSeconds(), SECONDS))
        .results()
        .map(
            each ->
                Path.of(each.group(2)).getFileName() + ":" + each.group(3) + ": " + each.group(1))
        .toList();
  }

  /** Waits for what the server does by itself. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    Instant end = Instant.now().plus(Duration.ofSeconds(60));
    while (!condition.call()) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("Waited in vain for " + what + ": " + diagnostics + "\n" + log());
      }
      Thread.sleep(100);
    }
  }

  private String log() {
    try {
      Path log = data.resolve("workspace/.metadata/.log");
      return Files.readString(data.resolve("errors"))
          + (Files.exists(log) ? Files.readString(log) : "");
    } catch (IOException e) {
      return e.toString();
    }
  }

  @JsonNotification("textDocument/publishDiagnostics")
  void publish(PublishDiagnosticsParams file) {
    diagnostics.put(Path.of(URI.create(file.getUri())), file.getDiagnostics());
  }

  @JsonNotification("window/logMessage")
  void logged(MessageParams line) {
    if (line.getMessage().contains("while building workspace")) {
      buildErrors.add(line.getMessage());
    }
  }

  @JsonNotification("language/status")
  void status(JsonObject status) {
    if (status.get("type").getAsString().equals("ServiceReady")) {
      ready.complete(null);
    }
  }

  @JsonNotification("language/progressReport")
  void progress(JsonObject report) {
    if (report.get("task").getAsString().equals("Building")
        && report.get("complete").getAsBoolean()) {
      automaticBuilds.release();
    }
  }

  @JsonNotification("language/eventNotification")
  void event(JsonObject ignored) {}

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
