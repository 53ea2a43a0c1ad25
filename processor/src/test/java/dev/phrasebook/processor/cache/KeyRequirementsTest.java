package dev.phrasebook.processor.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.uses.LocaleKeys;
import dev.phrasebook.analysis.uses.TemplateNeeds;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.processor.write.EncodedMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyRequirementsTest {
  @TempDir Path locales;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {a: A}               | {a: A, b: B}                  | {a: X}         | false
      {a: A, b: B}         | {b: C, a: A}                  | {a: X}         | false
      {n: {a: A}}          | {n: {a: A, b: B}}             | {n: {a: X}}    | false
      {a: A}               | {a: B}                        | {a: X}         | false
      {a: A}               | {a: "{b}"}                    | {a: X}         | true
      {a: A}               | {a: A''s}                     | {a: X}         | true
      {a_html: A}          | {a_html: B}                   | {a_html: X}    | true
      {a: A}               | {a: A, b: B}                  | {b: X}         | true
      {a: A}               | {a: A, b: B}                  | {b: {c: X}}    | true
      {a: A}               | {a: A, b: {c: C}}             | {b: X}         | true
      {a: A, b: B}         | {a: A}                        | {b: [X]}       | true
      {a: A}               | {a: A, b_html: :a}            | {a: X}         | true
      {a: A, b: :a}        | {a: B, b: :a}                 | {b: X}         | true
      {n: {one: A, x: X}}  | {n: {one: A, x: X, other: B}} | {n: {one: X}}  | true
      """)
  void aChangeToTheDefaultLocaleOutdatesOnlyTranslationsOfWhatChanged(
      String before, String after, String german, boolean outdated) throws IOException {
    Files.writeString(locales.resolve("de.yml"), "de: " + german);
    Analysis earlier = analyse(before);
    Tag locale = Tag.of("de");
    ReusableOutput.Translation translation =
        new ReusableOutput.Translation(
            Map.of(),
            false,
            LocaleKeys.of(earlier.catalog(), locale, earlier.trees().roots().get(locale)),
            EncodedMessages.of(earlier.messages(locale)),
            Map.of());
    assertThat(basis(analyse(after)).outdates(basis(earlier)).test(translation))
        .isEqualTo(outdated);
  }

  private Analysis analyse(String english) throws IOException {
    Files.writeString(locales.resolve("en.yml"), "en: " + english);
    return Analysis.of(new Analysis.Request(List.of(locales), null, true));
  }

  private static KeyRequirements basis(Analysis analysis) {
    return KeyRequirements.of(analysis.catalog(), new TemplateNeeds(Map.of(), Map.of()), Map.of());
  }
}
