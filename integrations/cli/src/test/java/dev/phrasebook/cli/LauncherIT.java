package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher is on the PATH as a relative link to an absolute one, in folders with spaces. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Path LAUNCHER = Path.of("../../bin/phrasebook").toAbsolutePath();

  @TempDir Path root;

  @BeforeEach
  void linkToTheLauncher() throws IOException {
    Path tools = Files.createDirectory(root.resolve("my tools"));
    Files.createSymbolicLink(tools.resolve("real one"), LAUNCHER);
    Path bin = Files.createDirectory(root.resolve("my bin"));
    Files.createSymbolicLink(bin.resolve("phrasebook"), Path.of("../my tools/real one"));
  }

  @Test
  void argumentsOptionsAndTheStatusPassThrough() throws Exception {
    new UserFolder(root).write("my texts/en.yml", "en: {a: '%{x}'}\nde: {a: '%{y}'}\n");

    assertThat(bash("JAVA_OPTS='-Xmx99m -XshowSettings:vm' phrasebook check 'my texts'; echo =$?"))
        .contains("99.00M", "[unknown-placeholder]")
        .endsWith("=1\n");
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    assertThat(bash("JAVA_HOME=\"$PWD/no jdk\" phrasebook --version; echo =$?"))
        .contains("no jdk/bin/java", "Set JAVA_HOME")
        .endsWith("=1\n");
  }

  @Test
  void aCopyNeedsTheJarBesideIt() throws Exception {
    Files.copy(LAUNCHER, root.resolve("my tools/copy"), COPY_ATTRIBUTES);
    assertThat(bash("'my tools/copy' --version")).contains("Cannot find phrasebook.jar");

    Files.copy(Path.of("target/phrasebook.jar"), root.resolve("my tools/phrasebook.jar"));
    assertThat(bash("'my tools/copy' --version")).containsPattern("phrasebook \\d");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        eval "$(phrasebook completion)"
        tab() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_phrasebook
          echo "${COMPREPLY[*]}"
        }
        tab phrasebook ren
        tab phrasebook prune --unu
        """;

    assertThat(bash(script).lines()).containsSubsequence("rename", "--unused");
  }

  private String bash(String script) throws IOException, InterruptedException {
    ProcessBuilder shell = new ProcessBuilder("bash", "-c", script).directory(root.toFile());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("PATH", root.resolve("my bin") + ":" + System.getenv("PATH"));
    Process process = shell.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return printed;
  }
}
