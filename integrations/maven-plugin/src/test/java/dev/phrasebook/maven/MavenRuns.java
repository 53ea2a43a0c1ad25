package dev.phrasebook.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs a real Maven on a project outside the checkout, against installed artifacts. */
abstract class MavenRuns {
  @TempDir Path project;

  @BeforeEach
  final void writeSettings() throws IOException {
    // Released artifacts come from the user's own repository first, which spares downloads.
    String repository =
        "<id>user</id><url>"
            + Path.of(System.getProperty("user.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases><snapshots><enabled>false</enabled></snapshots>";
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

  final String maven(String... arguments) throws Exception {
    String launcher = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", launcher).toString(),
                "-B",
                "-ntp",
                "-gs",
                "settings.xml",
                "-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath()));
    command.addAll(List.of(arguments));
    return execute(command.toArray(String[]::new));
  }

  final String execute(String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeAll(Set.of("MAVEN_PROJECTBASEDIR", "MAVEN_BASEDIR"));
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, quick) -> own + " " + quick);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  final void edit(String file, String from, String to) throws IOException {
    write(file, Files.readString(project.resolve(file)).replace(from, to));
  }

  final void write(String file, String text) throws IOException {
    Files.createDirectories(project.resolve(file).getParent());
    Files.writeString(project.resolve(file), text);
  }
}
