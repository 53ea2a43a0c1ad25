package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** New source texts leave each method's parameters as they were. */
class ImportOrderTest {
  private static final String IMPORT = "import ./locales ./new.yml --locale en";

  private UserFolder user;

  @BeforeEach
  void aDesk(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @Test
  void onlyASwapOrALossIsDeclared() throws IOException {
    user.write(
            "locales/en.yml",
            """
            en:
              # On the receipt.
              paid: "%{from} paid %{to}"
              met: "%{a} met %{b}"
              sent: "%<n>d for %{to}"
              # @args x: int, y
              sum: "%{x} and %{y}"
              again: :paid
            """)
        .write(
            "new.yml",
            """
            en:
              paid: "%{to} was paid by %{from}"
              met: "%{a} saw %{b}"
              sent: "Some for %{to}"
              sum: "%{y} plus %{x}"
            """);

    user.ok(IMPORT);

    assertThat(user.read("locales/en.yml"))
        .isEqualTo(
            """
            en:
              # On the receipt.
              # @args from, to
              paid: "%{to} was paid by %{from}"
              met: "%{a} saw %{b}"
              # @args n: long, to
              sent: "Some for %{to}"
              # @args x: int, y
              sum: "%{y} plus %{x}"
              again: :paid
            """);
  }

  @Test
  void aSpreadsheetRewordsAKeyInAFlowMapping() throws IOException {
    user.write("locales/en.yml", "en: {hi: Hi, paid: \"%{from} paid %{to}\"}\r\n")
        .write("new.csv", "key,translation (en)\npaid,%{to} from %{from}\n")
        .ok("import ./locales ./new.csv --locale en");

    assertThat(user.read("locales/en.yml"))
        .isEqualTo("en: {hi: Hi,\r\n  # @args from, to\r\n  paid: \"%{to} from %{from}\"}\r\n");
  }

  @Test
  void aSwapInJsonIsRefusedBecauseJsonHasNoComments() throws IOException {
    user.write("locales/en.json", "{\"hi\": \"Hi\", \"paid\": \"%{from} paid %{to}\"}")
        .write("new.yml", "en: {hi: Hello, paid: \"%{to} from %{from}\"}");

    UserFolder.Result result = user.run(IMPORT);

    assertThat(result.status()).isOne();
    assertThat(result.out()).contains("refused: en.paid", "its parameters would change", "@args");
    assertThat(user.read("locales/en.json"))
        .isEqualTo("{\"hi\": \"Hello\", \"paid\": \"%{from} paid %{to}\"}");
  }
}
