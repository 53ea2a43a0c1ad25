package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CatalogFilesTest {
  @RegisterExtension final Project project = new Project();

  private Map<String, byte[]> files;

  @BeforeEach
  void compile() {
    files =
        project
            .file("all.yml", "{en: {a: A, b: B}, de: {a: Ä}, fr: {a: À}}")
            .compile("Messages.in(\"de\").a()")
            .files();
  }

  @Test
  void aTypedCallLoadsOnlyTheLocalesThatItAsks() {
    List<String> opened = new ArrayList<>();

    assertThat(Build.run(files, opened)).containsExactly("Ä");
    assertThat(opened).containsExactly("app/Messages.phrasebook", "app/Messages.de.phrasebook");
  }

  @Test
  void aFileOfOtherSignaturesIsRefused() {
    Map<String, byte[]> other =
        project.file("all.yml", "{en: {a: 'A %{x}', b: B}, de: {a: 'Ä %{x}'}}").compile().files();
    files.put("app/Messages.de.phrasebook", other.get("app/Messages.de.phrasebook"));

    assertRefused("Messages.de.phrasebook was built for other method signatures");
  }

  @Test
  void aNewerFormatIsRefused() {
    files.get("app/Messages.phrasebook")[4] = 99;

    assertRefused("has format version 99");
  }

  @Test
  void onlySettingsWithFlagsNeedVersionFour() {
    Map<String, byte[]> flagged = project.file("locale.yml", "jvm_locale: true").compile().files();

    assertThat(files.get("app/Messages.phrasebook")[4]).isEqualTo((byte) 3);
    assertThat(flagged.get("app/Messages.phrasebook")[4]).isEqualTo((byte) 4);
  }

  @Test
  void aMissingFileIsNamed() {
    files.remove("app/Messages.de.phrasebook");

    assertRefused("Messages.de.phrasebook is missing");
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    byte[] whole = files.get("app/Messages.de.phrasebook");
    for (int length = 0; length < whole.length; length++) {
      files.put("app/Messages.de.phrasebook", Arrays.copyOf(whole, length));

      assertRefused("Messages.de.phrasebook is damaged");
    }
  }

  private void assertRefused(String message) {
    assertThatThrownBy(() -> Build.run(files, new ArrayList<>()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(message);
  }
}
