package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportSeveralTest {
  private UserFolder user;

  @BeforeEach
  void handOut(@TempDir Path root) throws IOException {
    user = new UserFolder(root);
    user.write("locales/en.yml", "en:\n  hi: Hi\n  bye: Bye\n")
        .write("back/de.csv", "key,translation (de)\nhi,Hallo\n")
        .write(
            "back/fr.json",
            "{\"locale\": \"fr\", \"texts\": [{\"id\": \"hi\", \"text\": \"Salut\"}]}");
  }

  @Test
  void aFolderOfHandoutsMayMixFormats() throws IOException {
    user.write("back/README.txt", "Thank you!").write("back/.DS_Store", "");

    assertThat(user.ok("import ./locales ./back"))
        .isEqualTo(
            """
            skipped: back/README.txt is no hand-out.
            Changed 1 key of de in 1 file.
            Changed 1 key of fr in 1 file.
            """);
    assertThat(user.read("locales/de.yml") + user.read("locales/fr.yml"))
        .contains("Hallo", "Salut");
  }

  @Test
  void jobsGoOutAndComeBackAsAFolder() throws IOException {
    user.write("locales/it.yml", "it: {}")
        .ok("export ./locales --all --missing --format json -o ./jobs");
    user.write(
        "jobs/it.json", user.read("jobs/it.json").replace("\"text\": \"\"", "\"text\": \"Ciao\""));

    assertThat(user.ok("import ./locales ./jobs")).isEqualTo("Changed 2 keys of it in 1 file.\n");
  }

  @Test
  void twoFilesOfOneLanguageAreBothTaken() throws IOException {
    user.write("more.csv", "key,translation (de)\nbye,Ade\n");
    user.ok("import ./locales ./back/de.csv ./more.csv ./back/fr.json --unreviewed");

    assertThat(user.read("locales/de.yml")).contains("Hallo", "Ade");
    assertThat(user.ok("check ./locales"))
        .contains("machine's translation in 2 keys: de.bye, de.hi");
  }

  @Test
  void aBrokenFileKeepsNoOtherOut() throws IOException {
    user.edit("back/fr.json", "}]", "},\n]");

    UserFolder.Result result = user.run("import ./locales ./back");
    assertThat(result.status()).isOne();
    assertThat(result.out())
        .contains(
            "refused: back/fr.json is not the JSON of a job at line 2.", "Changed 1 key of de");
  }

  @Test
  void theLocalePicksFromAFolder() throws IOException {
    assertThat(user.ok("import ./locales ./back --locale fr"))
        .isEqualTo("Changed 1 key of fr in 1 file.\n");
    assertThat(user.run("import ./locales ./back --locale it").err())
        .contains("back has no hand-out or locale file for it.");
  }

  @Test
  void aHandoutAmongLocaleFilesIsNamed() throws IOException {
    user.write("download/it.yml", "it: {hi: Ciao}")
        .write("download/de.csv", user.read("back/de.csv"));

    assertThat(user.ok("import ./locales ./download"))
        .contains("skipped: download/de.csv lies among locale files.", "Changed 1 key of it");
  }

  @Test
  void aLocaleFileWithAKeyNamedTextsIsNoJob() throws IOException {
    user.edit("locales/en.yml", "bye: Bye", "texts: [A, B]");
    user.write("it.json", "{\"it\": {\"texts\": [\"C\", \"D\"]}}");

    assertThat(user.ok("import ./locales ./it.json")).isEqualTo("Changed 1 key of it in 1 file.\n");
  }
}
