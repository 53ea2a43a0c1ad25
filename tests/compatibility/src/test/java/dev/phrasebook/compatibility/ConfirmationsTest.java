package dev.phrasebook.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConfirmationsTest {
  @TempDir Path locales;

  @ParameterizedTest
  @MethodSource(Release.SINCE_THIRD)
  void aTranslationIsOutdatedOnlyOnceItsSourceChanges(Release release) throws Exception {
    release.copy("locales", locales);
    release.copy("confirmed", locales.resolve(".confirmed"));

    Tool unchanged = Tool.run("check", locales);
    assertThat(unchanged.status()).as(unchanged.output()).isZero();
    assertThat(unchanged.output()).doesNotContain("outdated");

    Files.writeString(
        locales.resolve("en.yml"),
        release
            .read("locales/en.yml")
            .replace("Tea shop", "Tea room")
            .replace("One letter", "A letter")
            .replace("She says", "She said")
            .replace("Boil", "Heat"));

    assertThat(Tool.run("check", locales).output().lines())
        .filteredOn(line -> line.contains("[outdated-translation]"))
        .singleElement()
        .asString()
        .contains("title", "inbox.unread", "says", "steps")
        .doesNotContain("greeting");
  }
}
