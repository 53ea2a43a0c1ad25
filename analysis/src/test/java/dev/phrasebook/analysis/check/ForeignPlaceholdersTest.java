package dev.phrasebook.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignPlaceholdersTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hi {{name}}",
        "{{ user.name }}",
        "{0} left",
        "{1,number} left",
        "Hi %name%!",
        "In %1$s",
        "%2$.1f km",
        "{n, plural, one {#} other {#}}",
        "{g, select, other {x}}"
      })
  void theDefaultLocaleAloneIsWarned(String text) {
    folder.file("en.yml", "a: '" + text + "'").file("de.yml", "a: '" + text + "'");
    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .contains("[foreign-placeholder] en.a has", "convert");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p {color: red} {like this}",
        "50% of 20%",
        "%{x}% or %{y}%",
        "%n%u",
        "%d%m%",
        "%Y%m%d",
        "/caf%C3%A9%20",
        "?q=%C3%A9",
        "[0-9]{4} \\d{2}"
      })
  void ordinaryTextIsLeftAlone(String text) {
    assertThat(folder.file("en.yml", "a: '" + text + "'").complaints()).isEmpty();
  }
}
