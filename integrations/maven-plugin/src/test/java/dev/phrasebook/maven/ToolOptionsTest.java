package dev.phrasebook.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Properties;
import org.junit.jupiter.api.Test;

class ToolOptionsTest {
  @Test
  void propertiesBecomeOptions() {
    Properties properties = new Properties();
    properties.setProperty("phrasebook.dryRun", "true");
    properties.setProperty("phrasebook.failOn", "error");
    properties.setProperty("phrasebook.missing", "false");
    properties.setProperty("phrasebook.version", "1");
    properties.setProperty("skipTests", "true");

    assertThat(ToolOptions.of(properties)).containsExactly("--dry-run", "--fail-on=error");
  }

  @Test
  void quotesKeepSpacesAndMustBeClosed() throws Exception {
    assertThat(ToolOptions.split(" a\n--output='b c' \"it's\" C:\\d"))
        .containsExactly("a", "--output=b c", "it's", "C:\\d");
    assertThatThrownBy(() -> ToolOptions.split("a 'b")).hasMessageContaining("never closed");
  }
}
