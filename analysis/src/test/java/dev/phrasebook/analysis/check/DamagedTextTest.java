package dev.phrasebook.analysis.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedTextTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe", "Öffnen", "voilà", "Sí", "Só", "środa", "się", "it’s", "Да", "Όχι", "من", "זה",
        "日", "1월", "Bàgh", "Nē", "예", "mới", "😀", "5 °C"
      })
  void misreadUtf8IsFoundInAnyScript(String text) {
    for (Charset charset : new Charset[] {ISO_8859_1, Charset.forName("windows-1252")}) {
      String once = new String(text.getBytes(UTF_8), charset);
      assertThat(Misreadings.first(text)).isEmpty();
      assertThat(Misreadings.first("Ü " + once)).isPresent();
      assertThat(Misreadings.first(new String(once.getBytes(UTF_8), charset))).isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NÃO, ÂNIMO",
        "«IRMÃ»",
        "AMANHÃ…",
        "ÉTÉ\u00A0!",
        "NESCAFÉ®",
        "«\u00A0café\u00A0»",
        "à\u00A0«",
        "„Spaß“",
        "Úžas",
        "SNÍŽÍŠ",
        "HYVÄ…",
        "2\u00A0×\u00A03"
      })
  void soundTextThatHasTheSameBytesIsLeftAlone(String text) {
    assertThat(Misreadings.first(text)).isEmpty();
  }

  @Test
  void aWrongEncodingIsFoundInTheDefaultLocaleAndInExtraKeys() {
    folder.file("en.yml", "a: CafÃ©\nb: it''s \\n").file("de.yml", "c: \uFFFDffnen");
    assertThat(folder.complaints())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("[damaged-text] en.a has Ã©"),
            line -> assertThat(line).contains("[damaged-text] de.c has U+FFFD"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Water     | L''eau     | 1
      Say ''    | Dis ''     | 0
      Mail      | דוא''ל     | 0
      A. B.     | A.\\nB.    | 1
      Type \\n  | Tape \\n   | 0
      C:\\files | C:\\nieuw  | 0
      """)
  void escapesAreDamageUnlessTheOriginalExplainsThem(String english, String other, int warnings) {
    folder.file("en.yml", "a: " + english).file("fr.yml", "a: " + other);
    assertThat(folder.complaints()).hasSize(warnings).allMatch(line -> line.contains("damaged"));
  }
}
