package dev.phrasebook.adoption;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Programs;
import dev.phrasebook.testing.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A copy of an application outside the checkout, which a real Maven builds. */
final class Project {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private final Path root;

  /** Starts with no files but Maven's settings. */
  Project(Path root) throws IOException {
    this.root = root;
    writeSettings();
  }

  Project(Path original, Path root, String boot) throws IOException {
    this(root);
    try (Stream<Path> files = Files.walk(original.resolve("src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(original.relativize(file).toString(), Files.readString(file));
      }
    }
    write("pom.xml", Files.readString(original.resolve("pom.xml")));
    edit("pom.xml", "<version>4.2.0<", "<version>" + boot + "<");
    if (boot.startsWith("3.")) {
      edit("pom.xml", "starter-webmvc<", "starter-web<");
    }
  }

  /** Runs Maven, which must succeed, and returns what it printed. */
  String build(String... arguments) throws IOException, InterruptedException {
    String output = maven(arguments);
    assertThat(output).contains("BUILD SUCCESS");
    return output;
  }

  String maven(String... arguments) throws IOException, InterruptedException {
    String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", launcher).toString(),
                "-B",
                "-ntp",
                "-gs",
                "settings.xml",
                "-DargLine=" + QUICK_START,
                "-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeAll(Set.of("MAVEN_PROJECTBASEDIR", "MAVEN_BASEDIR"));
    builder.environment().merge("MAVEN_OPTS", QUICK_START, (own, quick) -> own + " " + quick);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  /** Starts the packaged application. */
  Server start(String... properties) throws IOException, InterruptedException {
    Stream<String> jar =
        Stream.of(
            "-jar", "target/library.jar", "--server.port=PORT", "--server.shutdown=immediate");
    return java(
        "Started Library", Stream.concat(jar, Stream.of(properties)).toArray(String[]::new));
  }

  /** Starts a JVM in the project's folder, and waits until it has printed that it is ready. */
  Server java(String ready, String... arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, QUICK_START, "-Xmx256m"));
    command.addAll(List.of(arguments));
    return new Server(root, ready, command);
  }

  void addDependencies(String xml) throws IOException {
    edit("pom.xml", "</dependencies>", xml + "</dependencies>");
  }

  void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertThat(text).as(file).contains(from);
    write(file, text.replace(from, to));
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  void shell(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Programs.find("sh").toString(), "-c", command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  /** Released artifacts come from the user's own repository first, which spares downloads. */
  private void writeSettings() throws IOException {
    String repository =
        """
        <id>user</id><url>%s</url>
        <releases><checksumPolicy>ignore</checksumPolicy></releases>
        <snapshots><enabled>false</enabled></snapshots>
        """
            .formatted(Path.of(System.getProperty("user.repository")).toUri());
    write(
        "settings.xml",
        """
        <settings><profiles><profile>
          <id>user</id><activation><activeByDefault>true</activeByDefault></activation>
          <repositories><repository>%1$s</repository></repositories>
          <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
        </profile></profiles></settings>
        """
            .formatted(repository));
  }
}
