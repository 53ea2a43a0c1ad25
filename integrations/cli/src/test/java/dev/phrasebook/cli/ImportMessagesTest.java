package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An import judges each message as a whole. */
class ImportMessagesTest {
  private UserFolder user;

  @BeforeEach
  void writeFolder(@TempDir Path root) throws IOException {
    user = new UserFolder(root);
    user.write(
        "locales/en.yml",
        """
        en:
          size: Size
          terms_html: Read <b>this</b>
          weeks: {one: 1 week, other: "%{count} weeks"}
          months: [Jan, Feb, Mar]
          # @ordinal
          visit: {one: "%{count}st", two: "%{count}nd", few: "%{count}rd", other: "%{count}th"}
        """);
  }

  private UserFolder.Result download(String locale, String entries) throws IOException {
    user.write("download/" + locale + ".yml", locale + ": {" + entries + "}");
    return user.run("import ./locales ./download");
  }

  @Test
  void aFormOrAnItemMayEqualItsSource() throws IOException {
    assertThat(
            download("nl", "weeks: {one: 1 week, other: '%{count} weken'}, months: [Jan, Feb, Mrt]")
                .out())
        .isEqualTo("Changed 2 keys of nl in 1 file.\n");
    assertThat(user.read("locales/nl.yml")).contains("one: \"1 week\"", "Jan", "Mrt");
  }

  @Test
  void aFormThatEqualsItsSourceJoinsThoseThatTheFolderHas() throws IOException {
    user.write("locales/nl.yml", "nl:\n  weeks:\n    other: '%{count} weken'\n");
    download("nl", "weeks: {one: 1 week, other: '%{count} weken'}");

    assertThat(user.read("locales/nl.yml")).contains("one: \"1 week\"");
  }

  @Test
  void aWholeCopyOfTheSourceReplacesNothing() throws IOException {
    user.write("locales/nl.yml", "nl:\n  months: [Jan, Feb, Mrt]\n");

    assertThat(
            download("nl", "weeks: {one: 1 week, other: '%{count} weeks'}, months: [Jan, Feb, Mar]")
                .out())
        .contains("Changed 0 keys", "equal to the source: weeks.one, weeks.other, months.2.");
  }

  @Test
  void anOrdinalLosesTheCardinalFormsOfAPlatform() throws IOException {
    assertThat(download("de", "visit: {one: '%{count}.', other: '%{count}.'}").out())
        .isEqualTo("Changed 1 key of de in 1 file.\n");
    assertThat(user.read("locales/de.yml")).contains("other:").doesNotContain("one:");

    assertThat(download("de", "visit: {one: Erster, other: '%{count}.'}"))
        .isEqualTo(
            new UserFolder.Result(
                0,
                "skipped: de.visit.one is a form that no position takes in this language.\nChanged 0 keys of de in 0 files.\n",
                ""));
  }

  @Test
  void damagedTextsStayOutUnlessTheUserInsists() throws IOException {
    String good = "de:\n  size: Größe\n  terms_html: Lies <b>das</b>\n";
    user.write("locales/de.yml", good);

    UserFolder.Result result = download("de", "size: GrÃ¶ÃŸe, terms_html: Lies <b>das/b>");
    assertThat(result.status()).isOne();
    assertThat(result.out())
        .contains("refused: [damaged-text] de.size", "refused: [markup-mismatch] de.terms_html");
    assertThat(user.read("locales/de.yml")).isEqualTo(good);

    user.ok("import ./locales ./download --overwrite");
    assertThat(user.read("locales/de.yml")).contains("GrÃ¶ÃŸe", "das/b>");
  }

  @Test
  void aRewordedSourceMayDropALink() throws IOException {
    user.edit("locales/en.yml", "<b>this</b>", "<a href=/t>this</a>");
    user.write("in.csv", "key,translation\nterms_html,Read on\n");

    assertThat(user.ok("import ./locales ./in.csv --locale en")).contains("Changed 1 key");
  }

  @Test
  void damageInAnotherFormKeepsNoEditOut() throws IOException {
    user.write("locales/de.yml", "de:\n  weeks: {one: 1 WÃ¶che, other: '%{count} Wocen'}\n");

    assertThat(user.deliver("de", "weeks.other", "%{count} Wochen").status()).isZero();
  }
}
