package dev.phrasebook.analysis.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeReaderTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  @Test
  void scalarsAndKeysStayAsWritten() {
    folder.file(
        "no.yml",
        "no: {no: on, 007: 1.10, t: 08:30, zero: Null, space: ! ' ', word: !!str null, tag: !!java.net.URL x, smile: ':-)'}");

    assertThat(folder.texts())
        .containsExactly(
            "no.no=on",
            "no.007=1.10",
            "no.t=08:30",
            "no.zero=Null",
            "no.space= ",
            "no.word=null",
            "no.tag=x",
            "no.smile=:-)");
  }

  @Test
  void absentAndEmptyTextsAreUntranslated() {
    folder
        .file("en.yml", "en: {a: '', b: ~}")
        .file("el.yml", "el:")
        .file("es.yml", "# nothing\n")
        .file(
            "bg.yml",
            """
        bg: {a: "", b: null, c: !!str "", d: {one: "", other: ~}, e: ["", ""], number: {delimiter: ""}}
        """);

    assertThat(folder.texts()).containsExactly("bg.c=", "bg.number.delimiter=", "en.a=");
  }

  @Test
  void aFileWithoutARootTakesItsLocaleFromItsPath() {
    folder
        .file("en.yml", "a: 1")
        .file("views/index.de.yaml", "nav: {b: 2}")
        .file("fr/menu.YML", "menu: {c: 3}")
        .file("pt_BR.json", "{\"d\": \"4\"}")
        .file("my_account.yml", "en: {e: 5}")
        .file("notes.txt", "[")
        .file("._en.yml", "\0");

    assertThat(folder.texts())
        .containsExactly("de.nav.b=2", "en.a=1", "en.e=5", "fr.menu.c=3", "pt-BR.d=4");
    assertThat(folder.complaints()).isEmpty();
  }

  @Test
  void anchorsMergesAndDottedKeysNest() {
    folder.file(
        "en.yml",
        """
        defaults: &defaults {save: Save, title: Form}
        en:
          signup:
            title: Join
            <<: [*defaults, {save: Other, x: X}]
          signup.hint: Hint
        en.rooted: R
        ---
        en: {second: S}
        """);

    assertThat(folder.texts())
        .containsExactly(
            "en.signup.title=Join",
            "en.signup.save=Save",
            "en.signup.x=X",
            "en.signup.hint=Hint",
            "en.rooted=R",
            "en.second=S");
    assertThat(folder.complaints()).isEmpty();
  }

  @Test
  void jsonMayHaveTabsEscapesAndUnicodeLineBreaks() {
    folder.file(
        "en.json",
        "{\n\t\"en\":{\n\t\t\"a\":\"\\/ \\ud83d\\ude00 \u2028 \u0085\",\"n\":1.50,\"z\":null}}");

    assertThat(folder.texts()).containsExactly("en.a=/ 😀 \u2028 \u0085", "en.n=1.50");
  }

  @Test
  void byteOrderMarksAndLineEndsMakeNoDifference() {
    String yaml = "\uFEFFa: |\r\n  é😀\r\n  two\r\n";
    folder
        .file("en.yml", yaml)
        .file("de.yml", yaml.getBytes(UTF_16LE))
        .file("fr.yml", yaml.getBytes(UTF_16BE))
        .file("it.yml", yaml.replace("\n", ""));

    assertThat(folder.texts()).hasSize(4).allMatch(text -> text.endsWith(".a=é😀\ntwo\n"));
  }

  @Test
  void otherBytesAreNamedWithTheirLine() {
    folder
        .file("en.yml", "en:\n  a: Café".getBytes(ISO_8859_1))
        .file("de.yml", "de: {a: b}".getBytes(UTF_16LE))
        .file("fr.yml", "fr: {a: \uFFFD}");

    assertThat(folder.complaints())
        .containsExactly(
            "de.yml:1:2: [encoding] The file has zero bytes, as UTF-16 without a byte-order mark does. Save it as UTF-8.",
            "en.yml:2:9: [encoding] The file is not valid UTF-8 at the byte 0xE9. It may be in a legacy code page such as windows-1252. Save it as UTF-8.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~  a: %{name} joined~     | 2:6  | Text that starts with % needs quotes: "%{name} joined".
      ~  a: Note: read this~    | 2:10 | Text that has a colon before a space or at its end needs quotes: "Note: read this".
      ~\ta: b~                  | 2:1  | YAML does not allow a tab here. Indent with spaces.
      ~  a: 'it's here'~        | 2:10 | The text ends at its second apostrophe.
      ~  a: "say "hi" now"~     | 2:12 | The text ends at its second double quote.
      ~  a: "open~              | 2:6  | This quote is never closed.
      ~  a: "C:\\dir"~          | 2:10 | In double quotes, a backslash starts an escape.
      ~  a: *Required~          | 2:6  | *Required names no anchor
      ~  a: {name}~             | 2:6  | YAML reads these braces as a mapping
      ~  a: {{name}} joined~    | 2:7  | YAML reads these braces as a mapping
      ~  a: [beta] feature~     | 2:13 | Text that starts with [ needs quotes
      ~\u00A0\u00A0a: b~        | 2:1  | The key starts with the invisible character U+00A0.
      ~stray: text~             | 2:1  | stray stands outside of any locale.
      ~<<<<<<< HEAD~            | 2:1  | The file has a merge conflict.
      """)
  void theUsualSlipsGetAdvice(String line, String place, String advice) {
    folder.file("en.yml", "en:\n" + line + "\n");

    assertThat(folder.complaints())
        .singleElement()
        .asString()
        .startsWith("en.yml:" + place + ": [syntax] " + advice);
  }

  @Test
  void aFileThatNamesNoLocaleIsAnError() {
    assertThat(folder.file("texts.yml", "title: Hi").complaints())
        .singleElement()
        .asString()
        .contains("[syntax] The file names no locale.");
  }
}
