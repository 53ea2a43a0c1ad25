package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renaming and pruning keep parts, and selects by the application's enum, whole. */
class TidyPartsTest {
  private static final String TEXTS =
      """
      en:
        brand: Teapot
        units:
          room: {one: A room, other: "%{count} of them"}
        # @format size: message(units.room), inn: message(brand)
        stay: "%{size} at %{inn} by %{firm}"
      """;
  private static final String SETTINGS = "formats: {firm: message(brand)}\n";

  private UserFolder user;

  @BeforeEach
  void aCatalogue(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root).write("locales/en.yml", TEXTS).write("locales/locale.yml", SETTINGS);
  }

  @Test
  void formatsFollowARenamedPart() throws IOException {
    assertThat(user.ok("rename ./locales brand label") + user.ok("rename ./locales units sizes"))
        .doesNotContain("warning");

    assertThat(user.read("locales/en.yml"))
        .isEqualTo(TEXTS.replace("brand", "label").replace("units", "sizes"));
    assertThat(user.read("locales/locale.yml")).isEqualTo(SETTINGS.replace("brand", "label"));
  }

  @Test
  void aPartsPlaceholderIsRenamedThoughItIsNoParameter() throws IOException {
    assertThat(user.run("rename ./locales size inn --placeholder-of stay").err())
        .contains("already has a placeholder inn");
    user.ok("rename ./locales inn house --placeholder-of stay");
    user.ok("rename ./locales size beds --placeholder-of stay");

    assertThat(user.read("locales/en.yml"))
        .isEqualTo(TEXTS.replace("inn", "house").replace("size", "beds"));
  }

  @Test
  void thePartsOfAUsedKeyStay() throws IOException {
    user.write("locales/en.yml", TEXTS + "  dead: D\n")
        .write("src/A.java", "Messages.stay(1)")
        .ok("prune ./locales --unused --sources ./src");

    assertThat(user.read("locales/en.yml")).isEqualTo(TEXTS);
  }

  @Test
  void aCaseThatLeavesItsConstantIsWarnedOf() throws IOException {
    user.write(
        "locales/en.yml",
        TEXTS + "  # @select s: com.acme.Status\n  status: {in_transit: T, open: O}\n");

    assertThat(user.ok("rename ./locales status.in_transit status.in-transit"))
        .doesNotContain("warning");
    assertThat(user.ok("rename ./locales status.open status.fresh"))
        .contains(
            "status.open stands for a constant of com.acme.Status. Rename that to match fresh");
  }
}
