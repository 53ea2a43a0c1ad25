package dev.phrasebook.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.Messages;
import dev.phrasebook.Overrides;
import dev.phrasebook.Wording;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditorTest {
  private static final String GERMAN = "/phrasebook?language=de";
  private static Site site;

  @BeforeAll
  static void start() {
    site =
        new Site(
            "phrasebook.editor.enabled=true", "app.guarded=true", "phrasebook.locale.sources=path");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @AfterEach
  void revertAll() {
    Overrides overrides = Messages.translator().overrides();
    overrides
        .stored()
        .forEach(wording -> overrides.put(new Wording(wording.locale(), wording.key(), Map.of())));
  }

  private static Document open(String path) throws Exception {
    return Jsoup.parse(site.get(path, "Role", "editor").body());
  }

  private static Element row(Document page, String key) {
    return page.selectFirst("form[data-key='" + key + "']");
  }

  /** Submits a row's form, with fields given as names and values in turn. */
  private static HttpResponse<String> submit(Element form, String... changes) throws Exception {
    Map<String, String> fields = new LinkedHashMap<>();
    form.select("input, textarea").forEach(field -> fields.put(field.attr("name"), field.val()));
    for (int i = 0; i < changes.length; i += 2) {
      fields.put(changes[i], changes[i + 1]);
    }
    return site.post(form.attr("action"), fields, "Role", "editor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/phrasebook", "/de/phrasebook", "/phrasebook/overrides.yml"})
  void aStrangerIsKeptOut(String path) throws Exception {
    assertThat(site.get(path).statusCode()).isEqualTo(403);
  }

  @Test
  void aPostWithoutTheSessionsTokenChangesNothing() throws Exception {
    assertThat(submit(row(open(GERMAN), "bye"), "text:", "Ciao", "token", "guessed").statusCode())
        .isEqualTo(403);
    assertThat(Messages.in("de").bye()).isEqualTo("Tschüss");
  }

  @Test
  void anEditIsServedAndCanBeReverted() throws Exception {
    assertThat(submit(row(open(GERMAN), "bye"), "text:", "Ciao\r\nCiao").statusCode())
        .isEqualTo(303);
    assertThat(site.get("/de/bye").body()).isEqualTo("Ciao\nCiao");

    submit(row(open(GERMAN), "bye"), "revert", "true");
    assertThat(site.get("/de/bye").body()).isEqualTo("Tschüss");
  }

  @ParameterizedTest
  @CsvSource({
    "hi, text:, Hallo %{nmae}, Did you mean %{name}?",
    "files, text:one, Eine, [incomplete-plural]",
    "days, text:0, Mo, fill in every item",
    "bye, text:, '', use Revert"
  })
  void aRefusedEditKeepsItsTextAndGetsTheReason(
      String key, String field, String text, String reason) throws Exception {
    HttpResponse<String> response = submit(row(open(GERMAN), key), field, text);

    assertThat(response.statusCode()).isEqualTo(422);
    Element row = row(Jsoup.parse(response.body()), key);
    assertThat(row.selectFirst("textarea").val()).isEqualTo(text);
    assertThat(row.select(".fault").text()).contains(reason);
    assertThat(Messages.translator().overrides().stored()).isEmpty();
  }

  @Test
  void aConflictShowsBothTextsAndASecondSaveGoesThrough() throws Exception {
    Element stale = row(open(GERMAN), "bye");
    submit(stale, "text:", "Ihres");

    HttpResponse<String> response = submit(stale, "text:", "Meines");

    assertThat(response.statusCode()).isEqualTo(409);
    Element row = row(Jsoup.parse(response.body()), "bye");
    assertThat(row.select(".theirs").text()).isEqualTo("Ihres");
    submit(row);
    assertThat(Messages.in("de").bye()).isEqualTo("Meines");
  }

  @Test
  void keysAreFilteredAndSearched() throws Exception {
    assertThat(open(GERMAN + "&show=missing").select("h2").eachText())
        .containsExactly("files", "days", "note_html", "too_long");
    assertThat(open(GERMAN + "&q=TSCH").select("h2").eachText()).containsExactly("bye");
  }

  @Test
  void aNewLanguageGetsItsOwnPluralForms() throws Exception {
    Element files = row(open("/phrasebook?language=ru"), "files");
    assertThat(files.select("textarea").eachAttr("name"))
        .containsExactly("text:one", "text:few", "text:many", "text:other");

    submit(
        files,
        "text:one",
        "%{count} файл",
        "text:few",
        "%{count} файла",
        "text:many",
        "%{count} файлов");

    assertThat(Messages.in("ru").files(3)).isEqualTo("3 файла");
    assertThat(site.get("/ru/spring").body()).isEqualTo("ru");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%3C", "login", "x-private"})
  void whatIsNoLanguageCannotBeAdded(String tag) throws Exception {
    assertThat(site.get("/phrasebook?language=" + tag, "Role", "editor").statusCode())
        .isEqualTo(400);
  }

  @Test
  void textStaysText() throws Exception {
    String markup = "</textarea>\"'><script>x</script>";
    submit(row(open(GERMAN), "bye"), "text:", markup);

    Document page = open(GERMAN + "&q=" + URLEncoder.encode(markup, UTF_8));

    assertThat(page.select("script")).isEmpty();
    assertThat(row(page, "bye").selectFirst("textarea").val()).isEqualTo(markup);
    assertThat(page.selectFirst("[name=q]").val()).isEqualTo(markup);
  }

  @Test
  void overridesDownloadAsALocaleFile() throws Exception {
    submit(row(open(GERMAN), "bye"), "text:", ":tschüss");
    submit(row(open(GERMAN), "days"), "text:0", "Mo", "text:1", "no");
    submit(row(open(GERMAN), "files"), "text:other", "%{count} Dateien");

    assertThat(site.get("/phrasebook/overrides.yml", "Role", "editor").body())
        .isEqualTo(
            """
            "de":
              "bye": ":tschüss"
              "days":
              - "Mo"
              - "no"
              "files":
                "other": "%{count} Dateien"
            """);
  }
}
