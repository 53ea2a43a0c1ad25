package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What convert makes of names, flags and plural keys. */
class ConvertTest {
  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) {
    user = new UserFolder(root);
  }

  private String convert() {
    return user.run("convert ./in --output ./out").out();
  }

  private static String entry(String flag, String id, String text) {
    return "#, %s\nmsgid \"%s\"\nmsgstr \"%s\"\n".formatted(flag, id, text);
  }

  @Test
  void formatFlagsChooseTheSyntax() throws IOException {
    user.write(
        "in/de.po",
        entry("no-c-format", "Get 20%s off", "20%iger")
            + entry("python-brace-format", "Hi {name}", "{{Hallo}} {name} {a.b}")
            + entry("c-format", "Size %<PRIu64>", "Groß %<PRIu64>")
            + entry("java-format", "Of {0}", "Geht''s {0}")
            + entry("qt-format", "In %1", "Im %1")
            + entry("sh-format", "At $HOME", "Bei ${HOME}")
            + entry("lisp-format", "To ~A", "Zu ~A"));

    assertThat(convert()).contains("{a.b} has no counterpart", "is lisp-format");
    assertThat(user.read("out/de.yml"))
        .contains(
            "20%iger",
            "{Hallo} %{name} {a.b}",
            "Groß %{arg1}",
            "Geht's %{arg0}",
            "Im %{arg1}",
            "Bei %{HOME}",
            "Zu ~A");
    assertThat(user.read("out/en.yml")).contains("Get 20%s off");
  }

  @Test
  void aPipeThatTranslatorsKeepIsText() throws IOException {
    user.write(
            "in/de.po",
            entry("", "Yes|No", "Ja|Nein")
                + entry("", "Run [a|b]", "Los [a|b]")
                + entry("", "Menu|Open", "Auf"))
        .ok("convert ./in --output ./out");

    assertThat(user.read("out/en.yml")).contains("Yes|No", "Run [a|b]", "open: Open");
  }

  @Test
  void aPathOutranksTheHeaderAndTheChoiceIsNamed() throws IOException {
    String po = entry("", "", "Language: en") + entry("", "Size", "Größe");
    user.write("in/de/LC_MESSAGES/it.po", po)
        .write("in/sr_RS.UTF-8@latin.po", entry("", "Size", "Mera"));

    assertThat(convert())
        .contains("it.po: The path says de and the Language header en. The file is read as de.");
    assertThat(user.read("out/de.yml")).contains("Größe");
    assertThat(user.read("out/sr-Latn-RS.yml")).contains("Mera");
  }

  @Test
  void aBundlesOtherFilesShowWhereItsLocaleStarts() throws IOException {
    user.write("in/app.properties", "a=A")
        .write("in/app_pt_br.properties", "a=Olá")
        .write("in/app_id.properties", "a=Halo")
        .write("in/user_id.properties", "b=User")
        .write("in/user_id_de.properties", "b=Nutzer")
        .ok("convert ./in --output ./out");

    assertThat(user.read("out/pt-BR.yml")).contains("Olá");
    assertThat(user.read("out/id.yml")).isEqualTo("id:\n  a: Halo\n");
    assertThat(user.read("out/de.yml")).contains("Nutzer");
    assertThat(user.read("out/en.yml")).contains("User");
  }

  @Test
  void aPseudoLocaleNeverReplacesTheDefaultLanguage() throws IOException {
    user.write("in/en.properties", "a=Hello")
        .write("in/en-x-pseudo.properties", "a=Hxllo")
        .write("in/en-pirate.properties", "a=Ahoy")
        .write("in/qps-ploc.properties", "a=Hqllo");
    assertThat(convert()).contains("qps-ploc is no locale");
    assertThat(user.read("out/en.yml")).contains("Hello");
    assertThat(user.read("out/en-x-pseudo.yml")).contains("Hxllo");
    assertThat(user.read("out/en-pirate.yml")).contains("Ahoy");
  }

  @Test
  void doubtfulNamesAndRivalFilesAreListed() throws IOException {
    user.write("in/app.properties", "a=A")
        .write("in/app_english.properties", "a=B")
        .write("in/more.properties", "a=C")
        .write("in/user_id.properties", "b=User");

    assertThat(convert())
        .contains(
            "english is no locale",
            "in/more.properties:1 gives it another text",
            "the locale id or be a base name. The file is read as en.");
  }

  @Test
  void r18nPluralsFollowEachLanguagesKeys() throws IOException {
    user.write("in/en.yml", "d: !!pl {1: '%1 day', n: '%1 days'}")
        .write("in/ar.yml", "d: !!pl {1: A, 2: B, 3: C, 4: D, n: E}")
        .write("in/lv.yml", "d: !!pl {0: A, 1: B, n: C}")
        .write("in/tr.yml", "d: '%1 gün'");

    assertThat(convert()).doesNotContain("not carried over");
    assertThat(user.read("out/ar.yml"))
        .contains("zero: E", "one: A", "two: B", "few: C", "many: D", "other: E");
    // A form zero would win over the one for exactly 0.
    assertThat(user.read("out/lv.yml"))
        .contains("other: C", "one: B")
        .doesNotContain("zero")
        .containsPattern("0\"?: A");
    assertThat(user.read("out/tr.yml")).contains("%{count} gün");
  }

  @Test
  void emptyFilesAreNoSuccess() throws IOException {
    user.write("in/app.properties", "");
    assertThat(convert()).contains("in/app.properties: The file has no messages.");

    user.write("in/de.po", "");
    assertThat(convert()).contains("in/de.po: The file is empty.");
  }

  @Test
  void bundlesStayApartAsNamespaces() throws IOException {
    user.write("in/mail.properties", "title=Mail")
        .write("in/mail_de.properties", "title=Post")
        .write("in/shop.properties", "title=Shop")
        .ok("convert ./in --output ./out --namespaces");

    assertThat(user.read("out/en.yml"))
        .isEqualTo("en:\n  mail:\n    title: Mail\n  shop:\n    title: Shop\n");
    assertThat(user.read("out/de.yml")).isEqualTo("de:\n  mail:\n    title: Post\n");
  }

  @Test
  void aTextWithoutArgumentsIsAPatternOnlyOnRequest() throws IOException {
    user.write("in/app.properties", "a=It''s").ok("convert ./in --output ./out");
    assertThat(user.read("out/en.yml")).isEqualTo("en:\n  a: It''s\n");

    user.ok("convert ./in --output ./out --force --always-use-message-format");
    assertThat(user.read("out/en.yml")).isEqualTo("en:\n  a: It's\n");
  }

  @Test
  void theSettingsMakeWrongUsesErrors() throws IOException {
    user.write("in/app.properties", "a=Nur {0}")
        .ok("convert ./in --output ./out --default-locale de");

    assertThat(user.read("out/locale.yml"))
        .contains("default: de", "\"*\": java", "unknown-key: error", "wrong-arguments: error")
        .doesNotContain("unescaped-text");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    user.write("in/en.yml", "a: '%1'");

    assertThat(user.run("convert ./in --output ./in/../in --force").err())
        .contains("is one of the files to convert");
    assertThat(user.read("in/en.yml")).isEqualTo("a: '%1'");
  }

  @Test
  void springsOwnSettingsAreNoBundle() throws IOException {
    user.write("in/messages.properties", "hi=Hello")
        .write("in/application.properties", "db.password=secret")
        .write("in/application-prod.yml", "db: {password: secret}");

    user.ok("convert ./in --output ./out");

    assertThat(user.read("out/en.yml")).isEqualTo("en:\n  hi: Hello\n");
  }
}
