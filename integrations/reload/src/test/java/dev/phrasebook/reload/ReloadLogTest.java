package dev.phrasebook.reload;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReloadLogTest {
  private static final String EN =
      """
      en:
        cart:
          hi: Hello %{name}
          bye: Bye
        cups: {zero: No cups, one: One cup, other: "%{count} cups"}
        owner: Owned by %{name}
        leave: :cart.bye
      """;

  /** The build warns that owner drops its placeholder, and notes the extra key. */
  private static final String DE =
      """
      de:
        cart:
          hi: Hallo %{name}
          bye: Tschüss
        cups: {zero: Keine Tassen, one: Eine Tasse, other: "%{count} Tassen"}
        owner: In Besitz
        extra: Mehr
      """;

  private final Logger logger = Logger.getLogger("dev.phrasebook");
  private final List<String> log = new ArrayList<>();
  private FolderBackend backend;
  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    logger.setFilter(line -> !log.add(line.getMessage()));
    Files.writeString(folder.resolve("en.yml"), EN);
    Files.writeString(folder.resolve("de.yml"), DE);
    backend = new FolderBackend(Locale.ENGLISH, folder);
    backend.load();
  }

  @AfterEach
  void stop() {
    logger.setFilter(null);
  }

  @Test
  void whatTheBuildSaidIsRepeatedNeitherAtTheStartNorAfterASave() throws IOException {
    assertThat(log).isEmpty();
    assertThat(save("de.yml", "# A line more\n" + DE.replace("Hallo", "Moin"))).isEmpty();

    save("de.yml", "de: [");
    assertThat(save("de.yml", DE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de.yml | '    bye:'          | '  bye:'       | Gone or empty: de.cart.bye.
          de.yml | '    bye:'          | '  bye:'       | Not a key of en: de.bye.
          de.yml | bye:                | bey:           | Not a key of en: de.cart.bey.
          de.yml | Tschüss             | ''             | Gone or empty: de.cart.bye.
          de.yml | Tschüss             | '""'           | Gone or empty: de.cart.bye.
          de.yml | Keine Tassen        | ''             | Gone or empty: de.cups.zero.
          de.yml | de:                 | ed:            | Gone or empty: de.cart.bye, de.cart.hi,
          de.yml | de:                 | Deutsch:       | Gone or empty: de.cart.bye, de.cart.hi,
          de.yml | Hallo %{name}       | Hallo          | [dropped-placeholder] de.cart.hi
          de.yml | Hallo %{name}       | Hallo %{nmae}  | The text stays as it was
          de.yml | '    bye:'          | '   bye:'      | Cannot be read: de.
          de.yml | Tschüss             | :extra         | the link de.cart.bye. That needs a build.
          en.yml | Owned by %{name}    | ''             | Gone or empty: en.owner.
          en.yml | :cart.bye           | ''             | Gone or empty: en.leave.
          en.yml | owner:              | owenr:         | the method for owenr. That needs a build.
          en.yml | Owned by %{name}    | Owned          | the method for owner. That needs a build.
          en.yml | '    bye:'          | '   bye:'      | wait until the default locale, en, can be read
          en.yml | en:                 | ne:            | wait until the default locale, en, can be read
          """)
  void aSaveThatDoesNotShowIsExplainedOnce(String file, String right, String slip, String line)
      throws IOException {
    String text = Files.readString(folder.resolve(file)).replace(right, slip);

    assertThat(save(file, text)).filteredOn(each -> each.contains(line)).hasSize(1);
  }

  @Test
  void aDeletedFileIsLogged() throws IOException {
    Files.delete(folder.resolve("de.yml"));
    backend.load();

    assertThat(log).singleElement().asString().startsWith("Gone or empty: de.cart.bye");
  }

  @Test
  void settingsNeedABuild() throws IOException {
    assertThat(save("locale.yml", "fallbacks: {de: [fr]}"))
        .singleElement()
        .asString()
        .endsWith("locale.yml. That needs a build.");
  }

  @Test
  void aSaveBehindABrokenDefaultLocaleIsToldToWait() throws IOException {
    save("en.yml", "en: [");

    assertThat(save("de.yml", DE.replace("Hallo", "Guten Tag")))
        .containsExactly("Changes in all locales wait until the default locale, en, can be read.");
    assertThat(save("en.yml", EN)).isEmpty();
  }

  @Test
  void aFaultThatComesBackIsLoggedAgain() throws IOException {
    String faulty = DE.replace("Hallo %{name}", "Hallo");
    List<String> first = save("de.yml", faulty);
    save("de.yml", DE);

    assertThat(save("de.yml", faulty)).hasSize(1).isEqualTo(first);
  }

  /** Returns what a save logs, however often the folder is then read. */
  private List<String> save(String name, String text) throws IOException {
    log.clear();
    Files.writeString(folder.resolve(name), text);
    backend.load();
    backend.load();
    return List.copyOf(log);
  }
}
