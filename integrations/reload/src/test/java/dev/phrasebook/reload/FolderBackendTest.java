package dev.phrasebook.reload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.Translations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Translations
class FolderBackendTest {
  private final Logger logger = Logger.getLogger("dev.phrasebook");
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final Handler listener =
      new Handler() {
        @Override
        public void publish(LogRecord line) {
          log.add(line.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @TempDir Path folder;

  @BeforeEach
  void follow() throws IOException {
    logger.addHandler(listener);
    save("en.yml", "en:\n  hi: Hello %{name}\n  bye: Bye\n");
    save("de.yml", "de:\n  hi: Hallo %{name}\n");
    Messages.translator().overrides().use(new FolderBackend(Locale.ENGLISH, folder)).join();
  }

  @AfterEach
  void stop() {
    Messages.translator().overrides().use().join();
    logger.removeHandler(listener);
  }

  @Test
  void savedAddedAndDeletedFilesShowWithNoRestart() throws IOException {
    save("en.yml", "en:\n  hi: Howdy %{name}\n  bye: Bye\n");
    await().until(() -> Messages.hi("Jo").equals("Howdy Jo"));

    save("fr.yml", "hi: Salut %{name}");
    await().until(() -> Messages.in("fr").hi("Jo").equals("Salut Jo"));

    Files.delete(folder.resolve("de.yml"));
    await().until(() -> Messages.in("de").hi("Jo").equals("Howdy Jo"));
  }

  @ParameterizedTest
  @CsvSource({
    "de.yml, 'de:\n  hi: %{name}', de.yml:2:7: [syntax]",
    "en.yml, 'en:\n\thi: x', en.yml:2:1: [syntax]",
    "en.yml, 'en:\n  hi: Hello % {name}', [malformed-placeholder]"
  })
  void aBrokenSaveKeepsTheLastGoodTextAndLogsTheDiagnostic(
      String file, String text, String diagnostic) throws IOException {
    save(file, text);
    Messages.translator().overrides().reload().join();

    assertThat(List.of(Messages.hi("Jo"), Messages.in("de").hi("Jo")))
        .containsExactly("Hello Jo", "Hallo Jo");
    assertThat(log).anyMatch(line -> line.contains(diagnostic));
  }

  @Test
  void aBrokenEntryDoesNotHoldBackItsNeighbours() throws IOException {
    save("de.yml", "de:\n  hi: Moin %{nmae}\n  bye: Tschüss\n");

    await().until(() -> Messages.in("de").bye().equals("Tschüss"));
    assertThat(Messages.in("de").hi("Jo")).isEqualTo("Hallo Jo");
    assertThat(log).singleElement().asString().contains("de.yml:2:12: [unknown-placeholder]");
  }

  @Test
  void aNewPlaceholderWaitsForTheBuild() throws IOException {
    save("en.yml", "en:\n  hi: Hello %{name}\n  bye: Bye %{name}\n");
    Messages.translator().overrides().reload().join();

    assertThat(Messages.bye()).isEqualTo("Bye");
    assertThat(log)
        .satisfiesExactly(
            line -> assertThat(line).endsWith("the method for bye. That needs a build."),
            line -> assertThat(line).startsWith("The override of en.bye is skipped"));
  }

  @Test
  void reloadedTextsKeepTheirFormatsAndOrdinalRules() throws IOException {
    save(
        "en.yml",
        """
        en:
          # @format total: currency(EUR)
          price: Just %{total}
          # @ordinal
          place: {one: "%{count}st!", two: "%{count}nd!", few: "%{count}rd!", other: "%{count}th!"}
        """);
    save("de.yml", "de:\n  price: Nur %{total}\n  place: {other: '%{count}.'}\n");
    Messages.translator().overrides().reload().join();

    assertThat(List.of(Messages.price(1234.5), Messages.place(22), Messages.in("de").place(1)))
        .containsExactly("Just €1,234.50", "22nd!", "1.");
    assertThat(Messages.in("de").price(1234.5)).matches("Nur 1\\.234,50\\h€");
    assertThat(log).noneMatch(line -> line.contains("skipped") || line.contains("@format"));
  }

  @Test
  void aChangedFormatWaitsForTheBuild() throws IOException {
    save("en.yml", "en:\n  # @format total: currency(EUR)\n  price: Only %{total}\n");
    Messages.translator().overrides().reload().join();
    log.clear();
    save("en.yml", "en:\n  # @format total: percent\n  price: Save %{total}\n");
    Messages.translator().overrides().reload().join();

    assertThat(Messages.price(2)).isEqualTo("Only €2.00");
    assertThat(log).singleElement().asString().startsWith("price has a changed @format");
  }

  private void save(String name, String text) throws IOException {
    Files.move(
        Files.writeString(folder.resolve(".draft"), text),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }
}
