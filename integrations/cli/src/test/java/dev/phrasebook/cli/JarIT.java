package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarIT {
  @Test
  void runningOutOfMemoryIsOneLineOfAdvice(@TempDir Path root) throws Exception {
    StringBuilder yaml = new StringBuilder("en:\n");
    for (int i = 0; i < 50_000; i++) {
      yaml.append("  key").append(i).append(": Some text for %{name}\n");
    }
    new UserFolder(root).write("en.yml", yaml.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process tool =
        new ProcessBuilder(
                java,
                "-Xmx8m",
                "-XX:+UseSerialGC",
                "-jar",
                "target/phrasebook.jar",
                "check",
                root.toString())
            .start();

    assertThat(tool.errorReader(UTF_8).lines().filter(line -> !line.contains("Picked up")))
        .singleElement()
        .asString()
        .contains("Out of memory", "-Xmx");
    assertThat(tool.waitFor()).isEqualTo(1);
  }

  @Test
  void thePackagedToolTakesANewLanguageFromExportToCompiledText(@TempDir Path root)
      throws Exception {
    UserFolder user = new UserFolder(root).write("locales/en.yml", ExchangeTest.ENGLISH);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of("target/phrasebook.jar").toAbsolutePath().toString();

    user.exec(
        java,
        "-jar",
        jar,
        "export",
        "locales",
        "--locale",
        "de",
        "--format",
        "gengo",
        "--output",
        "de.txt");
    user.edit("de.txt", "She says", "Sie sagt");
    user.edit("de.txt", "Hi ", "Hallo ");
    user.exec(java, "-jar", jar, "import", "locales", "de.txt");

    assertThat(
            user.eval(
                "Messages.in(\"de\").says(Messages.SaysGender.FEMALE)",
                "Messages.in(\"de\").same(\"Jo\")"))
        .containsExactly("Sie sagt", "Hallo Jo & <co>!");
  }
}
