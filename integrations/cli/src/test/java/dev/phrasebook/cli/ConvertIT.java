package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Converted catalogues compile, and give the text that they gave before. */
class ConvertIT {
  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @Test
  void gettext() throws Exception {
    user.write(
        "old/ru/app.po",
        """
        msgid ""
        msgstr ""
        "Content-Type: text/plain; charset=UTF-8\\n"
        "Plural-Forms: nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : "
        "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;\\n"

        #. In the header.
        msgid "Hello, %{name}!"
        msgstr "Привет, %{name}!"

        msgid "One file in %s"
        msgid_plural "%d files in %s"
        msgstr[0] "%d файл в %s"
        msgstr[1] "%d файла в %s"
        msgstr[2] "В %2$s %1$d файлов"

        msgid "Apple"
        msgid_plural "%{n} apples"
        msgstr[0] "%{n} яблоко"
        msgstr[1] "%{n} яблока"
        msgstr[2] "%{n} яблок"

        msgid "female|says"
        msgstr "сказала"

        msgctxt "door"
        msgid "Open"
        msgstr "Открыта"

        msgid "open!"
        msgstr "100%sure"

        msgid "Open"
        msgstr "Открыть"

        msgid "%2$s has %1$.1f%%"
        msgstr "%1$.1f%% у %2$s"

        #, fuzzy
        msgid "Close"
        msgstr "Близко"

        #~ msgid "Gone"
        #~ msgstr "Нет"
        """);

    UserFolder.Result result = user.run("convert ./old --output ./locales");

    assertThat(result.out().lines())
        .containsExactly(
            "not carried over: old/ru/app.po:40: ru.close is fuzzy, and is left out.",
            "not carried over: old/ru/app.po:43: \"Gone\" is obsolete, and is left out.",
            "Wrote 3 files to locales");
    assertThat(user.read("locales/en.yml"))
        .contains("  # In the header.\n  hello: Hello, %{name}!\n");
    String ru = "Messages.in(\"ru\").";
    assertThat(
            user.eval(
                ru + "hello(\"Оля\")",
                ru + "oneFileIn(21, \"A\")",
                ru + "oneFileIn(3, \"A\")",
                ru + "oneFileIn(11, \"A\")",
                "Messages.oneFileIn(1, \"A\")",
                ru + "apple(5)",
                ru + "female().says()",
                "Messages.female().says()",
                ru + "door().open()",
                ru + "open()",
                ru + "open2()",
                "Messages.has(2.25, \"A\")",
                ru + "close()"))
        .containsExactly(
            "Привет, Оля!",
            "21 файл в A",
            "3 файла в A",
            "В A 11 файлов",
            "One file in A",
            "5 яблок",
            "сказала",
            "says",
            "Открыта",
            "100%sure",
            "Открыть",
            "A has 2.2%",
            "Close");
  }

  @Test
  void gettextsExceptionForZeroGetsAFormOfItsOwn() throws Exception {
    user.write(
        "fr.po",
        "msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=n != 1;\"\nmsgid \"%d day\"\nmsgid_plural \"%d days\"\nmsgstr[0] \"%d jour\"\nmsgstr[1] \"%d jours\"\n");

    user.ok("convert ./fr.po --output ./locales");

    assertThat(user.eval("Messages.in(\"fr\").day(0)", "Messages.in(\"fr\").day(1)"))
        .containsExactly("0 jours", "1 jour");
  }

  @Test
  void aMsgidThatIsAPluralInOnlyOneFileGetsTwoKeys() throws Exception {
    user.write("old/de.po", "msgid \"Got %d\"\nmsgstr \"Habe %d\"\n")
        .write(
            "old/es.po",
            "msgid \"Got %d\"\nmsgid_plural \"Got %d\"\nmsgstr[0] \"Hay %d\"\nmsgstr[1] \"Son %d\"\n")
        .ok("convert ./old --output ./locales");

    assertThat(user.eval("Messages.in(\"de\").got(2)", "Messages.in(\"es\").got2(2)"))
        .containsExactly("Habe 2", "Son 2");
  }

