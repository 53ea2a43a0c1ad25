package dev.phrasebook.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.LocaleFolder;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class InheritedFaultsTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @Test
  void onlyTheOriginalsOddityIsKept(@TempDir Path locales) throws IOException {
    Files.writeString(
        locales.resolve("en.yml"), "{a: '%{link:our terms} %{name}', b_html: '%{link:x}'}");
    Files.writeString(
        locales.resolve("de.yml"),
        "{a: '%{link:die Regeln} %{name}', b_html: '%{link:y}<script></script>'}");
    Files.writeString(locales.resolve("fr.yml"), "a: '%{link:les règles} %{ name }'");
    Files.writeString(locales.resolve("it.yml"), "a: '%{link:le regole} %{nome}'");

    Analysis analysis = Analysis.of(new Analysis.Request(List.of(locales), null, true));

    assertThat(analysis.messages(Tag.of("de"))).containsOnlyKeys("a");
    assertThat(analysis.messages(Tag.of("fr"))).isEmpty();
    assertThat(analysis.messages(Tag.of("it"))).isEmpty();
  }

  @Test
  void theSettingThatTheFindingNamesAllowsIt() {
    String setting = "ignore: {malformed-placeholder: [a]}";
    folder.file("en.yml", "a: '%{link:our terms}'").file("de.yml", "a: '%{link:die Regeln}'");
    assertThat(folder.complaints()).hasSize(2).allMatch(line -> line.contains(setting));
    assertThat(folder.file("locale.yml", setting).complaints()).isEmpty();
  }
}
