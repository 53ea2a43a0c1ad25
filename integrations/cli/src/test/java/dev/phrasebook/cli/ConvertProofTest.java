package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A key of a bundle is converted if it shows the same as before, and stays if not. */
class ConvertProofTest {
  private static final String CONVERT = "convert ./in --output ./out";

  private UserFolder user;

  @BeforeEach
  void aFolder(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          k; {0,choice,-9#soon|0#now|1#past}; x; no plural form takes the place of "soon"
          k; {0,choice,0#none|0<part|1#whole}; x; no plural form takes the place of "part"
          k; {0,choice,-2#odd|0#none|1#odd|2#many}; x; in place of "odd"
          k; {0,choice,0#few|10#many}; x; changes its form at 10
          k; {0,number,currency}; x; name the currency
          k; {0,number,#.#}; x; would show "0.0" in place of "0"
          k; {0,date,long}; {0}; de.k would show
          k; {0} and {1; x; MessageFormat rejects it
          k; It's here; Da {0}; would show "Its here" in place of "It's here"
          k_html; Hi {0}; Tag {0}; &lt
          k_html; Hi; <i onclick="x()">Tag</i>; would not build: [unsafe-html]
          """)
  void aKeyThatWouldChangeStaysInAllLocales(String key, String en, String de, String reason)
      throws IOException {
    user.write("in/m.properties", "a=A\n# Why\n" + key + "=" + en)
        .write("in/m_de.properties", "a=Ah\n" + key + " = " + de)
        .write("in/m_fr.properties", "a=Euh");

    assertThat(user.ok(CONVERT))
        .contains(reason, "Compared 4 texts", "converted: 1", "stay in bundles: 1");
    assertThat(user.read("m.properties")).isEqualTo("# Why\n" + key + "=" + en + "\n");
    assertThat(user.read("m_de.properties")).isEqualTo(key + " = " + de + "\n");
    assertThat(user.read("m_fr.properties")).contains("the JVM's language", key + "=" + en);
    assertThat(user.read("out/en.yml")).isEqualTo("en:\n  a: A\n");
    assertThat(user.read("out/de.yml")).isEqualTo("de:\n  a: Ah\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {0,number,integer}; number(0)
          {0,number,percent}; percent
          {0,number,#}; %<arg0>.0f
          {0,date,long}; date(long)
          {0,time,short}; clock(short)
          {0,date,yyyy-MM-dd}; %Y-%m-%d
          {0,date} at {0,time}; time(k_0)
          {0,choice,0#no|1#a|1<{0}} {1,choice,1#b|2#{1} c}; message(k_0)
          """)
  void aStyleBecomesItsFormat(String pattern, String format) throws IOException {
    user.write("in/m.properties", "k=" + pattern).write("in/m_de.properties", "k=" + pattern);

    assertThat(user.ok(CONVERT)).contains("stay in bundles: 0");
    assertThat(user.read("out/en.yml")).contains(format);
    assertThat(user.path("m.properties")).doesNotExist();
  }

  @Test
  void aKeyIsNeitherRenamedNorHiddenNorMerged() throws IOException {
    user.write(
            "in/m.properties",
            "n={0,choice,1#one|2#more}\nn.one=One\nwait=Wait\nwait...=Waiting\ntitle=M\na=A")
        .write("in/mail.properties", "title=Mail")
        .ok(CONVERT);

    assertThat(user.read("m.properties")).contains("n={0", "wait=", "wait...=", "title=M");
    assertThat(user.read("mail.properties")).isEqualTo("title=Mail\n");
  }

  @Test
  void whatStaysKeepsItsPathAndNeedsNoEmptyFiles() throws IOException {
    user.write("in/org/a/m.properties", "a=A")
        .write("in/org/a/m_de.properties", "a=Ah")
        .write("in/org/b/m.properties", "b=B\nk={0,number,currency}")
        .write("in/org/b/m_de.properties", "b=Be")
        .write("in/org/c/m.properties", "c=C")
        .write("in/org/c/m_de.properties", "j={0,number,currency}");

    assertThat(user.ok(CONVERT)).contains("stay to 3 files");
    assertThat(user.read("org/b/m.properties")).startsWith("k=");
    assertThat(user.read("org/c/m.properties")).startsWith("# Lets the bundle load");
    assertThat(user.read("org/c/m_de.properties")).startsWith("j=");
  }

  @Test
  void whatStaysOfTwoFoldersIsNeverMixedUp() throws IOException {
    user.write("a/m.properties", "j={0,number,currency}")
        .write("b/m.properties", "k={0,number,currency}");

    assertThat(user.run("convert ./a ./b --output ./out").err()).contains("folder that holds both");
  }

  @Test
  void aBaseTextThatTheDefaultLocaleOverridesStays() throws IOException {
    user.write("in/m.properties", "a=Base\nb=B")
        .write("in/m_en.properties", "a=English")
        .ok(CONVERT);

    assertThat(user.read("m.properties")).isEqualTo("a=Base\n");
  }

  @Test
  void aLocaleFallsBackAsItsBundleDid() throws IOException {
    user.write("in/m.properties", "a=A\nb=B")
        .write("in/m_pt.properties", "a=Um")
        .write("in/m_pt_BR.properties", "b=Dois");

    assertThat(user.ok(CONVERT)).contains("stay in bundles: 0");
    assertThat(user.read("out/locale.yml")).containsPattern("fallbacks:\\s+pt:\\W+en");
  }

  @Test
  void aLanguageThatTheJdkLacksKeepsItsArguments() throws IOException {
    user.write("in/m.properties", "a=A {0}").write("in/m_oc.properties", "a=O {0}");

    assertThat(user.ok(CONVERT)).contains("stay in bundles: 0");
  }

  @Test
  void latin1StaysAsAscii() throws IOException {
    user.write("in/m.properties", "k=é \\é \\\\é {0,number,currency}".getBytes(ISO_8859_1))
        .ok(CONVERT);

    assertThat(user.read("m.properties"))
        .isEqualTo("k=\\u00e9 \\u00e9 \\\\\\u00e9 {0,number,currency}\n");
  }

  @Test
  void whatStaysNeverReplacesAnInput() throws IOException {
    user.write("m.properties", "a=A\nk={0,number,currency}");

    assertThat(user.run("convert ./m.properties --output ./out --force").err())
        .contains("Move the bundles to a folder of their own");
    assertThat(user.read("m.properties")).startsWith("a=A");
    assertThat(user.path("out")).doesNotExist();
  }

  @Test
  void besideSettingsThatExistEachKeyDeclaresItsFormat() throws IOException {
    user.write("in/m.properties", "a=Only {0}")
        .write("out/locale.yml", "default: en\n")
        .ok(CONVERT);

    assertThat(user.read("out/locale.yml")).isEqualTo("default: en\n");
    assertThat(user.read("out/en.yml")).contains("@format arg0: java");
  }

  @Test
  void theOtherTextsTellWhetherANameInBracesIsAnArgument() throws IOException {
    user.write("in/icu.properties", "hi=It's {name}\nlimit=At most {max}")
        .write("in/jdk.properties", "path=/users/{id}\nb=B {0}\nlow=From {min}")
        .write("in/ValidationMessages.properties", "bad=Not ${validatedValue}");

    assertThat(user.ok(CONVERT)).contains("ICU's patterns, and not compared: 2");
    assertThat(user.read("out/en.yml"))
        .contains("It's %{name}", "At most %{max}", "/users/{id}", "From %{min}");
    assertThat(user.read("ValidationMessages.properties")).startsWith("bad=");
  }

  @Test
  void gettextsJavaFormatIsReadLikeABundle() throws IOException {
    user.write(
            "in/de.po",
            "#, java-format\nmsgid \"Due {0,date,long}\"\nmsgstr \"Gilt''s bis {0,date,long}\"\n")
        .ok(CONVERT);

    assertThat(user.read("out/en.yml")).contains("@format arg0: date(long)");
    assertThat(user.read("out/de.yml")).contains("Gilt's bis %{arg0}");
  }
}
