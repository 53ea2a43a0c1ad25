package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each assertion holds wherever the signal happens to arrive. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM.")
class InterruptedWriteTest {
  private static final int PAGES = 200;

  @TempDir Path root;
  private UserFolder user;

  @BeforeEach
  void writeProject() throws IOException {
    user = new UserFolder(root).write("locales/en.yml", "en:\n  before: Soup\n");
    for (int i = 0; i < PAGES; i++) {
      user.write("pages/" + i + ".html", "<p th:text=\"#{before}\"></p>");
    }
  }

  @Test
  void stoppedWhileItDraftsItChangesAllOrNone() throws Exception {
    Process tool = renameUntil(() -> root.resolve("pages").toFile().list().length > PAGES);
    tool.destroy();
    tool.waitFor();

    assertThat(changedFiles()).isIn(0, PAGES + 1);
  }

  @Test
  void stoppedWhileItSwapsItChangesAll() throws Exception {
    Process tool = renameUntil(() -> user.read("locales/en.yml").contains("after"));
    tool.destroy();
    tool.waitFor();

    assertThat(changedFiles()).isEqualTo(PAGES + 1);
  }

  @Test
  void killedWhileItSwapsTheNextCommandChangesTheRest() throws Exception {
    renameUntil(() -> user.read("locales/en.yml").contains("after")).destroyForcibly().waitFor();
    boolean unfinished = root.resolve("locales").toFile().list().length > 1;

    UserFolder.Result check = user.run("check ./locales");

    assertThat(check.status()).isZero();
    assertThat(check.err().contains("Finished the change")).isEqualTo(unfinished);
    assertThat(changedFiles()).isEqualTo(PAGES + 1);
  }

  private Process renameUntil(Callable<Boolean> moment) throws Exception {
    Process tool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Phrasebook.class.getName(),
                "rename",
                "locales",
                "before",
                "after",
                "--templates=pages")
            .directory(root.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (tool.isAlive() && !moment.call()) {
      Thread.sleep(1);
    }
    return tool;
  }

  /** Fails if a draft or a journal is left. */
  private int changedFiles() throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      List<Path> files = paths.filter(Files::isRegularFile).toList();
      assertThat(files).hasSize(PAGES + 1);
      int changed = 0;
      for (Path file : files) {
        changed += Files.readString(file).contains("after") ? 1 : 0;
      }
      return changed;
    }
  }
}
