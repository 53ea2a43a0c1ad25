package dev.phrasebook.analysis.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.LocaleFolder;
import dev.phrasebook.analysis.edit.FileChange;
import dev.phrasebook.analysis.edit.MessageUpdate;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportedYamlTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @Test
  void binaryValuesAreDecoded() {
    folder.file("en.yml", "en:\n  a: !binary |-\n    VHNjaM\n    O8c3M=\n  b: !!binary w6k=\n");
    assertThat(folder.texts()).containsExactly("en.a=Tschüss", "en.b=é");
  }

  @Test
  void brokenBinaryValuesAreNamed() {
    folder.file("en.yml", "en: {a: !binary 'Hi!'}").file("de.yml", "de: {a: !binary 6Q==}");
    assertThat(folder.complaints())
        .satisfiesExactly(
            de -> assertThat(de).contains("de.yml:1:9: [encoding]", "not UTF-8"),
            en -> assertThat(en).contains("en.yml:1:9: [syntax]", "not Base64"));
  }

  @Test
  void tabsSeparateAndStayTabsWithinTexts() {
    folder.file(
        "en.yml",
        "en:\t\n  a:\tx\ty\t# note\n\t# note\n\t\n  b: \t'p:\tq'\t\n  c:\t|\t# note\n    \t# r:\ts\n  d:\n  -\te:\tf\n");
    assertThat(folder.texts())
        .containsExactly("en.a=x\ty", "en.b=p:\tq", "en.c=\t# r:\ts\n", "en.d.0.e=f");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de_DE", "de_DE.UTF-8", "de_DE@euro"})
  void suchFilesAreUpdatedInPlace(String root, @TempDir Path locales) throws IOException {
    Files.writeString(locales.resolve("en.yml"), "en: {a: A, b: B, c: C, d: D}");
    Files.writeString(
        locales.resolve("de_DE.yml"),
        root + ":\n  a:\talt\t# note\n  b: !binary |-\n    w6k=\n  c: !binary w6k=\n");
    Analysis.Request request = new Analysis.Request(List.of(locales), null, false);
    Message text = Template.parse("neu");

    MessageUpdate update =
        new MessageUpdate(
            locales,
            Analysis.of(request),
            Tag.of("de-DE"),
            Map.of("a", text, "b", text, "d", text));

    assertThat(update.refusals()).isEmpty();
    assertThat(update.files())
        .singleElement()
        .extracting(FileChange::after)
        .asString()
        .startsWith(root + ":\n  a:\tneu\t# note\n")
        .contains("c: !binary w6k=", "d: neu")
        .containsOnlyOnce("!binary");
  }
}
