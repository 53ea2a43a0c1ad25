package dev.phrasebook.cli.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cli.io.InputFile;
import dev.phrasebook.testing.Programs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PoFileTest {
  private static final List<String> PIECES =
      List.of("a", "7", " ", "\"", "\\", "\t", "\r", "\nx", "#", "ß", "表", "😀", "\u2028", "msgid");
  private static final String SAMPLE =
      header("UTF-8")
          + """
          #, c-format
          msgctxt "k"
          msgid "One \\"a\\""
          msgid_plural "Two"
          msgstr[0] "Gr\\303"
          "\\266\\xc3\\x9f."
          msgstr[1] "é\\t"

          msgid "b"
          msgstr "c" "d"

          #~ msgid "e"
          #~ msgstr "f"
          """;

  private final Random random = new Random(11);

  @Test
  void whateverIsWrittenIsReadBack() throws IOException {
    for (int i = 0; i < 500; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(12), 0, PIECES.size()).forEach(n -> text.append(PIECES.get(n)));
      String po = "msgid \"a\"\nmsgstr " + PoFile.quote(text.toString());
      assertThat(read(po.getBytes(UTF_8)).entries().get(0).texts())
          .containsExactly(text.toString());
    }
  }

  @Test
  void escapesAreBytesOfTheCharsetWhereverTheLinesBreak() throws IOException {
    for (String each : List.of("UTF-8 Größe😀", "ISO-8859-2 Łódź", "Shift_JIS 表示", "KOI8-R Да")) {
      String[] parts = each.split(" ", 2);
      StringBuilder po = new StringBuilder(header(parts[0]) + "msgid \"a\"\nmsgstr ");
      for (byte b : parts[1].getBytes(Charset.forName(parts[0]))) {
        po.append((random.nextBoolean() ? "\"\\%o\"\n" : "\"\\x%x\"\n").formatted(b & 0xFF));
      }
      assertThat(read(po.toString().getBytes(UTF_8)).entries().get(0).texts())
          .containsExactly(parts[1]);
    }
  }

  @Test
  void whatWouldLoseOrChangeATextIsRefusedByLine() {
    for (String rest :
        List.of(
            "msgstr \"\\366\"",
            "msgstr \"\\u00e9\"",
            "msgstr \"\\400\"",
            "msgstr \"a\\0b\"",
            "msgstr[0] \"a\"",
            "msgid_plural \"b\" msgstr[0] \"a\" msgstr[2] \"c\"",
            "#~ msgstr \"a\"")) {
      assertThatThrownBy(() -> read(("msgid \"a\"\n" + rest).getBytes(UTF_8)), rest)
          .hasMessageStartingWith("a.po:2: ");
    }
  }

  @Test
  void aMutatedFileGivesEntriesOrAnErrorWithALine() {
    for (int i = 0; i < 3000; i++) {
      try {
        assertThat(read(mutated()).entries()).allMatch(entry -> !entry.texts().isEmpty());
      } catch (IOException e) {
        assertThat(e).hasMessageFindingMatch("^a\\.po:\\d+: ");
      }
    }
  }

  @Test
  void aMutatedFileThatBothAcceptHasTheTextsThatGettextFinds(@TempDir Path folder)
      throws Exception {
    String msgcat = Programs.find("msgcat").toString();
    int compared = 0;
    for (int i = 0; i < 300; i++) {
      byte[] po = mutated();
      PoFile ours;
      try {
        ours = read(po);
      } catch (IOException refused) {
        continue;
      }
      Process process =
          new ProcessBuilder(
                  msgcat, "--to-code=UTF-8", Files.write(folder.resolve("a.po"), po).toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      byte[] rewritten = process.getInputStream().readAllBytes();
      if (process.waitFor() == 0) {
        assertThat(texts(ours)).as(new String(po, UTF_8)).isEqualTo(texts(read(rewritten)));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(20);
  }

  private byte[] mutated() {
    byte[] bytes = SAMPLE.getBytes(UTF_8);
    byte[] marks = "\"\\\n #~[]01x".getBytes(UTF_8);
    for (int i = random.nextInt(2); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextInt(4) == 0 ? (byte) random.nextInt(256) : marks[random.nextInt(marks.length)];
    }
    return bytes;
  }

  private static List<String> texts(PoFile po) {
    List<String> texts = new ArrayList<>();
    for (PoEntry entry : po.entries()) {
      if (!entry.obsolete()) {
        texts.addAll(List.of(entry.context(), entry.id(), String.valueOf(entry.plural())));
        texts.addAll(entry.texts());
      }
    }
    return texts;
  }

  private static String header(String charset) {
    return "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; char\"\n\"set="
        + charset
        + "\\n\"\n\n";
  }

  private static PoFile read(byte[] bytes) throws IOException {
    return PoFile.read(new InputFile("a.po", bytes));
  }
}
