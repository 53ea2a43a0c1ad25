package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifTest {
  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write("locales/en.yml", "en:\n  hi: Hi %{name}\n  shop: {buy: Buy, pay: Pay}\n")
            .write("locales/de.yml", "de:\n  hi: Hallo %{name}\n  old: Alt\n")
            .write("locales/shop.de.yml", "# Shop\nde:\n  shop:\n    buy: Kaufen\n");
  }

  @Test
  void aFindingAboutALocalePointsAtItsFirstKey() throws IOException {
    user.write("locales/fr.yml", "# French\nfr:\n  hi: Salut %{name}\n");

    assertThat(locations())
        .containsExactlyInAnyOrder(
            "missing-key shop.de.yml:3", "extra-key de.yml:3", "missing-key fr.yml:2");
  }

  @Test
  void anIgnoredKeyIsNotMistakenForTheListedOneThatStartsLikeIt() throws IOException {
    user.write("locales/de.yml", "de:\n  hi: Hallo %{name}\n  old: Alt\n  older: Noch mehr\n")
        .write("locales/locale.yml", "ignore: {extra-key: [old]}");

    assertThat(locations()).contains("extra-key de.yml:4");
  }

  @Test
  void aFolderWithoutTheDefaultLocaleStillHasLocations() throws IOException {
    user.write("locales/en.yml", "");

    assertThat(locations()).isNotEmpty().allMatch(each -> each.matches(".+\\.yml:\\d+"));
  }

  @Test
  void theLogIsValidAndDescribesEveryRule() throws IOException {
    user.write("locales/fr.yml", "fr:\n  hi: Salut %{nom}\n");
    JsonNode log = log();

    // The schema refers only to itself, and the validator carries draft 7.
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      Schema schema =
          SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
              .getSchema(new ObjectMapper().readTree(in));
      assertThat(schema.validate(log)).isEmpty();
      assertThat(schema.validate(log.get("runs"))).isNotEmpty();
    }
    assertThat(log.at("/runs/0/tool/driver/rules"))
        .hasSize(3)
        .allSatisfy(
            rule -> assertThat(rule.findValuesAsText("text")).hasSize(3).doesNotContain(""));
  }

  private List<String> locations() throws IOException {
    List<String> locations = new ArrayList<>();
    for (JsonNode result : log().at("/runs/0/results")) {
      JsonNode place = result.at("/locations/0/physicalLocation");
      locations.add(
          result.get("ruleId").asText()
              + " "
              + place.at("/artifactLocation/uri").asText().replaceFirst(".*/", "")
              + ":"
              + place.at("/region/startLine").asText());
    }
    return locations;
  }

  private JsonNode log() throws IOException {
    return new ObjectMapper().readTree(user.run("check ./locales --format sarif").out());
  }
}
