package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pruning unused keys takes what is dead from all locales, and nothing that may be alive. */
class PruneUnusedTest {
  private static final String PRUNE = "prune ./locales --unused --sources ./src";
  private static final String ALIVE = "en:\n  my_cart:\n    sub_title: T\n";
  private static final String DEAD = "  dead:\n    one: D\n    other: '%{count} D'\n";

  private UserFolder user;

  @BeforeEach
  void aCatalogue(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write("locales/en.yml", ALIVE + DEAD)
            .write("src/App.java", "class App { /* Messages.dead(1) */ } // \"dead\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/* ", "\\\"", "1."})
  void aHugeSourceIsReadOnce(String piece) throws IOException {
    user.write(
        "src/Data.java", "Messages.myCart().subTitle(); x = \"\n" + piece.repeat(200_000) + "\n");
    user.write("src/data.js", piece.repeat(200_000));

    assertThat(user.ok(PRUNE + " --dry-run")).contains("Would remove");
  }

  @Test
  void aDeadKeyGoesFromAllLocalesButNotInADryRun() throws IOException {
    user.write("locales/ru.yml", "ru:\n  dead: {one: D, few: F, many: M, other: O}\n  own: O\n")
        .write("src/Page.java", inClass("Messages.in(\"de\").myCart().subTitle(); show(\"own\");"));

    assertThat(user.ok(PRUNE + " --dry-run")).contains("Would remove 6 texts in 2 files.");
    assertThat(user.read("locales/en.yml")).isEqualTo(ALIVE + DEAD);

    user.ok(PRUNE);
    assertThat(user.read("locales/en.yml")).isEqualTo(ALIVE);
    assertThat(user.read("locales/ru.yml")).isEqualTo("ru:\n  own: O\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/A.java var texts = Messages.in(de).myCart(); show(texts::subTitle);",
        "src/A.java myCart()\n  .subTitle()",
        "src/A.java char quote = '\"'; url(\"http://x\", \"my_cart.sub_title\");",
        "src/A.java translate(\"my_cart.sub_\" + part)",
        "src/A.java translate(\"my_cart.%s\".formatted(part))",
        "src/A.java translate(page + \".sub_title\")",
        "src/A.java t.scope(page).translate(\"sub_title\")",
        "src/A.java t.lookup(\"my_cart\").tree()",
        "src/A.java @Size(message = \"Mind {my_cart.sub_title}\") String name",
        "src/B.java newer than this JDK: \"my_cart.sub_title\"",
        "src/A.kt val text = \"${Messages.myCart().subTitle()}\"",
        "src/page.jsp <spring:message code='my_cart.sub_title'/>",
        "src/application.properties heading=my_cart.sub_title",
        "templates/a.html <p th:text=\"#{my_cart.__${part}__}\">",
        "templates/a.html <p th:text=\"#{__${page}__.sub_title}\">",
        "templates/a.html <p th:text=\"${texts.myCart().subTitle()}\">",
        "locales/locale.yml ignore: {unused-key: [my_cart]}"
      })
  void aKeyThatMayBeInUseStays(String fileAndText) throws IOException {
    String[] parts = fileAndText.split(" ", 2);
    user.write(parts[0], parts[0].endsWith(".java") ? inClass(parts[1] + ";") : parts[1]).ok(PRUNE);

    assertThat(user.read("locales/en.yml")).isEqualTo(ALIVE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/A.java", "src/A.kt"})
  void aCallOfADeprecatedTwinIsAUse(String file) throws IOException {
    String kept = "en:\n  LOG:\n    NO_SPACE: a\n";
    user.write("locales/en.yml", kept + "    DEAD_TOO: b\n" + DEAD)
        .write(file, inClass("Messages.lOG().nOSPACE();"))
        .ok(PRUNE);

    assertThat(user.read("locales/en.yml")).isEqualTo(kept);
  }

  @Test
  void aKeyStaysHoweverAFileSpellsIt() throws IOException {
    String kept =
        "en:\n  Save it: a\n  'a:b': b\n  größe: c\n  süß: d\n  jsf: e\n  mail: f\n  wide: g\n  é: h\n  '(x)': i\n";
    user.write("locales/en.yml", kept + DEAD)
        .write(
            "src/a.jsp", "<fmt:message key='Save it'/> ${m['a:b']} ${m['(x)']} #{msg.jsf} &#233;")
        .write("src/a.properties", "label=gr\\u00f6\\u00dfe")
        .write("src/a.ftl", "süß".getBytes(ISO_8859_1))
        .write("src/a.txt", "wide".getBytes(java.nio.charset.StandardCharsets.UTF_16LE))
        .write("src/a.md", "[(#{mail})]")
        .ok(PRUNE);

    assertThat(user.read("locales/en.yml")).isEqualTo(kept);
  }

  @Test
  void aMethodOfAnotherClassKeepsNoKey() throws IOException {
    user.write(
            "src/Page.java",
            """
            @dev.phrasebook.Translations class Page {
              String dead() { return Messages.myCart().subTitle() + dead(); }
            }
            """)
        .ok(PRUNE);

    assertThat(user.read("locales/en.yml")).isEqualTo(ALIVE);
  }

  @Test
  void keysThatAnEnumCouldBuildStay() throws IOException {
    String kept =
        """
        en:
          Glaze.MATTE: M
          com.acme.Kiln$Glaze.GLOSS: G
          glaze_gloss: G
          stoneware: S
          clay_body.bone-china: B
          DayOfWeek.MONDAY: M
        """;
    user.write("locales/en.yml", kept + "  Glaze.GONE_x: G\n  shop.matte: M\n" + DEAD)
        .write(
            "src/Kiln.java",
            "class Kiln { enum Glaze { MATTE { int dead; }, GLOSS(dead); int dead; } DayOfWeek day; }")
        .write("src/Clay.kt", "enum class ClayBody(val heat: Int) { STONEWARE(1), BONE_CHINA(2) }")
        .ok(PRUNE);

    assertThat(user.read("locales/en.yml")).isEqualTo(kept);
  }

  @Test
  void linkTargetsAndSpringsOwnKeysStay() throws IOException {
    String kept =
        ALIVE
            + "  short: :my_cart.sub_title\n  typeMismatch: T\n  Size.form.nick: S\n"
            + "  taken.form.nick: T\n  nick: Nick\n";
    user.write("locales/en.yml", kept + DEAD)
        .write("src/A.java", inClass("Messages.short_(); errors.rejectValue(field, \"taken\");"))
        .write("src/Form.java", "import jakarta.validation.Valid; class Form { String nick; }")
        .ok(PRUNE);

    assertThat(user.read("locales/en.yml")).isEqualTo(kept);
  }

  @Test
  void aKeyStaysIfACalledMethodOwesItsNameOrShapeToIt() throws IOException {
    String kept = "en:\n  error: E\n  error.404: N\n  pet: {cat: C, other: O}\n";
    user.write("locales/en.yml", kept + DEAD)
        .write("src/A.java", inClass("Messages.errorText(); Messages.pet().other();"))
        .ok(PRUNE);

    assertThat(user.read("locales/en.yml")).isEqualTo(kept);
  }

  private static String inClass(String statements) {
    return "class A { void a() { " + statements + " } }";
  }

  @Test
  void withoutCodeToLookAtNothingIsRemoved() throws IOException {
    user.write("notes/todo.txt", "Nothing");

    assertThat(user.run("prune ./locales --unused").err()).contains("--sources");
    assertThat(user.run(PRUNE + " --templates ./gone").err()).contains("gone, which is not a");
    assertThat(user.run("prune ./locales --unused --sources ./notes").err())
        .contains("no Java or Kotlin source");
    assertThat(user.read("locales/en.yml")).isEqualTo(ALIVE + DEAD);
  }
}
