package dev.phrasebook.processor.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.StringKeys;
import dev.phrasebook.analysis.uses.KeyUse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateCacheTest {
  @TempDir Path templates;
  @TempDir Path output;

  @Test
  void usesOfEveryKindComeBackAsTheyWereScanned() throws IOException {
    Files.writeString(templates.resolve("a.html"), "<p>No keys</p>");
    Files.writeString(
        templates.resolve("b.html"),
        """
        <p th:utext="#{raw}" th:title="#{two(1, 2)}" th:alt="#{named(${{x: 1, y: 2}})}"></p>
        <!-- [[#{hidden}]] --> [[#{spread(${params})}]] [[#{start.__${end}__}]]
        """);
    Files.writeString(templates.resolve("c.js"), "say('[(#{quoted})]')");
    List<String> scanned = shown(StringKeys.inTemplates(List.of(templates)));
    assertThat(String.join("\n", scanned))
        .contains("Named", "Unknown", "count=2", "OPTIONAL", "PREFIX", "MARKUP", "SINGLE_QUOTES");

    assertThat(shown(uses())).isEqualTo(scanned);
    Path file = Files.setLastModifiedTime(output.resolve("kept-templates"), FileTime.fromMillis(0));
    assertThat(shown(uses())).isEqualTo(scanned);
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  @Test
  void anEditedOrRenamedTemplateIsScannedAgain() throws IOException {
    Path page = Files.writeString(templates.resolve("a.html"), "<p th:text='#{old}'>");
    assertThat(uses()).extracting(KeyUse::key).containsExactly("old");

    Files.writeString(page, "<p th:text='#{new}'>");
    assertThat(uses()).extracting(KeyUse::key).containsExactly("new");

    Files.move(page, templates.resolve("a.txt"));
    assertThat(uses()).isEmpty();
  }

  @Test
  void aCacheThatCannotBeWrittenIsNoFault() throws IOException {
    Files.writeString(templates.resolve("a.html"), "[[#{key}]]");
    Path inTheWay = Files.writeString(output.resolve("file"), "");

    assertThat(TemplateCache.uses(inTheWay.resolve("kept"), List.of(templates))).hasSize(1);
  }

  private List<KeyUse> uses() {
    return TemplateCache.uses(output.resolve("kept"), List.of(templates));
  }

  private static List<String> shown(List<KeyUse> uses) {
    return uses.stream().map(KeyUse::toString).toList();
  }
}
