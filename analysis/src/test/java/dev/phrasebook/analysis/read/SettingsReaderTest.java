package dev.phrasebook.analysis.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.analysis.model.Settings;
import dev.phrasebook.internal.locale.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsReaderTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();
  @TempDir Path root;

  /** Reads each text as the settings of one folder. */
  private Settings read(String... texts) throws IOException {
    List<List<LocaleFile>> folders = new ArrayList<>();
    for (String text : texts) {
      Path each = Files.createTempDirectory(root, "locales");
      Files.writeString(each.resolve("locale.yml"), text);
      folders.add(LocaleFile.in(each));
    }
    return SettingsReader.read(folders, null);
  }

  @Test
  void levelsChangeAndKeysAreIgnored() {
    folder
        .file(
            "locale.yml",
            """
        checks: {missing-key: error, dropped-placeholder: off, unknown-placeholder: note}
        ignore:
          missing-key: [admin, "*.hint", fr.b]
        """)
        .file(
            "all.yml",
            "{en: {a: '%{x}', b: B, administer: C, admin: {x: X}, form: {hint: H}}, de: {a: A, b: '%{y}'}, fr: {a: A, administer: C}}");

    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .startsWith("[missing-key] de lacks 2 keys: de.b, de.administer.");
  }

  @Test
  void flagsAreOffUntilSetAndALaterFileDecides() throws IOException {
    assertThat(read("default: en").locales().flags()).isEmpty();
    assertThat(read("jvm_locale: true", "default: en").locales().flags())
        .containsExactly(Flag.JVM_LOCALE);

    Settings settings =
        read("jvm_locale: true", "{jvm_locale: false, always_use_message_format: true}");

    assertThat(settings.locales().flags()).containsExactly(Flag.ALWAYS_USE_MESSAGE_FORMAT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fallback: {}                | 1:1: [bad-directive] fallback is not a setting of locale.yml. Did you mean fallbacks?
      checks: {mising-key: error} | 1:10: [bad-directive] mising-key is not a check of locale.yml. Did you mean missing-key?
      checks: {syntax: fatal}     | 1:18: [bad-directive] fatal is not a level of locale.yml. Use one of error, warning, note, off.
      checks: [syntax]            | 1:9: [bad-directive] A mapping belongs here. Write each entry as key: value.
      default: [en]               | 1:10: [bad-directive] A single value belongs here, not a list or a mapping.
      jvm_locale: de              | 1:13: [bad-directive] jvm_locale is "de". Write true or false.
      rtl: ar, he                 | 1:6: [bad-directive] "ar, he" is not a locale tag. Write one such as en or pt-BR, and several as a list: [en, de].
      """)
  void mistakesAreNamed(String settings, String finding) {
    assertThat(folder.file("locale.yml", settings).complaints())
        .containsExactly("locale.yml:" + finding);
  }
}
