package dev.phrasebook.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.Messages;
import com.example.app.Room;
import dev.phrasebook.Edit;
import dev.phrasebook.Overrides;
import dev.phrasebook.Store;
import dev.phrasebook.StoreException;
import dev.phrasebook.Wording;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditorTest {
  private static final String GERMAN = "/phrasebook?language=de";
  private static final String BYE_HISTORY = GERMAN + "&history=bye";
  private static final Overrides OVERRIDES = Messages.translator().overrides();
  private static Site site;

  private final WatchedStore store = new WatchedStore();

  /** A store that can go down, and counts the histories that it gives. */
  private static final class WatchedStore implements Store {
    final Store content = Store.inMemory();
    volatile boolean down;
    final AtomicInteger historyReads = new AtomicInteger();

    @Override
    public Collection<Wording> load() {
      return content.load();
    }

    @Override
    public boolean replace(Wording wording, Map<String, String> basedOn) {
      return replace(wording, basedOn, "");
    }

    @Override
    public boolean replace(Wording wording, Map<String, String> basedOn, String author) {
      return reach().replace(wording, basedOn, author);
    }

    @Override
    public List<Edit> history(String locale, String key) {
      historyReads.incrementAndGet();
      return reach().history(locale, key);
    }

    private Store reach() {
      if (down) {
        throw new StoreException("secret cause", null);
      }
      return content;
    }
  }

  @BeforeAll
  static void start() {
    site =
        new Site(
            "phrasebook.editor.enabled=true",
            "app.guarded=true",
            "app.users=true",
            "phrasebook.locale.sources=path");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @BeforeEach
  void useAnEmptyStore() {
    OVERRIDES.use(store).join();
  }

  @AfterEach
  void dropTheStore() {
    OVERRIDES.use().join();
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
    return site.post(form.attr("action"), fields, "Role", "editor", "User", "<i>ada</i>");
  }

  /** Presses the button beside a text in a row's history. */
  private static HttpResponse<String> restore(Element form, String text) throws Exception {
    return submit(
        form, "restore", form.expectFirst(".version:contains(" + text + ") button").val());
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

  @Test
  void partsAreExplainedAndEditedOnTheirOwn() throws Exception {
    Element sent = row(open(GERMAN), "sent");
    assertThat(sent.select(".head code").eachText()).containsExactly("%{files}", "%{inn}");
    assertThat(sent.select(".argument").eachText())
        .containsExactly("%{files} is the text of files", "%{inn} is the text of inn");

    assertThat(submit(sent, "text:", "%{files} an %{inn}").statusCode()).isEqualTo(303);
    submit(row(open(GERMAN), "inn"), "text:", "Teehaus");

    assertThat(site.context.getMessage("sent", new Object[] {2}, Locale.GERMAN))
        .isEqualTo(Messages.in("de").sent(2))
        .isEqualTo("2 files an Teehaus");
  }

  @Test
  void aSelectByTheApplicationsEnumIsEditedByItsCases() throws Exception {
    submit(row(open(GERMAN), "room"), "text:twin_bed", "zwei Betten für %{name}");

    assertThat(site.context.getMessage("room", new Object[] {Room.TWIN_BED, "Jo"}, Locale.GERMAN))
        .isEqualTo(Messages.in("de").room(Room.TWIN_BED, "Jo"))
        .isEqualTo("zwei Betten für Jo");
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
  void anEditThatTheStoreDoesNotConfirmKeepsItsTextForAnotherTry() throws Exception {
    store.down = true;

    HttpResponse<String> response = submit(row(open(GERMAN), "bye"), "text:", "Ciao");

    assertThat(response.statusCode()).isEqualTo(503);
    assertThat(response.body()).doesNotContain("secret cause");
    Element row = row(Jsoup.parse(response.body()), "bye");
    assertThat(row.select(".fault").text()).contains("The store did not confirm this edit");
    assertThat(Messages.in("de").bye()).isEqualTo("Tschüss");
    store.down = false;
    submit(row);
    assertThat(Messages.in("de").bye()).isEqualTo("Ciao");
  }

  @Test
  void theHistoryShowsWhoChangedWhatAndWhenAsText() throws Exception {
    OVERRIDES.put(Wording.of(Locale.GERMAN, "bye", "<script>x</script>"));
    submit(row(open(GERMAN), "bye"), "text:", "Ciao");

    Document page = open(row(open(GERMAN), "bye").expectFirst(".history-link").attr("href"));

    assertThat(page.select(".author").eachText()).containsExactly("<i>ada</i>", "Unknown");
    assertThat(page.select(".texts").eachText())
        .containsExactly("<script>x</script>", "Ciao", "As in the files", "<script>x</script>");
    assertThat(Instant.parse(page.expectFirst("time").attr("datetime")))
        .isEqualTo(store.content.history("de", "bye").get(0).time());
    assertThat(page.select("script")).isEmpty();
  }

  @Test
  void onlyAnOpenHistoryIsRead() throws Exception {
    open(GERMAN);
    assertThat(store.historyReads).hasValue(0);

    assertThat(open(BYE_HISTORY).select("#history").text()).contains("No edits");
    assertThat(store.historyReads).hasValue(1);
  }

  @Test
  void aHistoryThatCannotBeReadSaysSo() throws Exception {
    store.down = true;

    assertThat(open(BYE_HISTORY).select("#history").text())
        .startsWith("The store did not give the history")
        .doesNotContain("No edits");
  }

  @Test
  void restoringIsAnEditOfItsOwn() throws Exception {
    submit(row(open(GERMAN), "bye"), "text:", "Ciao\r\nCiao");
    submit(row(open(GERMAN), "bye"), "text:", "Servus");

    assertThat(restore(row(open(BYE_HISTORY), "bye"), "Ciao").statusCode()).isEqualTo(303);

    assertThat(Messages.in("de").bye()).isEqualTo("Ciao\nCiao");
    Edit latest = OVERRIDES.history(Locale.GERMAN, "bye").get(0);
    assertThat(latest.author()).isEqualTo("<i>ada</i>");
    assertThat(latest.before()).isEqualTo(Map.of("", "Servus"));

    restore(row(open(BYE_HISTORY), "bye"), "As in the files");
    assertThat(OVERRIDES.stored()).isEmpty();
  }

  @Test
  void restoringDoesNotReplaceAnUnseenEdit() throws Exception {
    submit(row(open(GERMAN), "bye"), "text:", "Ciao");
    submit(row(open(GERMAN), "bye"), "text:", "Servus");
    Element stale = row(open(BYE_HISTORY), "bye");
    submit(stale, "text:", "Ihres");

    HttpResponse<String> response = restore(stale, "Ciao");

    assertThat(response.statusCode()).isEqualTo(409);
    assertThat(Messages.in("de").bye()).isEqualTo("Ihres");
    submit(row(Jsoup.parse(response.body()), "bye"));
    assertThat(Messages.in("de").bye()).isEqualTo("Ciao");
  }

  @Test
  void anOldTextThatDoesNotFitIsNotRestored() throws Exception {
    Wording old = Wording.of(Locale.GERMAN, "bye", "Ciao %{gone}");
    store.replace(old, Map.of());
    store.replace(new Wording("de", "bye", Map.of()), old.forms());

    HttpResponse<String> response = restore(row(open(BYE_HISTORY), "bye"), "Ciao");

    assertThat(response.statusCode()).isEqualTo(422);
    Element row = row(Jsoup.parse(response.body()), "bye");
    assertThat(row.select(".fault").text()).contains("[unknown-placeholder]");
    assertThat(row.expectFirst("textarea").val()).isEqualTo("Ciao %{gone}");
    assertThat(store.load()).isEmpty();
  }

  @Test
  void anEditWithAWarningIsServedAndShowsIt() throws Exception {
    submit(row(open(GERMAN), "hi"), "text:", "Hallo %{name}");

    assertThat(OVERRIDES.stored()).hasSize(1);
    assertThat(open(GERMAN).select(".warning").eachText())
        .singleElement()
        .asString()
        .contains("%{town}")
        .endsWith("Put it in.");
  }

  @Test
  void aTranslatorIsToldOnlyWhatTheyCanDo() {
    assertThat(OVERRIDES.check(Wording.of(Locale.GERMAN, "bye", "Tschüss %{name}")))
        .containsExactly(
            "[unknown-placeholder] de.bye uses %{name}, which en does not supply. Remove it.");
  }

  @ParameterizedTest
  @ValueSource(strings = {GERMAN, "/de" + GERMAN})
  void aPostBeyondTheFormLimitIsRefusedInWords(String path) throws Exception {
    HttpResponse<String> response = submit(row(open(path), "bye"), "text:", "я".repeat(900_000));

    assertThat(response.statusCode()).isEqualTo(413);
    assertThat(response.body()).contains("too large", "server.tomcat.max-http-form-post-size");
  }

  @Test
  void theNoticeAboutMemoryFollowsTheStoreInUse() throws Exception {
    assertThat(open(GERMAN).select(".notice")).isEmpty();

    OVERRIDES.use(Store.inMemory(), store).join();
    assertThat(open(GERMAN).select(".notice").text()).contains("kept in memory");

    OVERRIDES.use().join();
    assertThat(open(GERMAN).select(".notice").text()).contains("kept in memory");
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
        .endsWith(
            """
            de:
              bye: ":tschüss"
              days:
                - Mo
                - "no"
              files:
                other: "%{count} Dateien"
            """);
  }

  @Test
  void formattedArgumentsAreShownByExampleAndKeepTheirFormatInAnEdit() throws Exception {
    Element invoice = row(open(GERMAN), "invoice");
    assertThat(invoice.select(".hint").eachText())
        .containsExactly(
            "%{total} is an amount of money, like 1.234,50 €",
            "%{due} is a date, like 23. April 2031");

    submit(invoice, "text:", "Am %{due}");
    assertThat(Messages.in("de").invoice(1, LocalDate.of(2031, 4, 9)))
        .isEqualTo("Am 9. April 2031");
  }

  @Test
  void anOrdinalAsksForTheLanguagesOrdinalForms() throws Exception {
    Element place = row(open("/phrasebook?language=it"), "place");
    assertThat(place.select("textarea").eachAttr("name"))
        .containsExactly("text:many", "text:other");
    assertThat(place.select(".hint").eachText())
        .containsExactly("For positions such as 8, 11, 80.", "For positions such as 1, 2, 3.");

    submit(place, "text:many", "l'%{count}º", "text:other", "il %{count}º");
    assertThat(Messages.in("it").place(11)).isEqualTo("l'11º");
  }
}
