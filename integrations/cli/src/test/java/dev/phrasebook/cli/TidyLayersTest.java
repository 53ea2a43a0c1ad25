package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Renaming and pruning cover layers, catalogues that share one, and folders that extend them. */
class TidyLayersTest {
  private static final String SOURCES =
      " --sources ./lib/src/main/java --sources ./app/src/main/java";
  private static final String LIB = "lib/src/main/resources/";
  private static final String REWORDING = "app/src/main/resources/shop/all.yml";
  private static final String LAYERED = "@Translations(path = {\"base\", \"brand\"})";
  private static final String SECOND =
      "@Translations(path = {\"base\", \"outlet\"}, className = \"Outlet\")";

  private UserFolder user;

  @BeforeEach
  void aProject(@TempDir Path root) throws IOException {
    user = new UserFolder(root).write("app/src/main/java/App.java", "class App {}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"base", "brand"})
  void aKeyIsRenamedInAllLayersWhicheverIsGiven(String given) throws IOException {
    annotate(LAYERED);
    write("base", "en: {title: Cart}");
    write("brand", "en: {title: Basket, also: :title}");

    user.ok(command("rename", given, "title heading"));

    assertThat(read("base")).isEqualTo("en: {heading: Cart}");
    assertThat(read("brand")).isEqualTo("en: {heading: Basket, also: :heading}");
  }

  @Test
  void aPlaceholderIsRenamedInLayersAndInTheLinksOfARewording() throws IOException {
    annotate(LAYERED);
    write("base", "en: {hi: 'Hi %{name}', bye: 'Bye %{name}'}");
    write("brand", "de: {hi: 'Tag %{name}'}");
    reword("en: {hi: 'Yo %{name}', bye: :hi}");

    user.ok(command("rename", "brand", "name user --placeholder-of hi"));

    assertThat(read("base")).isEqualTo("en: {hi: 'Hi %{user}', bye: 'Bye %{user}'}");
    assertThat(read("brand")).isEqualTo("de: {hi: 'Tag %{user}'}");
    assertThat(user.read(REWORDING)).isEqualTo("en: {hi: 'Yo %{user}', bye: :hi}");
  }

  @Test
  void aRenameReachesAnotherCatalogueOnlyThroughASharedLayer() throws IOException {
    annotate(LAYERED + SECOND);
    write("base", "en: {shared: A}");
    write("brand", "en: {own: B}");
    write("outlet", "en: {shared: C, own: D}");

    user.ok(command("rename", "brand", "own mine"));
    user.ok(command("rename", "brand", "shared ours"));

    assertThat(read("brand")).isEqualTo("en: {mine: B}");
    assertThat(read("outlet")).isEqualTo("en: {ours: C, own: D}");
  }

  @Test
  void aRewordingFollowsTheLibrarysKeyUnlessItHasTheNewOne() throws IOException {
    annotate("@Translations(path = \"base\")");
    write("base", "en: {title: Cart}");
    reword("en: {title: Basket, taken: T}");

    assertThat(user.run(command("rename", "base", "title taken")).err())
        .contains("en.taken exists", REWORDING);
    assertThat(read("base")).isEqualTo("en: {title: Cart}");

    user.ok(command("rename", "base", "title heading"));
    assertThat(user.read(REWORDING)).isEqualTo("en: {heading: Basket, taken: T}");
  }

  @Test
  void confirmationsFollowInEveryLayer() throws IOException {
    annotate(LAYERED);
    write("base", "en: {title: Cart}\nde: {title: Korb}");
    write("brand", "en: {name: Acme}");
    user.ok("confirm ./" + LIB + "base");

    user.ok(command("rename", "brand", "title heading"));

    assertThat(user.read(LIB + "base/.confirmed/de.txt"))
        .contains("heading")
        .doesNotContain("title");
  }

  @Test
  void pruningGoesByAllLayersAndTheAnnotationsDefaultLocale() throws IOException {
    annotate("@Translations(path = {\"base\", \"brand\"}, defaultLocale = \"de\")");
    write("base", "de: {hi: Tag}\nen: {name: Shop, old: O}");
    write("brand", "de: {name: Acme}\nen: {hi: Hi, stale: S}");

    user.ok(command("prune", "brand", ""));

    assertThat(read("base")).isEqualTo("de: {hi: Tag}\nen: {name: Shop}");
    assertThat(read("brand")).isEqualTo("de: {name: Acme}\nen: {hi: Hi}");
  }

  @Test
  void aSharedLayerKeepsWhatAnyCatalogueServes() throws IOException {
    annotate(LAYERED + SECOND);
    write("base", "en: {a: A}\nde: {sale: S, stale: X}");
    write("brand", "en: {b: B}");
    write("outlet", "en: {sale: Sale}");

    assertThat(user.ok(command("prune", "brand", ""))).doesNotContain("stays");
    assertThat(read("base")).isEqualTo("en: {a: A}\nde: {sale: S}");
  }

  @Test
  void anUnusedKeyGoesFromARewordingButNotWhatThatLinksTo() throws IOException {
    annotate("@Translations(path = \"base\")");
    write("base", "en: {title: T, dead: D, target: G}");
    reword("en: {title: :target, dead: X, own: O}");
    user.write("app/src/main/java/Page.java", "class Page { String s = lib.Messages.title(); }");

    user.ok(command("prune", "base", "--unused"));

    assertThat(read("base")).isEqualTo("en: {title: T, target: G}");
    assertThat(user.read(REWORDING)).isEqualTo("en: {title: :target, own: O}");
  }

  @Test
  void aRewordingIsNotPrunedByItself() throws IOException {
    reword("en: {title: Basket}\nde: {other: Anders}");
    annotate("");

    assertThat(user.run("prune ./app/src/main/resources/shop" + SOURCES).err())
        .contains("extends lib.Messages");
    assertThat(user.read(REWORDING)).contains("Anders");
  }

  @Test
  void aLayerThatIsMissingOrUnreadableStopsTheChange() throws IOException {
    annotate(LAYERED);
    write("brand", "en: {a: A}\nde: {b: B}");
    assertThat(user.run(command("prune", "brand", "")).err())
        .contains("names base, which is not found");

    write("base", "en: {b: [");
    assertThat(user.run(command("prune", "brand", "")).err()).contains("a file cannot be read");
    assertThat(read("brand")).contains("b: B");
  }

  private void annotate(String annotations) throws IOException {
    user.write(
        "lib/src/main/java/lib/Lib.java",
        "package lib; import dev.phrasebook.Translations; " + annotations + " class Lib {}");
  }

  private void reword(String texts) throws IOException {
    user.write(REWORDING, texts)
        .write(
            "app/src/main/java/App.java",
            "@dev.phrasebook.Translations(path = \"shop\", extending = lib.Messages.class) class App {}");
  }

  private void write(String layer, String texts) throws IOException {
    user.write(LIB + layer + "/all.yml", texts);
  }

  private String read(String layer) throws IOException {
    return user.read(LIB + layer + "/all.yml");
  }

  private static String command(String name, String layer, String arguments) {
    return (name + " ./" + LIB + layer + " " + arguments).strip() + SOURCES;
  }
}
