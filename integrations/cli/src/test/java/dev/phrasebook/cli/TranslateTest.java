package dev.phrasebook.cli;

import static dev.phrasebook.cli.StandInModel.Response.saying;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cli.StandInModel.Request;
import dev.phrasebook.cli.StandInModel.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslateTest {
  private static final String EN = "locales/en.yml";
  private static final String DE = "locales/de.yml";

  private UserFolder user;
  private StandInModel model;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    model = new StandInModel();
    user = new UserFolder(root);
    user.write(EN, "en:\n  done: Done\n  hi: Hi %{name}\n  bye: Bye\n");
    user.write(DE, "de:\n  # kept\n  done: Fertig\n");
  }

  @AfterEach
  void stop() {
    model.close();
  }

  private UserFolder.Result translate(String options) {
    return user.run(
        ("translate ./locales --model m --endpoint " + model.endpoint() + " " + options).strip());
  }

  private List<String> askedIn(int request) {
    return List.copyOf(model.requests.get(request).sources().keySet());
  }

  static String manyKeys(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "  k" + i + ": Text " + i + "\n")
        .collect(joining("", "en:\n", ""));
  }

  @Test
  void gapsAreFilledAsUnreviewedAndNotAskedForAgain() throws IOException {
    assertThat(translate(""))
        .isEqualTo(new UserFolder.Result(0, "Translated 2 keys into de.\n", ""));

    assertThat(user.read(DE)).contains("# kept", "done: Fertig", "[de] Hi %{name}", "[de] Bye");
    assertThat(user.ok("check ./locales"))
        .contains("machine's translation in 2 keys: de.bye, de.hi.");
    assertThat(translate("").out()).isEqualTo("Nothing is missing or outdated.\n");
    assertThat(model.requests).hasSize(1);
  }

  @Test
  void aRequestHasWhatATranslatorWouldBeTold() throws IOException {
    user.write(
            EN,
            """
            en:
              done: Done
              # A button.
              # @format price: currency(EUR)
              buy: Buy for %{price}
              files: {one: "%{count} file", other: "%{count} files"}
            """)
        .write("locales/ru.yml", "ru: {done: Готово}")
        .write("locales/translating.md", "\uFEFFBe polite.\r\n");

    assertThat(translate("--locale ru").status()).isZero();

    Request request = model.requests.get(0);
    assertThat(request.path()).isEqualTo("/v1/chat/completions");
    assertThat(request.body().keySet()).containsOnly("model", "messages", "response_format");
    assertThat(request.instructions())
        .contains("into Russian (ru)", "JSON", ":\nBe polite.\n", "Готово");
    assertThat(request.job().toString())
        .contains("A button.", "an amount of money", "counts such as 2, 3, 4");
    assertThat(askedIn(0))
        .containsExactly("buy", "files.one", "files.few", "files.many", "files.other");
  }

  @Test
  void anOutdatedTextGoesWithItsOldTranslationAndSource() throws IOException {
    user.write(EN, "en:\n  done: Done\n").ok("confirm ./locales");
    user.edit(EN, "Done", "Finished");
    model.behaviour = request -> saying(request.answer(source -> "Fertig"));

    assertThat(translate("").out()).isEqualTo("Translated 1 key into de.\n");

    assertThat(model.requests.get(0).job().toString())
        .contains("\"previous_text\":\"Fertig\"", "The source was: Done");
    assertThat(user.ok("check ./locales")).contains("unreviewed").doesNotContain("outdated");
  }

  @Test
  void aRefusedTextIsAskedForOnceMoreWithTheFinding() throws IOException {
    model.behaviour =
        request ->
            saying(
                request.number() == 1
                    ? request.answer().replace("{name}", "{nom}")
                    : request.answer());

    assertThat(translate(""))
        .isEqualTo(new UserFolder.Result(0, "Translated 2 keys into de.\n", ""));

    assertThat(askedIn(1)).containsExactly("hi");
    assertThat(model.requests.get(1).job().toString()).contains("[unknown-placeholder]", "%{nom}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hallo %{nom}", "Hallo", "Hallo {name}", "GrÃ¼ÃŸe %{name}"})
  void aTextThatStaysWrongIsListedAndNotWritten(String wrong) throws IOException {
    model.behaviour =
        request -> saying(request.answer(source -> source.startsWith("Hi") ? wrong : "Ade"));

    UserFolder.Result result = translate("");

    assertThat(result.status()).isOne();
    assertThat(result.out()).matches("refused: \\[.*] de.hi .*\nTranslated 1 key into de.\n");
    assertThat(user.read(DE)).contains("Ade").doesNotContain("hi:");
    assertThat(model.requests).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```json\n@\n```",
        "Here you are: @ Anything else?",
        "<think>{\"texts\": []}</think>@"
      })
  void whatSurroundsAnAnswerIsIgnored(String wrapping) {
    model.behaviour = request -> saying(wrapping.replace("@", request.answer()));

    assertThat(translate("").out()).isEqualTo("Translated 2 keys into de.\n");
    assertThat(model.requests).hasSize(1);
  }

  @Test
  void aCutCostsOnlyTheMessagesFromThereOn() throws IOException {
    user.edit(EN, "bye: Bye", "cups: {one: A cup, other: Many cups}");
    model.behaviour =
        request ->
            saying(
                request.number() == 1
                    ? request.answer().replaceFirst("Many.*", "")
                    : request.answer());

    assertThat(translate("").status()).isZero();
    assertThat(askedIn(1)).containsExactly("cups.one", "cups.other");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "I cannot help.",
        "null",
        "{\"texts\": 1}",
        "{\"texts\": [null, {\"id\": [], \"text\": {}}]}"
      })
  void anAnswerWithoutTextsIsNamed(String content) {
    model.behaviour =
        request -> request.number() == 1 ? new Response(200, content + " ", "0") : saying(content);

    UserFolder.Result result = translate("");

    assertThat(result.status()).isOne();
    assertThat(result.out()).contains("de.hi got no new text", "de.bye got no new text");
  }

  @Test
  void anAnswerChangesOnlyWhatWasAskedFor() throws IOException {
    String english = user.read(EN);
    String more =
        "{\"locale\":\"en\",\"texts\":[{\"id\":\"done\",\"text\":\"x\"},{\"id\":\"new\",\"text\":\"x\"},";
    model.behaviour = request -> saying(request.answer().replace("{\"texts\":[", more));

    assertThat(translate("").status()).isZero();
    assertThat(user.read(DE)).contains("done: Fertig").doesNotContain("new");
    assertThat(user.read(EN)).isEqualTo(english);
  }

  @Test
  void aCopyOfTheSourceIsBelievedTheSecondTimeButReplacesNoTranslation() throws IOException {
    user.write(EN, "en:\n  done: Done\n  ok: OK\n").ok("confirm ./locales");
    user.edit(EN, "Done", "Finished");
    model.behaviour = request -> saying(request.answer(source -> source));

    assertThat(translate("").out())
        .contains("refused: de.done equals its source", "Translated 1 key");
    assertThat(user.read(DE)).contains("done: Fertig", "ok: OK");
  }

  @Test
  void theFormsThatSomebodyWroteStay() throws IOException {
    user.write(EN, "en:\n  cups: {one: A cup, other: Many cups}\n")
        .write(DE, "de:\n  cups:\n    one: Eine Tasse\n");

    assertThat(translate("").status()).isZero();
    assertThat(user.read(DE)).contains("one: Eine Tasse", "[de] Many cups");
  }

  @Test
  void anEditWhileTheModelThinksStays() throws IOException {
    model.behaviour =
        request -> {
          try {
            user.write(DE, "de:\n  done: Fertig\n  bye: Ade\n");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return saying(request.answer());
        };

    translate("");

    assertThat(user.read(DE)).contains("bye: Ade");
  }

  @Test
  void aRegionWithFewTextsInheritsWhatItsLanguageGets() throws IOException {
    user.write(EN, manyKeys(4))
        .write(DE, "de: {k0: a, k1: b, k2: c}")
        .write("locales/de-AT.yml", "de-AT: {k0: x}")
        .write("locales/de-CH.yml", "de-CH: {k0: x, k1: y}");

    assertThat(translate("").out())
        .isEqualTo("Translated 1 key into de.\nTranslated 1 key into de-CH.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "it:\n", "it: {}"})
  void anEmptyFileStartsALanguage(String content) throws IOException {
    user.write("locales/it.yml", content).write("locales/app.yml", "");

    assertThat(translate("").out())
        .isEqualTo("Translated 2 keys into de.\nTranslated 3 keys into it.\n");
    assertThat(user.read("locales/it.yml")).contains("[it] Done");
  }

  @Test
  void localesThatShareAFileAreBothWritten() throws IOException {
    user.write("locales/all.yml", "en:\n  more: More\nit:\n  done: Fatto\nfr:\n  done: Fini\n");

    assertThat(translate("").status()).isZero();
    assertThat(user.read("locales/all.yml")).contains("[it] More", "[fr] More");
  }

  @Test
  void whatArrivedBeforeAFailureIsKeptAndTheNextRunAsksForTheRest() throws IOException {
    user.write(EN, manyKeys(90));
    model.behaviour =
        request ->
            request.number() == 2
                ? new Response(402, "No credit left", "0")
                : saying(request.answer());

    UserFolder.Result result = translate("--parallel 1");

    assertThat(result.status()).isOne();
    assertThat(result.out()).isEqualTo("Translated 40 keys into de.\n");
    assertThat(result.err()).contains("answered 402: No credit left");
    assertThat(model.requests).hasSize(2);
    assertThat(translate("").out()).isEqualTo("Translated 50 keys into de.\n");
  }

  @Test
  void aRejectedRequestHoldsUpNoOtherUnlessAllAre() throws IOException {
    user.write(EN, manyKeys(200));
    model.behaviour = request -> new Response(400, "Too long.", "0");
    assertThat(translate("--parallel 1").err()).contains("answered 400: Too long.");
    assertThat(model.requests).hasSize(3);

    model.behaviour =
        request ->
            request.sources().containsKey("k0")
                ? new Response(400, "Filtered.", "0")
                : saying(request.answer());
    UserFolder.Result result = translate("--parallel 1");

    assertThat(result.status()).isOne();
    assertThat(result.out()).isEqualTo("Translated 160 keys into de.\n");
    assertThat(result.err()).contains("answered 400: Filtered.");
  }

  @Test
  void aBusyServiceIsTriedFourTimes() {
    model.behaviour = request -> new Response(request.number() % 2 == 0 ? 429 : 503, "Busy.", "0");
    assertThat(translate("").err()).contains("answered 429: Busy. It was tried 4 times.");

    model.behaviour =
        request ->
            request.number() == 5
                ? new Response(429, "Busy.", "Tue, 3 Jun 2008 11:05:30 GMT")
                : saying(request.answer());
    assertThat(translate("").status()).isZero();
  }

  @Test
  void aServiceThatAsksForALongWaitEndsTheRun() {
    model.behaviour = request -> new Response(429, "Busy.", "3600");

    assertThat(translate("").err()).contains("It asks to wait 60 minutes.");
    assertThat(model.requests).hasSize(1);
  }

  @Test
  void anAnswerThatTakesTooLongIsAskedForAgain() {
    model.behaviour =
        request -> {
          Thread.sleep(request.number() == 1 ? Long.MAX_VALUE : 0);
          return saying(request.answer());
        };

    assertThat(translate("--timeout 2").status()).isZero();
  }

  @Test
  void aDryRunCountsAndSendsNothing() {
    assertThat(translate("--dry-run --locale de,fr").out())
        .isEqualTo(
            """
            de: 2 texts of 13 characters in 1 request
            fr: 3 texts of 17 characters in 1 request
            Would send 5 texts of 30 characters in 2 requests.
            """);
    assertThat(model.requests).isEmpty();
  }

  @Test
  void thereIsNoDefaultService() {
    assertThat(user.run("translate ./locales").err()).contains("Give --endpoint and --model.");
    assertThat(user.run("translate ./locales --model m --endpoint localhost:1").err())
        .contains("--endpoint takes an address");
    assertThat(translate("--locale en").err()).contains("en is the default locale");
  }
}
