package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private UserFolder user;

  @BeforeEach
  void writeLocales(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write("locales/en.yml", "en: {hi: Hello}")
            .write("locales/de.yml", "de: {hi: Hallo}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en.yml", "de.yml", "locale.yml", ".confirmed/de.txt"})
  void anUnreadableFileIsNamedAndTheEarlierReportStays(String file) throws IOException {
    user.write("report.html", "earlier").write("locales/" + file, "a: [b\n");

    UserFolder.Result result = user.run("report ./locales -o ./report.html");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out() + result.err()).contains(Path.of(file) + ":", "[syntax]");
    assertThat(user.read("report.html")).isEqualTo("earlier");
  }

  @Test
  void translationsWithoutTheirSourceAreRefused() {
    UserFolder.Result result = user.run("report ./locales --default-locale fr -o ./report.html");

    assertThat(result.status()).isEqualTo(1);
    assertThat(user.path("report.html")).doesNotExist();
  }

  @Test
  void aFormThatOnlyTheTranslationCountsIsTranslated() throws IOException {
    user.write("locales/en.yml", "en: {files: {one: A file, other: '%{count} files', title: All}}")
        .write("locales/de.yml", "de: {files: {one: '%{count} Datei'}}");

    assertThat(user.ok("report ./locales -o -")).contains("[0,[\"TRANSLATED\"],\"%{count} Datei\"");
  }
}
