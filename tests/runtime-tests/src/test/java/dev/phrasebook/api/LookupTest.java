package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Html;
import dev.phrasebook.I18n;
import dev.phrasebook.Problem;
import dev.phrasebook.ProblemHandler;
import dev.phrasebook.TranslationException;
import dev.phrasebook.Translator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LookupTest {
  private static final String YAML =
      """
      en:
        hi: "Hi %{name}, %{name}"
        only_english: English
        mail: {one: One mail, other: "%{count} mails"}
        link_html: {one: "<b>%{who}</b>", other: "<b>%{who}</b> %{count}"}
        # @select gender
        says: {female: She, male: {one: He once, other: He often}}
        days: [Mon, Tue]
        shop:
          title: "<Shop>"
          cart: {empty: "Nothing for %{name}", steps: [Pay, Ship]}
      de:
        hi: "Hallo %{name}"
        mail: {one: Eine Mail, other: "%{count} Mails"}
        shop: {title: Laden, imprint: "Impressum %{year}"}
      """;

  private final Project project = new Project();
  @RegisterExtension final Problems problems = new Problems();
  private Translator t;

  @BeforeEach
  void open() {
    t = project.translator("de-AT", YAML);
  }

  @Test
  void theGeneratedClassHasATranslatorThatFollowsTheCurrentLocale() {
    assertThat(
            project.eval(
                "Messages.in(\"de\").translator().translate(\"shop.title\")",
                "I18n.withLocale(Locale.GERMAN, (java.util.function.Supplier<Translator>) Messages::translator).translate(\"shop.title\")"))
        .containsExactly("Laden", "<Shop>");
  }

  @Test
  void pluralsSelectsAndFallbackAreThoseOfTypedCalls() {
    assertThat(t.translate("mail", Map.of("count", 1))).isEqualTo("Eine Mail");
    assertThat(t.translate("mail", Map.of("count", new BigDecimal("1.5")))).isEqualTo("1.5 Mails");
    assertThat(t.translate("says", Map.of("gender", "MALE", "count", 3))).isEqualTo("He often");
    assertThat(t.translateAll(List.of("hi", "only_english"), Map.of("name", "%{name}")))
        .containsExactly("Hallo %{name}", "English");
    assertThat(problems.faults()).isEmpty();
  }

  @Test
  void scopesNestAndIgnoreStrayDots() {
    assertThat(t.scope("shop").translate(".title")).isEqualTo("Laden");
    assertThat(t.scope("shop.").scope("cart").lookup("gone").orKey("steps.1").text())
        .isEqualTo("Ship");
  }

  @Test
  void aKeyThatOnlyATranslationHasIsReachable() {
    assertThat(t.translate("shop.imprint", Map.of("year", 2026))).isEqualTo("Impressum 2026");
    assertThat(t.in(Locale.ENGLISH).exists("shop.imprint")).isFalse();
  }

  @Test
  void eachLocaleIsAskedForAllDefaultKeysBeforeTheNext() {
    assertThat(t.lookup("only_english").orKey("shop.title").text()).isEqualTo("Laden");
    assertThat(t.lookup("gone").orKey("lost").orKey("only_english").orText("No").text())
        .isEqualTo("English");
    assertThat(problems.faults()).isEmpty();
  }

  @Test
  void aMissingKeyGivesTheFirstWholeDefaultTextElseTheKey() {
    assertThat(
            t.lookup("gone")
                .with("n", 5)
                .orText("%{absent}")
                .orText("Only %{n}")
                .orKey("hi")
                .text())
        .isEqualTo("Only 5");
    assertThat(t.translate("shop")).isEqualTo("shop");
    assertThat(problems.faults())
        .containsExactly("de-AT.gone has no text", "de-AT.shop has no text");
  }

  @Test
  void aMissingArgumentIsReportedWithNamesButNoValues() {
    assertThat(t.translate("hi", Map.of("nmae", "secret"))).isEqualTo("hi");
    assertThat(problems.heard)
        .containsExactly(
            new Problem(
                Problem.Kind.MISSING_ARGUMENT,
                Locale.forLanguageTag("de-AT"),
                "hi",
                "Hallo %{name}",
                List.of("nmae"),
                "name"));
    assertThat(t.lookup("hi").orText("Hello there").text()).isEqualTo("Hello there");
  }

  @Test
  void aCountOrSelectorIsNeededEvenWhereNoTextShowsIt() {
    assertThat(t.translate("says")).isEqualTo("says");
    assertThat(t.translate("says", Map.of("gender", "male"))).isEqualTo("says");
    assertThat(problems.heard)
        .filteredOn(Problem::isFault)
        .extracting(Problem::detail)
        .containsExactly("gender", "count");
  }

  @Test
  void nullArgumentsAndFallbackAreReported() {
    assertThat(t.lookup("hi").with("name", null).text()).isEqualTo("Hallo ");
    assertThat(t.translate("only_english")).isEqualTo("English");
    assertThat(problems.heard)
        .extracting(Problem::kind)
        .containsExactly(Problem.Kind.NULL_ARGUMENT, Problem.Kind.FALLBACK);
  }

  @Test
  void aHandlerCanSupplyTextWhichIsEscapedInMarkup() {
    I18n.setProblemHandler(problem -> Optional.of("<" + problem.key() + ">"));

    assertThat(t.translate("gone")).isEqualTo("<gone>");
    assertThat(t.translate("gone_html")).isEqualTo("&lt;gone_html&gt;");
  }

  @Test
  void theStrictFormAndTheStrictHandlerThrow() {
    assertThatThrownBy(() -> t.lookup("hi").strict().text())
        .isInstanceOf(TranslationException.class)
        .hasMessageContaining("needs the argument name");
    assertThatThrownBy(() -> t.lookup("gone").orText("Text").strict().text())
        .hasMessage("de-AT.gone has no text");
    I18n.setProblemHandler(ProblemHandler.strict());
    assertThat(t.translate("only_english")).isEqualTo("English");
    assertThatThrownBy(() -> t.translate("gone")).isInstanceOf(TranslationException.class);
  }

  @Test
  void theDefaultHandlerLogsEachFaultOnce() {
    I18n.setProblemHandler(ProblemHandler.logging());
    List<String> lines = new ArrayList<>();
    java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.phrasebook");
    logger.setFilter(line -> !lines.add(line.getMessage()));
    try {
      t.translateAll(List.of("logged\nonce", "only_english", "logged\nonce"), Map.of());
    } finally {
      logger.setFilter(null);
    }

    assertThat(lines).containsExactly("de-AT.logged once has no text");
  }

  @Test
  void aLazyValueIsComputedOnceAndOnlyIfNeeded() {
    AtomicInteger calls = new AtomicInteger();
    Supplier<Integer> lazy = calls::incrementAndGet;

    assertThat(t.in(Locale.ENGLISH).translate("hi", Map.of("name", lazy, "unused", lazy)))
        .isEqualTo("Hi 1, 1");
    assertThat(calls).hasValue(1);
  }

  @Test
  void markupStaysSafeThroughFormsAndDefaults() {
    Map<String, ?> args = Map.of("who", "<i>", "count", 1);

    assertThat(t.translate("link_html", args)).isEqualTo("<b>&lt;i&gt;</b>");
    assertThat(t.translate("link_html.one", args)).isEqualTo("<b>&lt;i&gt;</b>");
    assertThat(t.lookup("gone_html").orKey("hi").with("name", "<i>").text())
        .isEqualTo("Hallo &lt;i&gt;");
    assertThat(t.lookup("gone_html").orText("<%{who}").with(args).text())
        .isEqualTo("&lt;&lt;i&gt;");
    assertThat(t.in(Locale.ENGLISH).lookup("shop.title").html())
        .isEqualTo(Html.trusted("&lt;Shop&gt;"));
  }

  @Test
  void listsAndSubtrees() {
    assertThat(t.lookup("days").list()).containsExactly("Mon", "Tue");
    assertThat(t.lookup("shop").with(Map.of("name", "Al", "year", 1)).tree())
        .isEqualTo(
            Map.of(
                "title",
                "Laden",
                "imprint",
                "Impressum 1",
                "cart.empty",
                "Nothing for Al",
                "cart.steps.0",
                "Pay",
                "cart.steps.1",
                "Ship"));
    assertThat(t.lookup("mail").templates())
        .isEqualTo(Map.of("one", "Eine Mail", "other", "%{count} Mails"));
    assertThat(t.lookup("gone").tree()).isEmpty();
    assertThat(problems.faults()).containsExactly("de-AT.gone has no text");
  }

  @Test
  void questionsAboutAKeyReportNothing() {
    assertThat(t.lookup("mail").template()).contains("%{count} Mails");
    assertThat(t.lookup("mail").with("count", 1).template()).contains("Eine Mail");
    assertThat(t.lookup("gone").template()).isEmpty();
    assertThat(t.lookup("says").placeholders()).containsExactly("gender", "count");
    assertThat(List.of("shop", "shop.cart.empty", "mail.one")).allMatch(t::exists);
    assertThat(List.of("sho", "mail.few", "hi.there")).noneMatch(t::exists);
    assertThat(problems.heard).isEmpty();
  }

  @Test
  void withoutFallbackAsksOnlyTheLocale() {
    assertThat(t.lookup("shop.title").withoutFallback().exists()).isFalse();
    assertThat(t.in(Locale.GERMAN).lookup("shop.title").withoutFallback().text())
        .isEqualTo("Laden");
    assertThat(t.in(Locale.GERMAN).lookup("only_english").withoutFallback().orText("-").text())
        .isEqualTo("-");
  }
}
