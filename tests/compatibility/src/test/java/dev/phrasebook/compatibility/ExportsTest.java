package dev.phrasebook.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each source text starts with "Draft", and each exported translation with "Entwurf". */
class ExportsTest {
  @TempDir Path locales;
  @TempDir Path inbox;

  static List<Arguments> exports() throws IOException {
    List<Arguments> exports = new ArrayList<>();
    for (Release release : Release.sinceSecond()) {
      for (Path file : Release.list(release.file("exports"))) {
        exports.add(Arguments.of(release, file));
      }
    }
    return exports;
  }

  @ParameterizedTest
  @MethodSource("exports")
  void aTranslatedExportIsImportedWhole(Release release, Path export) throws Exception {
    release.copy("exported", locales);

    Tool tool = importTranslated(export);

    assertThat(tool.status()).as(tool.output()).isZero();
    assertThat(locales.resolve("de.yml"))
        .hasContent(release.read("exported/de.yml").replace("Entwurf", "Fertig"));
  }

  @ParameterizedTest
  @MethodSource("exports")
  void changesSinceTheExportAreNoticed(Release release, Path export) throws Exception {
    release.copy("exported", locales);
    edit("en.yml", "Draft title", "Another title");
    edit("de.yml", "Entwurf für", "Neu für");

    Tool tool = importTranslated(export);

    assertThat(tool.status()).as(tool.output()).isOne();
    assertThat(tool.output()).contains("title", "greeting");
    assertThat(Files.readString(locales.resolve("de.yml")))
        .contains("Entwurf Titel", "Neu für", "Fertig eins");
  }

  private void edit(String name, String before, String after) throws IOException {
    Path file = locales.resolve(name);
    Files.writeString(file, Files.readString(file).replace(before, after));
  }

  private Tool importTranslated(Path export) throws Exception {
    // A Gengo file has the source, on a line of its own, where the others have the translation.
    String translated =
        Files.readString(export)
            .replaceAll("(?m)^Draft title", "Entwurf Titel")
            .replaceAll("(?m)^Draft for", "Entwurf für")
            .replaceAll("(?m)^Draft one", "Entwurf eins")
            .replaceAll("(?m)^Draft|Entwurf", "Fertig");
    return Tool.run(
        "import", locales, Files.writeString(inbox.resolve(export.getFileName()), translated));
  }
}
