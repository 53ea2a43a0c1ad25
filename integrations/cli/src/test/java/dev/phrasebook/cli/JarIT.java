package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarIT {
  @Test
  void thePackagedToolTakesANewLanguageFromExportToCompiledText(@TempDir Path root)
      throws Exception {
    Desk desk = new Desk(root).write("locales/en.yml", ExchangeTest.ENGLISH);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of("target/phrasebook.jar").toAbsolutePath().toString();

    desk.exec(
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
    desk.edit("de.txt", "She says", "Sie sagt");
    desk.edit("de.txt", "Hi ", "Hallo ");
    desk.exec(java, "-jar", jar, "import", "locales", "de.txt");

    assertThat(
            desk.eval(
                "Messages.in(\"de\").says(Messages.SaysGender.FEMALE)",
                "Messages.in(\"de\").same(\"Jo\")"))
        .containsExactly("Sie sagt", "Hallo Jo & <co>!");
  }
}
