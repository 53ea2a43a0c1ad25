package dev.phrasebook.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.LocaleFolder;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
  @RegisterExtension final LocaleFolder folder = new LocaleFolder();

  /** Each row is the English value, a locale and its value, and the whole of the one finding. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      "%{a} %{b}"   | de | "%{x}"         | 2:7: [unknown-placeholder] de.k uses %{x}, which en does not supply. Did you mean %{a}?
      x             | de | "100%<br>"     | 2:10: [unknown-placeholder] de.k uses %<br>, which en does not supply. Remove it, or declare it with @args in en.
      "%{n}"        | de | "a %{ n }"     | 2:9: [malformed-placeholder] de.k has %{ n }, which is no placeholder and would be shown as it is. Write %{n}.
      "%{n}"        | de | "% {n}"        | 2:7: [malformed-placeholder] de.k has % {n}, which is no placeholder and would be shown as it is. Write %{n}.
      "%{n}"        | ja | "％｛n｝"       | 2:7: [malformed-placeholder] ja.k has ％｛n｝, which is no placeholder and would be shown as it is. Write %{n}.
      "%{n}"        | de | "%{n left"     | 2:7: [malformed-placeholder] de.k has %{n, which is no placeholder and would be shown as it is. Write %{n}.
      "%{n}"        | de | "{{n}}"        | 2:7: [malformed-placeholder] de.k has {{n}}, which is no placeholder and would be shown as it is. Write %{n}.
      "%{n}"        | de | "%<n left"     | 2:7: [malformed-placeholder] de.k has %<n, which is no placeholder and would be shown as it is. Write %{n}.
      "%{n}"        | de | "%<n>d"        | 2:7: [shape-mismatch] de.k uses %<n>d, which needs a number, but callers may pass something else. Write %{n}, or give it a number type with @args in en.
      "%<n>d"       | de | "%<n>9999d"    | 2:7: [limit] de.k uses %<n>9999d. Keep width and precision within 1000.
      {open: x}     | de | Menü           | 2:3: [shape-mismatch] de.k is text, but in en it is a namespace. Put the keys that en has below it.
      x             | de | {open: x}      | 2:3: [shape-mismatch] de.k is a mapping, but in en it is text. Write text, or plural forms such as one and other.
      [a]           | de | x              | 2:3: [shape-mismatch] de.k is text, but in en it is a list. Write a list.
      "%{count}"    | de | {one: x}       | 2:3: [incomplete-plural] de.k has no text for the count 0. Add the form other.
      x             | de | {one: x}       | 2:3: [incomplete-plural] de.k has plural forms, but callers give no count here, so only other would be used. Add other.
      x             | de | :kk            | 2:6: [bad-link] de.k links to kk, which is no message. Did you mean k?
      x             | de | :k             | 2:6: [bad-link] de.k links in a circle: k -> k. Give one of them text.
      "%{a} %{b}"   | de | "%{b}"         | 2:6: [dropped-placeholder] de.k leaves out %{a}, which en shows. Put it in, or list the key under ignore in locale.yml.
      "%{a}"        | ar | "٪ {a}"        | 2:9: [dropped-placeholder] ar.k shows {a} as text. Write %{a}, with one plain percent sign.
      "%{count}"    | cs | {one: "%{count}", other: "%{count}"} | 2:3: [missing-plural-form] cs.k lacks few (as for 2), and uses other instead. Add what is missing.
      "%{count}"    | is | {one: x, other: "%{count}"}          | 2:12: [form-without-count] is.k.one is used for the count 21 among others, and shows no count. Put %{count} in it.
      {one: x, other: "%{count}"} | de | x  | 2:6: [form-without-count] de.k is used for every count, and shows no count. Put %{count} in it.
      """)
  void aFaultyTranslationIsNamedWithItsPlaceAndRemedy(
      String english, String locale, String translation, String finding) {
    assertThat(complaints("k", english, locale, translation))
        .containsExactly(locale + ".yml:" + finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      "%%{x} 5% off"                                 | de | "{{js}} %%{x} 5 % <b>weniger</b>"
      {one: "%{model}", other: "%{count} %{models}"} | ja | {other: "%{count} %{model}"}
      {one: "%{who}", other: "%{count} %{who}"}      | de | {zero: Nichts, one: "Ein %{who}", other: "%{count} %{who}"}
      {one: User, other: Users}                      | de | Benutzer
      {one: x, other: "%{count}"}                    | es | {one: x, other: "%{count}"}
      {one: x, other: "%{count}"}                    | pl | {one: x, few: "%{count}", many: "%{count}"}
      {one: x, other: "%{count}"}                    | cy | {zero: a, one: b, two: c, few: tri, many: chwe, other: "%{count}"}
      Million                                        | ru | {one: a, other: b}
      {firefox: x, other: y}                         | cy | {other: z}
      """)
  void soundTranslationsRaiseNoAlarm(String english, String locale, String translation) {
    assertThat(complaints("k", english, locale, translation)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>x()</script>",
        "<SCRIPT src=//x>",
        "<b onclick=x()>",
        "<img/src=x/onerror=x() ><img src=''x''onerror=x()>",
        "<a href=\" JaVa\tScript:x()\">",
        "<a href=\"&#106;ava&#x73;cript&colon;x()\">",
        "<a href=data:text/html,x>",
        "<iframe src=x>",
        "<b onclick=\"track(); steal()\">",
        "<textarea><a title=\"</textarea><img src=x onerror=x()>\">",
        "<a title=\">\" onfocus = \"x()\">"
      })
  void markupThatRunsCodeIsRefused(String markup) {
    assertThat(
            complaints("k_html", "'<b onclick=\"track()\">%{n}</b>'", "de", "'%{n}" + markup + "'"))
        .singleElement()
        .asString()
        .contains("[unsafe-html] de.k_html adds ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<i onclick=\"track()\">x</i>",
        "<a href=\"/javascript:\" title=\"JavaScript: an\">x</a>",
        "<b>x</b> online = ja, javascript: nein",
        "a < b"
      })
  void harmlessMarkupAndTheOriginalsOwnScriptsPass(String markup) {
    assertThat(
            complaints("k_html", "'<b onclick=\"track()\">%{n}</b>'", "de", "'%{n}" + markup + "'"))
        .isEmpty();
  }

  @Test
  void aCaseThatNoCallerCanReachIsAMismatch() {
    folder.file(
        "all.yml", "en:\n  # @select gender\n  k: {male: a, female: b}\nde:\n  k: {femal: b}\n");

    assertThat(folder.complaints())
        .containsExactly(
            "all.yml:5:14: [shape-mismatch] de.k.femal is not a case in en. Use male, female or other. Did you mean female?");
  }

  @Test
  void oneBuildReportsEverything() {
    folder
        .file(
            "en.yml",
            """
        en:
          sign_in: A
          sign-in: B
          cart: {title: Basket}
          cart: {empty: Nothing}
          cart.empty: Again
          inner:
            loop: :inner
        """)
        .file("pt-BR.yml", "pt: {sign_in: Entre}")
        .file("pt.yml", "pt: {sign_in: Entrar}");

    assertThat(folder.complaints())
        .containsExactly(
            "en.yml:3:3: [name-collision] en.sign-in and en.sign_in would both be the method sign_in. Rename one.",
            "en.yml:5:3: [duplicate-key] en.cart is already defined on line 4. Join the two, or delete one.",
            "en.yml:6:3: [duplicate-key] en.cart.empty is already defined on line 5. Join the two, or delete one.",
            "en.yml:8:11: [bad-link] en.inner.loop links to inner, which leads back to it in a circle. Link to a key outside of it.",
            "pt-BR.yml:1:1: [locale-mismatch] pt-BR.yml has the root pt, so its texts do not count as pt-BR. Change the root, or rename the file.",
            "pt.yml:1:6: [overridden-key] pt.sign_in replaces a different text in pt-BR.yml:1. Delete one, or move the override to a later folder of path.");
  }

  @Test
  void everyCheckIsInTheManual() throws IOException {
    assertThat(Files.readString(Path.of("../docs/reference/checks.md")))
        .contains(Stream.of(Check.values()).map(check -> "| `" + check.id() + "` |").toList());
  }

  private List<String> complaints(String key, String english, String locale, String translation) {
    return folder
        .file("en.yml", "en:\n  " + key + ": " + english)
        .file(locale + ".yml", locale + ":\n  " + key + ": " + translation)
        .complaints();
  }
}
