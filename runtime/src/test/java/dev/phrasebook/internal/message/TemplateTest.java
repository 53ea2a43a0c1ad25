package dev.phrasebook.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Hi %{name}!            | Hi [name]!
      %<name> is %<age>d     | [name] is [age:d]
      %<p>-08.2f%            | [p:-08.2f]%
      %<name>.               | [name].
      %%{name} %%%{name}     | %{name} %[name]
      30% Off /a%20b %Y 100% | 30% Off /a%20b %Y 100%
      <b>50%</b> %{ x } %{}  | <b>50%</b> %{ x } %{}
      %{имя}%{0}             | [имя][0]
      """)
  void splitsAtPlaceholdersAndRemembersItsSource(String source, String parts) {
    Template template = Template.parse(source);

    assertThat(
            template.fill(
                gap -> "[" + gap.name() + (gap.format() == null ? "" : ":" + gap.format()) + "]"))
        .isEqualTo(parts);
    assertThat(template.source()).isEqualTo(source);
  }
}
