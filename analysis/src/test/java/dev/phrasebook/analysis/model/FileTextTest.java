package dev.phrasebook.analysis.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileTextTest {
  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "ISO-8859-1,false"})
  void anEditKeepsTheEncodingAndTheMark(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    FileText file = FileText.lossless((mark + "Größe\r\nold\r").getBytes(charset));

    assertThat(file.text()).isEqualTo("Größe\r\nold\r");
    assertThat(file.encode(file.text().replace("old", "new")))
        .isEqualTo((mark + "Größe\r\nnew\r").getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "ff", "efbbbf", "efbbbfefbbbf", "efbbbf61e4", "fffe61", "feffd800", "eda080"})
  void anyBytesComeBack(String hex) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    FileText file = FileText.lossless(bytes);

    assertThat(file.encode(file.text())).isEqualTo(bytes);
  }

  @Test
  void aMarkOverrulesTheGivenEncoding() {
    assertThat(FileText.of("\uFEFFä".getBytes(UTF_8), ISO_8859_1).text()).isEqualTo("ä");
  }

  @Test
  void theFilesOwnReplacementCharacterIsNoBadByte() {
    assertThat(FileText.of(HexFormat.of().parseHex("efbbbfefbfbde4"), UTF_8).firstBadByte())
        .contains(new FileText.BadByte((byte) 0xE4, 1));
  }
}
