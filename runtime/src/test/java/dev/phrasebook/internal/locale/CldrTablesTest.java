package dev.phrasebook.internal.locale;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CldrTablesTest {
  private static final Path SOURCE =
      Path.of("src/main/java/dev/phrasebook/internal/locale/Cldr.java");

  @Test
  void tablesAreWhatIcuGives() throws IOException {
    String derived = CldrTablesSource.derive(Files.readString(SOURCE));
    if (Boolean.getBoolean("update")) {
      Files.writeString(SOURCE, derived);
    }

    assertThat(Files.readString(SOURCE))
        .as("run with -Dupdate to derive the tables again")
        .isEqualToNormalizingNewlines(derived);
  }
}
