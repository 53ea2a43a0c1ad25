package dev.phrasebook.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedKeyReloadTest {
  @Test
  void aBrokenMessageDoesNotHoldBackTheKeysBesideIt(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("en.yml"), "en: {error: E, error.gone: G}");
    Files.writeString(folder.resolve("de.yml"), "de: {error: Fehler, error.gone: Weg}");
    FolderBackend backend = new FolderBackend(Locale.ENGLISH, folder);
    backend.load();

    Files.writeString(folder.resolve("de.yml"), "de: {error: '%{typo}', error.gone: Fort}");

    assertThat(backend.load())
        .contains(
            new Wording("de", "error", Map.of("", "Fehler")),
            new Wording("de", "error.gone", Map.of("", "Fort")));
  }
}
