package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TypedCallsTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void argumentsFollowTheDefaultLocaleWhateverATranslationDoes() {
    project.file(
        "all.yml",
        """
        en: {greeting: "Hi %{name}! Feeling %{adjective}?"}
        de: {greeting: "%{adjective}, %{name}? Ja, %{name}!"}
        """);

    assertThat(
            project.eval(
                "Messages.greeting(\"Carla\", \"calm\")",
                "Messages.in(Locale.GERMAN).greeting(\"Carla\", \"Müde\")",
                "I18n.withLocale(Locale.GERMANY, () -> Messages.greeting(1, 2.5))",
                "Messages.greeting(\"%{adjective}\", null)"))
        .containsExactly(
            "Hi Carla! Feeling calm?",
            "Müde, Carla? Ja, Carla!",
            "2.5, 1? Ja, 1!",
            "Hi %{adjective}! Feeling ?");
  }

  @Test
  void aMissingArgumentOrAWrongTypeDoesNotCompile() {
    project.file("en.yml", "en: {greeting: 'Hi %{name}, %{mood}', items: '%<n>d'}");

    assertThat(project.compile("Messages.greeting(\"Carla\")").errors())
        .singleElement()
        .asString()
        .contains("cannot be applied");
    assertThat(project.compile("Messages.items(\"seven\")").errors())
        .singleElement()
        .asString()
        .contains("incompatible types");
  }

  @Test
  void everyNumberOfArgumentsIsFilledInAnyOrder() {
    project.file(
        "all.yml",
        """
        en: {a: "%{a}", b: "%{a}%{b}", c: "%{a}%{b}%{c}", d: "%{a}%{b}%{c}%{d}", e: "%{a} %{b}", f: "%{a}"}
        de: {a: "<%{a}%{a}%{a}%{a}>", b: "%{b}-%{a}", c: "%{c}%{a}%{b}!", d: "%{d}%{c}%{b}%{a}", e: "%<b>3s", f: nothing}
        """);

    assertThat(
            project.eval(
                "Messages.in(\"de\").a(1)",
                "Messages.in(\"de\").b(1, 2)",
                "Messages.in(\"de\").c(1, 2, 3)",
                "Messages.in(\"de\").d(1, 2, 3, 4)",
                "Messages.in(\"de\").e(1, 2)",
                "Messages.in(\"de\").f(1)",
                "Messages.a(null)",
                "Messages.c(1, null, 3)",
                "Messages.a(new String[0]).startsWith(\"[L\")"))
        .containsExactly("<1111>", "2-1", "312!", "4321", "  2", "nothing", "", "13", "true");
  }

  @Test
  void russianTwentyOneTakesOne() {
    project.file(
        "all.yml",
        """
        en:
          files: {zero: None, one: One file, other: "%{count} files"}
          pets: {one: "%{count} pet", other: "%{count} pets"}
        ru:
          files: {one: "%{count} файл", few: "%{count} файла", many: "%{count} файлов", other: "%{count} файла!"}
        """);

    assertThat(
            project.eval(
                "Messages.in(\"ru\").files(21)",
                "Messages.in(\"ru\").files(0)",
                "Messages.in(\"ru\").files(1.5)",
                "Messages.in(\"ru\").pets(21)",
                "Messages.files(0)",
                "Messages.files(0.0)",
                "Messages.pets(-1)",
                "Messages.pets(new BigDecimal(\"1.0\"))"))
        .containsExactly(
            "21 файл", "0 файлов", "1.5 файла!", "21 pets", "None", "None", "-1 pet", "1.0 pets");
  }

  @Test
  void aFractionThatATranslationLacksFallsBack() {
    project.file(
        "all.yml",
        """
        en: {pets: {"1": A pet, other: "%{count} pets"}}
        pl: {pets: {one: "%{count} kot", few: "%{count} koty", many: "%{count} kotów"}}
        """);

    assertThat(
            project.eval(
                "Messages.in(\"pl\").pets(22)",
                "Messages.in(\"pl\").pets(1.5)",
                "Messages.pets(1)"))
        .containsExactly("22 koty", "1.5 pets", "A pet");
  }

  @Test
  void aCountComesFirstAndItsOverloadsAreNeverAmbiguous() {
    project.file(
        "en.yml",
        """
        en:
          page: {one: "%{first} only", other: "%{total}: %{first} and %{count}"}
        """);

    assertThat(
            project.eval(
                "Messages.page(2, 10, 1)",
                "Messages.page(Integer.valueOf(1), 10, 'a')",
                "Messages.page(2.5, 10, 1)",
                "Messages.page((Number) 2, \"x\", \"y\")"))
        .containsExactly("10: 1 and 2", "a only", "10: 1 and 2.5", "x: y and 2");
  }

  @Test
  void aTranslationMayChangeBetweenTextAndForms() {
    project.file(
        "all.yml",
        """
        en: {left: "%{count} left", unit: Million, days: {one: A day, other: "%{count} days"}}
        de: {left: {one: Einer, other: "%{count} übrig"}, unit: {one: Million, other: Millionen}, days: "%{count} T."}
        """);

    assertThat(
            project.eval(
                "Messages.in(\"de\").left(1)",
                "Messages.in(\"de\").unit()",
                "Messages.in(\"de\").days(1)"))
        .containsExactly("Einer", "Millionen", "1 T.");
  }

  @Test
  void aScopeInAFieldFollowsTheCurrentLocale() {
    project.file("all.yml", "{en: {a: {b: {title: Browse}}}, de: {a: {b: {title: Stöbern}}}}");

    assertThat(
            project.eval(
                "I18n.withLocale(Locale.GERMAN, Messages.a().b()::title)",
                "I18n.withLocale(Locale.GERMAN, Messages.in(\"en\").a().b()::title)"))
        .containsExactly("Stöbern", "Browse");
  }

  @Test
  void htmlKeysEscapeWhatIsNotHtml() {
    project.file(
        "en.yml",
        """
        en:
          hi_html: "<b>%{name}</b>"
          cut_html: "%<name>.2s"
          steps_html: ["<i>%{name}</i>", "two"]
        """);

    assertThat(
            project.eval(
                "Messages.hiHtml(\"<&\\\"'>\")",
                "Messages.hiHtml(Messages.hiHtml(\"&\"))",
                "Messages.cutHtml(Html.trusted(\"<br>\"))",
                "Messages.stepsHtml(\"<\")"))
        .containsExactly(
            "<b>&lt;&amp;&quot;&#39;&gt;</b>",
            "<b><b>&amp;</b></b>",
            "&lt;b",
            "[<i>&lt;</i>, two]");
  }

  @Test
  void listsKeepTheirPositionsAndTheirMappings() {
    project.file(
        "en.yml",
        """
        en:
          months: [~, Jan, :feb]
          faq:
            - {q: Why, a: Because}
        """);

    assertThat(project.eval("Messages.months()", "Messages.faq()._0().a()"))
        .containsExactly("[, Jan, feb]", "Because");
  }

  @Test
  void linksResolveInTheRequestedLocale() {
    project.file(
        "all.yml",
        """
        en:
          brief: :"shared.full"
          copy: :shared
          again: :copy.full
          pair: "%{a} %{text}"
          shared: {full: "Got %{text}"}
        de:
          pair: :shared.full
          shared: {full: "Erhalten: %{text}"}
        """);

    assertThat(
            project.eval(
                "Messages.brief(1)",
                "Messages.in(\"de\").copy().full(2)",
                "Messages.in(\"de\").again(3)",
                "Messages.in(\"de\").pair(4, 5)"))
        .containsExactly("Got 1", "Erhalten: 2", "Erhalten: 3", "Erhalten: 5");
  }

  @Test
  void aCircleAcrossThreeLocalesFallsBack() {
    project.file("all.yml", "en: {a: A, b: B}\nde:\n  a: :b\nde-AT:\n  b: :a\n");

    assertThat(project.eval("Messages.in(\"de-AT\").a()")).singleElement().isIn("A", "B");
  }

  @Test
  void keysThatAreNoJavaNamesGetOne() {
    project.file(
        "en.yml",
        """
        en: {new: a, to_string: b, in: c, 404: d, shop/line-item: e, text_no: f, text_No: g, "+": h, größe: i, number: {string: {list: [j]}},
             errors: {errors: {in: k}}, pick: "%{class}%{catalog}%{first_name}%{firstName}"}
        """);

    assertThat(
            project.eval(
                "Messages.new_() + Messages.toString_() + Messages.in_() + Messages._404() + Messages.shopLineItem()",
                "Messages.text_no() + Messages.text_No() + Messages._u002B() + Messages.größe() + Messages.number().string().list().get(0)",
                "Messages.errors().errors().in() + Messages.in(\"en\").pick(1, 2, 3, 4)"))
        .containsExactly("abcde", "fghij", "k1234");
  }
}
