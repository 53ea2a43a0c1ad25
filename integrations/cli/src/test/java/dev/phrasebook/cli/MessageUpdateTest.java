package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.MessageUpdate;
import dev.phrasebook.cli.io.AtomicFiles;
import dev.phrasebook.internal.locale.PluralForm;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Forms;
import dev.phrasebook.internal.message.Message;
import dev.phrasebook.internal.message.Plural;
import dev.phrasebook.internal.message.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An import changes the entries that differ, and no other byte. */
class MessageUpdateTest {
  private UserFolder user;

  @BeforeEach
  void anOriginal(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write(
                "locales/en.yml",
                "en: {a: A, b: B, ns: {c: C, d: D}, alt: {c: C, d: D}, list: [X, Y], p: {one: '%{count} P', other: '%{count} Ps'}}");
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        change("de:\n  a: alt # why\n  b: B\n", "a", "neu", "de:\n  a: neu # why\n  b: B\n"),
        change("de:\n  a: alt\n", "a", "no", "de:\n  a: \"no\"\n"),
        change("de:\n  a: 'alt'\n", "a", "it's", "de:\n  a: 'it''s'\n"),
        change(
            "de:\n  a: |\n    eins\n    zwei\n\n  b: B\n",
            "a",
            "drei\nvier\n",
            "de:\n  a: |\n    drei\n    vier\n\n  b: B\n"),
        change(
            "de:\n  a: >-\n    eins\n    zwei\n  b: B\n",
            "a",
            "drei",
            "de:\n  a: >-\n    drei\n  b: B\n"),
        change("de:\n  a:\n  b: B\n", "a", "neu", "de:\n  a: neu\n  b: B\n"),
        change("de:\n  a: A", "ns.c", "neu", "de:\n  a: A\n  ns:\n    c: neu"),
        change(
            "de:\r\n    ns:\r\n        c: C\r\n    # end\r\n",
            "ns.d",
            "neu",
            "de:\r\n    ns:\r\n        c: C\r\n        d: neu\r\n    # end\r\n"),
        change("de: {ns: {c: C}}\n", "ns.d", "x, y", "de: {ns: {c: C, d: \"x, y\"}}\n"),
        change("de:\n  ns.c: alt\n", "ns.c", "neu", "de:\n  ns.c: neu\n"),
        change("a: alt\nb: B\n", "a", "neu", "a: neu\nb: B\n"),
        change("de:\n", "a", "neu", "de:\n  a: neu\n"),
        change("# Nothing yet.\n", "a", "neu", "# Nothing yet.\nde:\n  a: neu\n"),
        change("de:\n  a: \"😀\"\n  b: alt\n", "b", "neu", "de:\n  a: \"😀\"\n  b: neu\n"),
        change(
            "de:\n  list:\n  - X # first\n  - alt\n",
            "list.1",
            "neu",
            "de:\n  list:\n  - X # first\n  - neu\n"),
        change(
            "de:\n  p: '%{count} P'\n",
            "p.other",
            "%{count} Q",
            "de:\n  p:\n    one: \"%{count} P\"\n    other: \"%{count} Q\"\n"),
        change("de:\n  a: &x alt\n  b: *x\n", "b", "neu", "de:\n  a: &x alt\n  b: neu\n"),
        change("de:\n  a: &x alt\n  b: *x\n", "a", "neu", "de:\n  a: &x neu\n  b: alt\n"),
        change(
            "de:\n  ns: &x\n    c: C\n    d: D\n  alt:\n    <<: *x\n",
            "alt.d",
            "neu",
            "de:\n  ns: &x\n    c: C\n    d: D\n  alt:\n    <<: *x\n    d: neu\n"),
        change("de:\n  a: '%{oops}'\n", "a", "gut", "de:\n  a: 'gut'\n"));
  }

  private static Arguments change(String before, String id, String text, String after) {
    return Arguments.of(before, id, text, after);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theLayoutStays(String before, String id, String text, String after) throws IOException {
    UserFolder.Result result = user.write("locales/de.yml", before).deliver("de", id, text);

    assertThat(user.read("locales/de.yml")).as("%s", result).isEqualTo(after);
  }

  @Test
  void aLocaleThatMergesThisOneKeepsItsText() throws IOException {
    user.write("locales/all.yml", "de: &de\n  a: alt\nfr:\n  <<: *de\n").deliver("de", "a", "neu");

    assertThat(user.read("locales/all.yml"))
        .isEqualTo("de: &de\n  a: neu\nfr:\n  <<: *de\n  a: alt\n");
  }

  @Test
  void anAliasInAnotherLocaleKeepsItsTextAndItsType() throws IOException {
    user.write("locales/all.yml", "de:\n  a: &n 1\nfr:\n  a: *n\n").deliver("de", "a", "2");

    assertThat(user.read("locales/all.yml")).isEqualTo("de:\n  a: &n 2\nfr:\n  a: 1\n");
  }

  @Test
  void aBrokenPluralKeepsItsFormsAndComments() throws IOException {
    String broken = "de:\n  p:\n    # reviewed\n    one: '%{count} E' # sic\n    note: N\n";
    user.write("locales/de.yml", broken);

    update(
        Map.of(
            "p",
            new Plural(
                Map.of(
                    PluralForm.ONE,
                    Template.parse("%{count} E"),
                    PluralForm.OTHER,
                    Template.parse("viele")),
                -1)));

    assertThat(user.read("locales/de.yml")).isEqualTo(broken + "    other: viele\n");
  }

  @Test
  void anEntryThatWouldReplaceOthersIsRefusedAlone() throws IOException {
    user.write("locales/de.yml", "de:\n  a: {x: X}\n  ns: Text\n");
    Template text = Template.parse("neu");

    MessageUpdate update = update(Map.of("a", text, "b", text, "ns.c", text));

    assertThat(update.refusals()).containsOnlyKeys("a", "ns.c");
    assertThat(user.read("locales/de.yml")).isEqualTo("de:\n  a: {x: X}\n  ns: Text\n  b: neu\n");
  }

  @Test
  void damageElsewhereIsTracedToItsEntry() throws IOException {
    user.write("locales/de.yml", "de:\n  alt: :ns\n  ns: {c: C, d: D}\n");
    Template text = Template.parse("neu");

    MessageUpdate update = update(Map.of("alt.c", text, "b", text));

    assertThat(update.refusals()).containsOnlyKeys("alt.c");
    assertThat(user.read("locales/de.yml"))
        .isEqualTo("de:\n  alt: :ns\n  ns: {c: C, d: D}\n  b: neu\n");
  }

  @Test
  void numbersAndBooleansKeepTheirTypeAndTextStaysText() throws IOException {
    user.write("locales/en.yml", "en: {k: 3, b: true, t: '3', z: 7, q: 3, l: [1, x]}")
        .write("locales/de.yml", "de:\n  q: '1'\n")
        .write("locales/fr.json", "{\"fr\": {\"k\": 1}}");

    user.deliver(
        "de", "k", "2", "b", "false", "t", "2", "z", "007", "q", "2", "l.0", "4", "l.1", "5");
    user.deliver("fr", "k", "2", "b", "false", "t", "2");

    assertThat(user.read("locales/de.yml").lines())
        .containsExactlyInAnyOrder(
            "de:",
            "  q: '2'",
            "  k: 2",
            "  b: false",
            "  t: \"2\"",
            "  z: \"007\"",
            "  l:",
            "    - 4",
            "    - \"5\"");
    assertThat(user.read("locales/fr.json")).contains("\"k\": 2", "\"b\": false", "\"t\": \"2\"");
  }

  @Test
  void textIsRefusedForANumberSetting() throws IOException {
    user.write("locales/en.yml", "en: {number: {format: {precision: 3}}}");

    assertThat(update(Map.of("number.format.precision", Template.parse("zwei"))).refusals())
        .containsOnlyKeys("number.format.precision");
    assertThat(user.path("locales/de.yml")).doesNotExist();
  }

  private MessageUpdate update(Map<String, Message> messages) throws IOException {
    Path folder = user.path("locales");
    Analysis analysis = Analysis.of(new Analysis.Request(List.of(folder), null, false));
    MessageUpdate update = new MessageUpdate(folder, analysis, Tag.of("de"), messages);
    AtomicFiles.write(FileChange.contents(update.files()), note -> {});
    return update;
  }

  @Test
  void keysAreNamedAsTheReaderNamesThem() throws IOException {
    user.write("locales/en.yml", "en: {a: A, a-b: B}")
        .write("locales/de.yml", "de:\n  :a: alt\n  :a-b: fremd\n")
        .deliver("de", "a", "neu", "a-b", "Be");

    assertThat(user.read("locales/de.yml")).isEqualTo("de:\n  :a: neu\n  :a-b: fremd\n  a-b: Be\n");
  }

  @Test
  void jsonStaysJson() throws IOException {
    user.write("locales/de.json", "{\n  \"de\": {\n    \"a\": \"alt\"\n  }\n}\n")
        .deliver("de", "a", "neu", "ns.c", "C");

    assertThat(user.read("locales/de.json"))
        .isEqualTo("{\n  \"de\": {\n    \"a\": \"neu\",\n    \"ns\": {\"c\": \"C\"}\n  }\n}\n");
  }

  @Test
  void theEncodingStays() throws IOException {
    user.write("locales/de.yml", "\uFEFFde:\n  a: alt\n".getBytes(UTF_16LE))
        .deliver("de", "a", "grün");

    assertThat(user.path("locales/de.yml"))
        .hasBinaryContent("\uFEFFde:\n  a: grün\n".getBytes(UTF_16LE));
  }

  @Test
  void aNewEntryGoesToTheFileThatIsNamedLikeItsOriginals() throws IOException {
    user.write("locales/mail/devise.en.yml", "en:\n  mail:\n    subject: Hello\n")
        .write("locales/de.yml", "de:\n  a: A\n");

    user.deliver("de", "mail.subject", "Hallo", "b", "Be");

    assertThat(user.read("locales/mail/devise.de.yml"))
        .isEqualTo("de:\n  mail:\n    subject: Hallo\n");
    assertThat(user.read("locales/de.yml")).isEqualTo("de:\n  a: A\n  b: Be\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "de:\n  a: x\n",
        "de:\n  a: 'x'\n",
        "de:\n  a: |-\n    x\n  b: y\n",
        "de:\n  a: >\n    x\n",
        "de: {a: x, b: y}",
        "de:\n  b: y\n"
      })
  void anyTextComesBackAsItWas(String layout) throws IOException {
    List<String> pieces =
        List.of(
            " ", "\n", "\t", ": ", " #", ":", "'", "\"", "\\", "- ", "a", "é", "😀", "~", "null",
            "1", ",", "]", "*", "&", "|", "---", "\u0085", "\u2028", "\u00a0");
    Random random = new Random(6);
    for (int round = 0; round < 60; round++) {
      String text =
          random
              .ints(1 + random.nextInt(5), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(joining());
      user.write("locales/de.yml", layout);

      assertThat(update(Map.of("a", Template.parse(text))).refusals()).as("%s", text).isEmpty();
      Analysis analysis =
          Analysis.of(new Analysis.Request(List.of(user.path("locales")), null, false));
      assertThat(Forms.of(analysis.catalog().of(Tag.of("de")).get("a").message()))
          .isEqualTo(Map.of("", text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de_DE", "de_DE.UTF-8", "de_DE@euro"})
  void filesWithTabsBinaryValuesAndPosixRootsAreUpdatedInPlace(String root, @TempDir Path locales)
      throws IOException {
    Files.writeString(locales.resolve("en.yml"), "en: {a: A, b: B, c: C, d: D}");
    Files.writeString(
        locales.resolve("de_DE.yml"),
        root + ":\n  a:\talt\t# note\n  b: !binary |-\n    w6k=\n  c: !binary w6k=\n");
    Analysis.Request request = new Analysis.Request(List.of(locales), null, false);
    Message text = Template.parse("neu");

    MessageUpdate update =
        new MessageUpdate(
            locales,
            Analysis.of(request),
            Tag.of("de-DE"),
            Map.of("a", text, "b", text, "d", text));

    assertThat(update.refusals()).isEmpty();
    assertThat(update.files())
        .singleElement()
        .extracting(FileChange::after)
        .asString()
        .startsWith(root + ":\n  a:\tneu\t# note\n")
        .contains("c: !binary w6k=", "d: neu")
        .containsOnlyOnce("!binary");
  }
}
