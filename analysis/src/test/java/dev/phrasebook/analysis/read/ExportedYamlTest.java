package dev.phrasebook.analysis.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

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
}
