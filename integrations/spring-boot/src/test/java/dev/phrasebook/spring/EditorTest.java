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
import java.util.Base64;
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
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;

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
      return reach().load();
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
    return page.selectFirst("[data-key='" + key + "']");
  }

  /** Types into a row's fields, given as forms and texts in turn, and saves the page. */
  private static HttpResponse<String> save(Element row, String... texts) throws Exception {
    for (int i = 0; i < texts.length; i += 2) {
      row.expectFirst("textarea[name$=':" + texts[i] + "']").val(texts[i + 1]);
    }
    return press(row.ownerDocument().expectFirst("[name=save]"));
  }

  /** Saves a row that was held back, with its checkbox ticked. */
  private static HttpResponse<String> accept(HttpResponse<String> held, String key)
      throws Exception {
    Element row = row(Jsoup.parse(held.body()), key);
    row.expectFirst(".consent input").attr("checked", true);
    return save(row);
  }

  private static HttpResponse<String> press(Element button) throws Exception {
    return press(button, "Role", "editor", "User", "<i>ada</i>");
  }

  private static HttpResponse<String> press(Element button, String... headers) throws Exception {
    Element form = button.closest("form");
    Map<String, String> fields = new LinkedHashMap<>();
    form.select("input:not([type=checkbox]), [checked]")
        .forEach(field -> fields.put(field.attr("name"), field.val()));
    form.select("textarea")
        .forEach(
            field -> fields.put(field.attr("name"), field.wholeText().replaceFirst("^\n", "")));
    if (button.hasAttr("name")) {
      fields.put(button.attr("name"), button.val());
    }
    String address = button.hasAttr("formaction") ? button.attr("formaction") : form.attr("action");
    return site.post(address, fields, headers);
  }

  /** Presses the button beside a text in a row's history. */
  private static HttpResponse<String> restore(Element row, String text) throws Exception {
    return press(row.expectFirst(".version:contains(" + text + ") button"));
  }

  /** Posts as a script does, with fields given as names and values in turn. */
  private static int post(String path, String stored, String... more) throws Exception {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("token", open(GERMAN).expectFirst("[name=token]").val());
    fields.put("base", Base64.getUrlEncoder().encodeToString(stored.getBytes(UTF_8)));
    for (int i = 0; i < more.length; i += 2) {
      fields.put(more[i], more[i + 1]);
    }
    return site.post(path, fields, "Role", "editor").statusCode();
  }

  private static List<String> forms(Element row) {
    return row.select(".field > small").eachText();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/phrasebook", "/de/phrasebook", "/phrasebook/overrides.yml"})
  void aStrangerIsKeptOut(String path) throws Exception {
    assertThat(site.get(path).statusCode()).isEqualTo(403);
  }

  @Test
  void aPostWithoutTheSessionsTokenChangesNothing() throws Exception {
    assertThat(post(GERMAN, "v1", "key", "bye", "text:", "Ciao", "token", "guessed"))
        .isEqualTo(403);
    assertThat(Messages.in("de").bye()).isEqualTo("Tschüss");
  }

  @Test
  void anEditIsServedAndCanBeReverted() throws Exception {
    assertThat(save(row(open(GERMAN), "bye"), "", "Ciao\r\nCiao").statusCode()).isEqualTo(303);
    assertThat(site.get("/de/bye").body()).isEqualTo("Ciao\nCiao");

    press(row(open(GERMAN), "bye").expectFirst(".revert"));
    assertThat(site.get("/de/bye").body()).isEqualTo("Tschüss");
  }

  @Test
  void partsAreExplainedAndEditedOnTheirOwn() throws Exception {
    Element sent = row(open(GERMAN), "sent");
    assertThat(sent.select(".head code").eachText()).containsExactly("%{files}", "%{inn}");
    assertThat(sent.select(".argument").eachText())
        .containsExactly("%{files} is the text of files", "%{inn} is the text of inn");

    assertThat(save(sent, "", "%{files} an %{inn}").statusCode()).isEqualTo(303);
    save(row(open(GERMAN), "inn"), "", "Teehaus");

    assertThat(site.context.getMessage("sent", new Object[] {2}, Locale.GERMAN))
        .isEqualTo(Messages.in("de").sent(2))
        .isEqualTo("2 files an Teehaus");
  }

  @Test
  void aSelectByTheApplicationsEnumIsEditedByItsCases() throws Exception {
    save(row(open(GERMAN), "room"), "twin_bed", "zwei Betten für %{name}");

    assertThat(site.context.getMessage("room", new Object[] {Room.TWIN_BED, "Jo"}, Locale.GERMAN))
        .isEqualTo(Messages.in("de").room(Room.TWIN_BED, "Jo"))
        .isEqualTo("zwei Betten für Jo");
  }

  @ParameterizedTest
  @CsvSource({
    "hi, '', Hallo %{nmae}, Did you mean %{name}?",
    "files, one, Eine, has no text for the count 0",
    "days, 0, Mo, fill in every item",
    "bye, '', '', use Discard or Revert"
  })
  void aRefusedEditKeepsItsTextAndGetsTheReason(
      String key, String field, String text, String reason) throws Exception {
    HttpResponse<String> response = save(row(open(GERMAN), key), field, text);

    assertThat(response.statusCode()).isEqualTo(422);
    Element row = row(Jsoup.parse(response.body()), key);
    assertThat(row.selectFirst("textarea").val()).isEqualTo(text);
    assertThat(row.select(".fault").text()).contains(reason);
    assertThat(Messages.translator().overrides().stored()).isEmpty();
  }

  @Test
  void aConflictShowsBothTextsAndReplacesTheirsOnlyOnRequest() throws Exception {
    Element stale = row(open(GERMAN), "bye");
    save(stale, "", "Ihres");

    HttpResponse<String> response = save(stale, "", "Meines");

    assertThat(response.statusCode()).isEqualTo(409);
    Element row = row(Jsoup.parse(response.body()), "bye");
    assertThat(row.select(".theirs").text()).isEqualTo("Ihres");
    assertThat(save(row).statusCode()).isEqualTo(409);
    accept(response, "bye");
    assertThat(Messages.in("de").bye()).isEqualTo("Meines");
  }

  @Test
  void anEditThatTheStoreDoesNotConfirmKeepsItsTextForAnotherTry() throws Exception {
    store.down = true;

    HttpResponse<String> response = save(row(open(GERMAN), "bye"), "", "Ciao");

    assertThat(response.statusCode()).isEqualTo(503);
    assertThat(response.body()).doesNotContain("secret cause");
    Element row = row(Jsoup.parse(response.body()), "bye");
    assertThat(row.select(".fault").text()).contains("The store did not confirm this edit");
    assertThat(Messages.in("de").bye()).isEqualTo("Tschüss");
    store.down = false;
    save(row);
    assertThat(Messages.in("de").bye()).isEqualTo("Ciao");
  }

  @Test
  void theHistoryShowsWhoChangedWhatAndWhenAsText() throws Exception {
    OVERRIDES.put(Wording.of(Locale.GERMAN, "bye", "<script>x</script>"));
    save(row(open(GERMAN), "bye"), "", "Ciao");

    Document page = open(row(open(GERMAN), "bye").expectFirst(".history-link").attr("formaction"));

    assertThat(page.select(".author").eachText()).containsExactly("<i>ada</i>", "Unknown");
    assertThat(page.select(".texts").eachText())
        .containsExactly("<script>x</script>", "Ciao", "As in the files", "<script>x</script>");
    assertThat(Instant.parse(page.expectFirst("time").attr("datetime")))
        .isEqualTo(store.content.history("de", "bye").get(0).time());
    assertThat(page.select("form script")).isEmpty();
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
    save(row(open(GERMAN), "bye"), "", "Ciao\r\nCiao");
    save(row(open(GERMAN), "bye"), "", "Servus");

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
    save(row(open(GERMAN), "bye"), "", "Ciao");
    save(row(open(GERMAN), "bye"), "", "Servus");
    Element stale = row(open(BYE_HISTORY), "bye");
    save(row(open(GERMAN), "bye"), "", "Ihres");

    HttpResponse<String> response = restore(stale, "Ciao");

    assertThat(response.statusCode()).isEqualTo(409);
    assertThat(Messages.in("de").bye()).isEqualTo("Ihres");
    accept(response, "bye");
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
    assertThat(row.select(".fault").text()).contains("which the application cannot fill in");
    assertThat(row.expectFirst("textarea").val()).isEqualTo("Ciao %{gone}");
    assertThat(store.load()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hi | Hallo %{name} | leaves out %{town}, which the original shows. Put it in.
          hi | {name} aus %{town} | shows {name} as text. Write %{name}, with one plain percent sign.
          bye | ' ' | has only spaces, so readers see nothing.
          bye | <b>Ciao | cannot have formatting, so readers would see <b> as it stands. Take it out.
          bye | TschÃ¼ss | has Ã¼, which looks like garbled letters. Type the text again.
          note_html | <b>%{name} | leaves open or breaks <b>, unlike the original. Mend its brackets, quotes or end tag.
          note_html | <b>%{name}</b> <i>neu | leaves <i> open or broken, which can spoil the rest of the page. Mend its end tag.
          """)
  void aTextWithAWarningIsServedOnlyOnceThatIsAccepted(String key, String text, String warning)
      throws Exception {
    HttpResponse<String> held = save(row(open(GERMAN), key), "", text);
    assertThat(held.statusCode()).isEqualTo(422);
    assertThat(save(row(Jsoup.parse(held.body()), key)).statusCode()).isEqualTo(422);
    assertThat(OVERRIDES.stored()).isEmpty();

    accept(held, key);

    assertThat(OVERRIDES.stored()).containsExactly(Wording.of(Locale.GERMAN, key, text));
    assertThat(open(GERMAN).select(".warning").eachText()).containsExactly("This text " + warning);
  }

  @Test
  void acceptingOneWarningDoesNotAcceptAnother() throws Exception {
    Element row = row(Jsoup.parse(save(row(open(GERMAN), "bye"), "", " ").body()), "bye");
    row.expectFirst(".consent input").attr("checked", true);

    assertThat(save(row, "", "<b>Ciao").statusCode()).isEqualTo(422);
  }

  @Test
  void aScriptPostsOneKeyInTheFieldsOfEarlierReleases() throws Exception {
    assertThat(post(GERMAN, "v1", "key", "hi", "text:", "Hallo")).isEqualTo(303);
    assertThat(post(GERMAN, "v1", "key", "hi", "text:", "Moin")).isEqualTo(409);
    assertThat(post(GERMAN, "v1\n=Hallo", "key", "hi", "text:", "%{x}")).isEqualTo(422);
    assertThat(post(GERMAN, "v1\n=Hallo", "key", "hi")).isEqualTo(422);
    assertThat(post(GERMAN, "v1", "key", "nothing", "text:", "x")).isEqualTo(400);
    assertThat(post(GERMAN + "x-", "v1", "key", "bye", "text:", "x")).isEqualTo(400);
    assertThat(OVERRIDES.stored()).containsExactly(Wording.of(Locale.GERMAN, "hi", "Hallo"));

    String moin = Base64.getUrlEncoder().encodeToString("v1\n=Moin".getBytes(UTF_8));
    assertThat(post(GERMAN, "v1\n=Hallo", "key", "hi", "restore", moin)).isEqualTo(303);
    assertThat(post(GERMAN, "v1\n=Moin", "key", "hi", "revert", "true")).isEqualTo(303);
    assertThat(OVERRIDES.stored()).isEmpty();
  }

  @Test
  void aRowThatNobodyTouchedIsNotStoredWhateverTheBrowserMakesOfIt() throws Exception {
    Wording odd = Wording.of(Locale.GERMAN, "bye", "\na\r\nb\rc ");
    OVERRIDES.put(odd);

    assertThat(save(row(open(GERMAN), "bye"), "", "\n\r\na\r\nb\r\nc ").statusCode())
        .isEqualTo(303);

    assertThat(OVERRIDES.stored()).containsExactly(odd);
  }

  @Test
  void revertLeavesTypingAndUnseenEditsAlone() throws Exception {
    OVERRIDES.put(Wording.of(Locale.GERMAN, "bye", "Ciao"));
    Element typed = row(open(GERMAN), "bye");
    Element stale = row(open(GERMAN), "bye");
    typed.expectFirst("textarea").val("Servus");

    assertThat(press(typed.expectFirst(".revert")).body()).contains("Servus", "Save or discard");
    OVERRIDES.put(Wording.of(Locale.GERMAN, "bye", "Ihres"));
    assertThat(press(stale.expectFirst(".revert")).statusCode()).isEqualTo(409);

    assertThat(Messages.in("de").bye()).isEqualTo("Ihres");
  }

  @Test
  void editsThatEqualTheFilesAreDroppedInOneStep() throws Exception {
    Wording other = Wording.of(Locale.GERMAN, "inn", "Teehaus");
    Wording added = Wording.of(Locale.ITALIAN, "bye", "Bye");
    OVERRIDES.put(
        other,
        added,
        Wording.of(Locale.GERMAN, "bye", "Tschüss"),
        Wording.of(Locale.ENGLISH, "files", Map.of("one", "One file", "other", "%{count} files")));

    press(open(GERMAN).expectFirst("[name=tidy]"));

    assertThat(OVERRIDES.stored()).containsExactly(other, added);
    assertThat(open(GERMAN).select("[name=tidy]")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "status", "redirect", "forward"})
  void aPostThatIsTurnedAwayHandsBackItsTexts(String how) throws Exception {
    Document page = open(GERMAN);
    row(page, "bye").expectFirst("textarea").val("</textarea>Ciao");

    HttpResponse<String> refused = press(page.expectFirst("[name=save]"), "Refuse", how);

    assertThat(refused.statusCode()).isEqualTo(403);
    Document waiting = Jsoup.parse(refused.body());
    assertThat(waiting.select("textarea").eachText()).containsExactly("</textarea>Ciao");
    Element row = row(Jsoup.parse(press(waiting.expectFirst(".continue")).body()), "bye");
    assertThat(OVERRIDES.stored()).isEmpty();
    accept(save(row), "bye");
    assertThat(Messages.in("de").bye()).isEqualTo("</textarea>Ciao");
  }

  @ParameterizedTest
  @CsvSource({"Sec-Fetch-Site, same-site", "Origin, http://elsewhere.invalid"})
  void aFormOnAnotherSiteGetsNeitherItsTextsNorATokenBack(String header, String value)
      throws Exception {
    Document page = open(GERMAN);
    page.expectFirst("[name=token]").val("guessed");
    row(page, "bye").expectFirst("textarea").val("Ciao");

    HttpResponse<String> refused =
        press(page.expectFirst("[name=save]"), "Role", "editor", header, value);

    assertThat(refused.statusCode()).isEqualTo(403);
    assertThat(refused.body()).doesNotContain("Ciao", "token");
  }

  @Test
  void withoutAWayToSignOutThereIsNoButton() throws Exception {
    Document page = Jsoup.parse(site.get(GERMAN, "Role", "editor", "User", "ada").body());

    assertThat(page.select(".user").text()).isEqualTo("ada");
    assertThat(page.select("[name=sign-out]")).isEmpty();
  }

  @Test
  void signingOutGoesToTheAddressThatTheApplicationNames() throws Exception {
    MutablePropertySources settings = site.context.getEnvironment().getPropertySources();
    settings.addFirst(new MapPropertySource("out", Map.of("phrasebook.editor.sign-out", "/leave")));
    try {
      Document page = Jsoup.parse(press(open(GERMAN).expectFirst("[name=sign-out]")).body());

      assertThat(page.expectFirst("#leave").attr("action")).isEqualTo("/leave");
    } finally {
      settings.remove("out");
    }
  }

  @Test
  void longTextsAreSpreadOverPagesThatCanBePosted() throws Exception {
    for (String key : List.of("bye", "inn", "Saved")) {
      OVERRIDES.put(Wording.of(Locale.GERMAN, key, "я".repeat(150_000)));
    }

    Document page = open(GERMAN);

    assertThat(page.select(".pages").text()).contains("Page 1 of 3");
    assertThat(press(page.expectFirst(".next")).statusCode()).isEqualTo(303);
  }

  @Test
  void aStoreThatNeverAnsweredIsNotTakenForAnEmptyOne() throws Exception {
    WatchedStore unread = new WatchedStore();
    unread.down = true;
    OVERRIDES.use(unread).exceptionally(failure -> null).join();

    Document page = open(GERMAN);

    assertThat(page.select(".notice").text()).contains("has not answered");
    assertThat(page.select("nav button").eachText()).contains("Edited ?");
    assertThat(page.select(".download")).isEmpty();
    assertThat(site.get("/phrasebook/overrides.yml", "Role", "editor").statusCode()).isEqualTo(503);
  }

  @ParameterizedTest
  @CsvSource({
    "Mindestens 1.200, too_few",
    "Aus Bonn grüßt Ada, hi",
    "'12,50 € bis 3. Mai', invoice",
    "21 fil, files"
  })
  void searchFindsATextAsAPageShowsIt(String shown, String key) throws Exception {
    assertThat(open(GERMAN + "&q=" + URLEncoder.encode(shown, UTF_8)).select("h2").eachText())
        .containsExactly(key);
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
    HttpResponse<String> response = save(row(open(path), "bye"), "", "я".repeat(900_000));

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
    assertThat(forms(files)).containsExactly("one", "few", "many", "other");

    save(files, "one", "%{count} файл", "few", "%{count} файла", "many", "%{count} файлов");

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
    accept(save(row(open(GERMAN), "bye"), "", markup), "bye");

    Document page = open(GERMAN + "&q=" + URLEncoder.encode(markup, UTF_8));

    assertThat(page.select("form script")).isEmpty();
    assertThat(row(page, "bye").selectFirst("textarea").val()).isEqualTo(markup);
    assertThat(page.selectFirst("[name=q]").val()).isEqualTo(markup);
  }

  @Test
  void overridesDownloadAsALocaleFile() throws Exception {
    save(row(open(GERMAN), "bye"), "", ":tschüss");
    save(row(open(GERMAN), "days"), "0", "Mo", "1", "no");
    accept(save(row(open(GERMAN), "files"), "other", "%{count} Dateien"), "files");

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

    accept(save(invoice, "", "Am %{due}"), "invoice");
    assertThat(Messages.in("de").invoice(1, LocalDate.of(2031, 4, 9)))
        .isEqualTo("Am 9. April 2031");
  }

  @Test
  void anOrdinalAsksForTheLanguagesOrdinalForms() throws Exception {
    Element place = row(open("/phrasebook?language=it"), "place");
    assertThat(forms(place)).containsExactly("many", "other");
    assertThat(place.select(".hint").eachText())
        .containsExactly("For positions such as 8, 11, 80.", "For positions such as 1, 2, 3.");

    save(place, "many", "l'%{count}º", "other", "il %{count}º");
    assertThat(Messages.in("it").place(11)).isEqualTo("l'11º");
  }
}
