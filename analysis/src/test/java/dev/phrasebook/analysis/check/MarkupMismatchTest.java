package dev.phrasebook.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupMismatchTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <a href="/t">x</a>              | y                                   | loses a link
      <a href="/t">x</a>              | <a>y</a>                            | loses a link
      <a href="%{url}">x</a>          | y: %{url}                           | loses a link
      <a href=a>x</a><a href=b>x</a>  | <a href=a>y</a>                     | it has 1 where en has 2
      <a href="/t">x</a>              | <a href="/t">y/a>                   | breaks <a>
      <a href="/t">x</a>              | <a href="/t" y</a>                  | breaks <a>
      <a href="/t">x</a>              | <a href=„/t“>y</a>                  | breaks <a>
      <a href='/t' title='x'>x</a>    | <a href='/t' title='l'eau'>y</a>    | breaks <a>
      <b>x</b>                        | <B>y                                | breaks <b>
      <b>x</b>                        | y</b>                               | breaks <b>
      <b>x</b>                        | </b>y<b>                            | breaks <b>
      <b>x</b>                        | < b >y</ b >                        | breaks <b>
      <b>x</b>                        | &lt;b&gt;y&lt;/b&gt;                | breaks <b>
      <b><i>x</i></b>                 | <b><i>y</b></i>                     | breaks <i>
      <b>x</b><b>x                    | <b>y<b>y                            | breaks <b>
      <ul><li>x</li></ul>             | <ul><li>y</li>                      | breaks <ul>
      """)
  void aLostLinkOrBrokenTagIsAWarning(String english, String german, String finding) {
    assertThat(complaints(english, german))
        .singleElement()
        .asString()
        .contains("[markup-mismatch] de.a_html", finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <b>x</b>                        | y
      <b>x</b>                        | <i>y</i><br><hr/><img src="a.png" alt=''>
      <a href="/en">x</a>             | <A HREF='/de' title="l'eau">y</a>
      <a name="top">x</a>             | y
      <p>x</p><p>x</p>                | <p>y<p>y
      <ul><li>x</li></ul>             | <ul><li>y<li>y</ul>
      <b>x                            | <b>y
      %{open}x</a>                    | %{open}y</a>
      <b>x</b>                        | <b>1 < 2</b><!-- </b> -->
      """)
  void freeChoicesRaiseNothing(String english, String german) {
    assertThat(complaints(english, german)).isEmpty();
  }

  @Test
  void anArgumentThatTheOriginalDoesNotShowMayHoldTheLink() {
    folder.file("en.yml", "en:\n  # @args link\n  a_html: <a href=t>x</a>");
    assertThat(folder.file("de.yml", "a_html: Siehe %{link}").complaints()).isEmpty();
  }

  @Test
  void aLinkThatIsLostWithItsPartIsADroppedPlaceholder() {
    folder.file(
        "en.yml",
        """
        en:
          terms_html: <a href=t>terms</a>
          # @format terms: message(terms_html)
          a_html: See %{terms}
        """);
    assertThat(folder.file("de.yml", "a_html: Siehe Regeln").complaints())
        .singleElement()
        .asString()
        .contains("[dropped-placeholder] de.a_html");
  }

  @Test
  void aPlainKeyHasNoMarkup() {
    assertThat(folder.file("en.yml", "a: <b>x</b>").file("de.yml", "a: <b>y").complaints())
        .isEmpty();
  }

  @Test
  void eachFormIsComparedWithItsOwnOrWithOther() {
    folder.file("en.yml", "a_html: {one: x, other: <a href=t>x</a>}");
    folder.file("ru.yml", "a_html: {zero: y, one: y, few: y, other: <a href=t>y</a>}");
    assertThat(folder.complaints())
        .filteredOn(line -> line.contains("markup-mismatch"))
        .singleElement()
        .asString()
        .contains("ru.a_html.few");
  }

  @Test
  void eachCaseIsComparedWithItsOwn() {
    folder.file("en.yml", "en:\n  # @select who\n  a_html: {guest: <a href=t>x</a>, other: x}");
    assertThat(folder.file("de.yml", "a_html: {guest: y, other: y}").complaints())
        .singleElement()
        .asString()
        .contains("[markup-mismatch] de.a_html.guest");
  }

  private List<String> complaints(String english, String german) {
    return folder
        .file("en.yml", "a_html: |-\n  " + english)
        .file("de.yml", "a_html: |-\n  " + german)
        .complaints();
  }
}