  @Test
  void aFolderMayBeMoreExactThanTheHeader() throws IOException {
    user.write(
            "old/sr@latin/app.po",
            "msgid \"\"\nmsgstr \"Language: sr\"\nmsgid \"Yes\"\nmsgstr \"Da\"\n")
        .ok("convert ./old --output ./locales");

    assertThat(user.read("locales/sr-Latn.yml")).isEqualTo("sr-Latn:\n  \"yes\": Da\n");
  }

  @Test
  void r18n() throws Exception {
    user.write(
            "old/en.yml",
            """
            user:
              name: "%2, %1 (100%)"
              hello: Hello, {{ name }}
              count: !!pl
                0: No users
                1: One user
                n: "%1 users"
              said: !!gender
                male: He said
                female: She said
            sum: !!proc "|x, y| x + y"
            """)
        .write(
            "old/ru.yml",
            "user:\n  count: !!pl\n    1: '%1 человек'\n    2: '%1 человека'\n    n: '%1 людей'\n  said: !!gender\n    male: Сказал\n    female: Сказала\n");

    UserFolder.Result result = user.run("convert ./old --output ./locales");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out().lines())
        .containsExactly(
            "not carried over: old/en.yml:11: en.sum is left out: !!proc has no counterpart.",
            "Wrote 3 files to locales");
    String ru = "Messages.in(\"ru\").user().";
    assertThat(
            user.eval(
                "Messages.user().name(\"A\", \"B\")",
                "Messages.user().hello(\"A\")",
                "Messages.user().count(0)",
                ru + "count(21)",
                ru + "count(3)",
                ru + "count(5)",
                ru + "said(Messages.User.SaidGender.FEMALE)"))
        .containsExactly(
            "B, A (100%)",
            "Hello, A", "No users", "21 человек", "3 человека", "5 людей", "Сказала");
  }

  @Test
  void properties() throws Exception {
    user.write(
            "old/messages.properties",
            """
            # @args is only a word here.
            moved = {1} didn''t move to \\
                {0}
            braces: Write '{0}', 5%{0} or ${0}
            title=It's a title
            title.short=Title
            files=There {0,choice,0#are no files|1#is one file|1<are {0} files} in {1}
            size={0,choice,0#small|10#large}
            due=Due {0,date,short}
            """)
        .write(
            "old/messages_fr_CA.properties",
            "moved=L''\\u00e9t\u00e9 de {0} et d''{1}\nfiles={0} dans {1}\n".getBytes(ISO_8859_1));

    UserFolder.Result result = user.run("convert ./old --output ./locales");

    assertThat(result.out().lines())
        .contains(
            "old/messages_fr_CA.properties is not UTF-8, and is read as ISO-8859-1.",
            "stays: old/messages.properties:8: en.size: no plural of this language changes its form at 10.",
            "Wrote 3 files to locales");
    assertThat(
            user.eval(
                "Messages.moved(\"A\", \"B\")",
                "Messages.in(\"fr-CA\").moved(\"A\", \"B\")",
                "Messages.braces(7)",
                "Messages.titleText()",
                "Messages.files(0, \"A\")",
                "Messages.files(2, \"A\")",
                "Messages.in(\"fr-CA\").files(2, \"A\")"))
        .containsExactly(
            "B didn't move to A",
            "L'été de A et d'B",
            "Write {0}, 5%7 or $7",
            "It's a title",
            "There are no files in A",
            "There are 2 files in A",
            "2 dans A");
  }

  @Test
  void filesThatExistAreNotReplacedUnasked() throws IOException {
    user.write("messages.properties", "a=new").write("locales/en.yml", "a: old\n");

    assertThat(user.run("convert ./messages.properties --output ./locales").err())
        .startsWith("locales/en.yml exists.");
    assertThat(user.read("locales/en.yml")).isEqualTo("a: old\n");
  }
}
