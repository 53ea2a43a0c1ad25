package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.example.app.Messages;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartupTest {
  @Test
  void theEditorIsOffByDefault() throws Exception {
    try (Site site = new Site()) {
      assertThat(site.get("/phrasebook").statusCode()).isEqualTo(404);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "phrasebook.editor.enabled=true, has no access rule",
    "phrasebook.messages=java.lang.String, no class that Phrasebook generated among [java.lang.String]",
    "phrasebook.poll-interval=0, phrasebook.poll-interval must be at least 1ms",
    "phrasebook.reload=nowhere, nowhere is not a folder"
  })
  void aWrongSetupStopsTheStartWithItsCause(String property, String cause) {
    assertThatThrownBy(() -> new Site(property).close()).rootCause().hasMessageContaining(cause);
  }

  @Test
  void aFolderIsServedOnRequest(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("en.yml"), "bye: So long");

    try (Site site = new Site("phrasebook.reload=" + folder, "phrasebook.startup-wait=1m")) {
      assertThat(site.get("/bye").body()).isEqualTo("So long");
    }
    await().until(() -> Messages.bye().equals("Bye"));
  }
}
