package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's download gives the files what the editor showed. */
class ImportEditsTest {
  private static final String EN = "locales/en.yml";
  private static final String DE = "locales/de.yml";

  private UserFolder user;

  @BeforeEach
  void writeFolder(@TempDir Path root) throws IOException {
    user = new UserFolder(root);
    user.write(
        EN,
        """
        en:
          cart: Cart
          paid: "%{from} paid %{to}"
          terms_html: <b>Terms</b>
          files:
            zero: No files
            one: A file
            other: "%{count} files"
        """);
    user.write(
        DE,
        """
        de:
          cart: Korb
          files:
            zero: Keine Dateien
            # kept
            one: Eine Datei
            other: "%{count} Dateien"
        """);
  }

  private String importEdits(String yaml) throws IOException {
    user.write("overrides.yml", "# phrasebook edits, format 1\n" + yaml);
    return user.ok("import ./locales ./overrides.yml");
  }

  @Test
  void anEmptiedFormIsRemoved() throws IOException {
    importEdits("de: {files: {one: Eine Datei, other: '%{count} Dateien'}}");

    assertThat(user.read(DE))
        .isEqualTo(
            """
            de:
              cart: Korb
              files:
                # kept
                one: Eine Datei
                other: "%{count} Dateien"
            """);
  }

  @Test
  void editsOfTheDefaultLocaleAndOfTranslationsGoInTogether() throws IOException {
    user.ok("confirm ./locales");

    importEdits(
        """
        de: {cart: Einkaufswagen}
        en:
          cart: Basket
          paid: "%{to} was paid by %{from}"
          files: {one: One file, other: "%{count} files"}
        """);

    assertThat(user.read(EN))
        .contains("Basket", "# @args from, to", "One file")
        .doesNotContain("zero");
    assertThat(user.read(DE)).contains("Einkaufswagen");
    assertThat(user.ok("check ./locales")).contains("earlier source in 1 key: de.files.");
  }

  @Test
  void aCopyOfTheSourceAndATextWithAWarningAreMeant() throws IOException {
    String printed = importEdits("de: {cart: Cart, terms_html: <b>AGB}");

    assertThat(printed).contains("warning: [markup-mismatch]", "Changed 2 keys");
    assertThat(user.read(DE)).contains("cart: Cart", "<b>AGB");
  }

  @Test
  void aRegionIsALocaleOfItsOwn() throws IOException {
    importEdits("de-DE: {cart: Wagen}");

    assertThat(user.read("locales/de-DE.yml")).contains("Wagen");
    assertThat(user.read(DE)).contains("Korb");
  }

  @Test
  void aFileThatWasFormattedAndSavedOnWindowsIsStillKnown() throws IOException {
    user.write("o.yml", "\uFEFF---\r\n# phrasebook edits, format 1\r\nen:\r\n  cart: Basket\r\n");

    assertThat(user.ok("import ./locales ./o.yml")).isEqualTo("Changed 1 key of en in 1 file.\n");
    assertThat(user.ok("import ./locales ./o.yml")).isEqualTo("Changed 0 keys of en in 0 files.\n");
  }
}
