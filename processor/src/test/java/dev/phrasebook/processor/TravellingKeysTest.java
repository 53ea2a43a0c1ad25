package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keys that are written far from their lookups. Spring's few types are stand-ins. */
class TravellingKeysTest {
  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeCatalogueAndLibraries() {
    project
        .file(
            "en.yml",
            """
            en:
              saw: Saw
              hammer: Hammer
              terms_html: Terms
              order: {title: Order, id: Id, step1: First, status: {open: Open, shipped: Shipped}}
              taken: {form: {nick: Taken}}
            """)
        .source(
            "org.springframework.context.MessageSource",
            """
            package org.springframework.context;
            public interface MessageSource {
              String getMessage(String code, Object[] args, java.util.Locale locale);
              String getMessage(String code, Object[] args, String text, java.util.Locale locale);
            }
            """)
        .source(
            "org.springframework.context.support.DefaultMessageSourceResolvable",
            """
            package org.springframework.context.support;
            public class DefaultMessageSourceResolvable {
              public DefaultMessageSourceResolvable(String code) {}
              public DefaultMessageSourceResolvable(String[] codes, Object[] args) {}
              public DefaultMessageSourceResolvable(String[] codes, String text) {}
            }
            """)
        .source(
            "org.springframework.validation.Errors",
            """
            package org.springframework.validation;
            public interface Errors {
              void reject(String code);
              void rejectValue(String field, String code);
              void rejectValue(String field, String code, String text);
            }
            """);
  }

  @Test
  void aKeyIsFollowedAcrossClassesInEitherOrder() {
    project.source("app.Early", "package app; class Early { String s = Page.text(\"early\"); }");
    page("");
    project.source("app.Late", "package app; class Late { String s = Page.text(\n\"hamer\"); }");
    Build build = project.compile();

    assertThat(build.warnings())
        .containsExactly(
            "[suspect-key] early is used as a key, but is in no locale file or bundle. Add it to en, or list it under ignore.",
            "[suspect-key] hamer is used as a key, but is in no locale file or bundle. Did you mean hammer?");
    var late = build.compilation().warnings().get(1);
    assertThat(late.getSource().getName()).endsWith("Late.java");
    assertThat(List.of(late.getLineNumber(), late.getColumnNumber())).containsExactly(2L, 1L);
  }

  @Test
  void everyWayToPassAKeyIsFollowed() {
    page(
        """
        interface Texts { String get(String key, Object... args); }
        class Impl implements Texts { public String get(String k, Object... a) { return text(k); } }
        static class Failure extends RuntimeException {
          private final String key;
          Failure(String key) { this.key = key; }
          String getKey() { return key; }
        }
        static class Gone extends Failure { Gone() { super("a"); } }
        static class Refusal extends RuntimeException { Refusal(String key) { super(key); } }
        enum Kind {
          ONE("b"), TWO("c") {};
          final String key;
          Kind(String key) { this.key = key; }
        }
        record Row(String key, String detail) {}
        static final String CONSTANT = "d";
        String status(String name) { return text("order.status." + name); }
        void all(String... keys) { for (String key : keys) text(key); }
        String pick(int n) { return switch (n) { case 1 -> "e"; default -> { yield "f"; } }; }
        void show(Texts texts, Failure failure, Refusal refusal, Kind kind, Row row, int n) {
          text(failure.getKey()); text(refusal.getMessage()); text(kind.key); text(row.key());
          text(CONSTANT); text(CONSTANT); text(pick(n));
          texts.get(n > 0 ? "g" : "saw", "argument");
          new Row("h", "detail"); new Refusal("i"); new Failure("j") {};
          String local = "k";
          if (n > 1) local = "l";
          text(local);
          status("open"); status("m"); all("saw", "n");
          text("o." + n); text("order.status." + n); text(String.format("p.%d", n));
          errors.reject("q"); errors.rejectValue("nick", "r"); errors.rejectValue("nick", "s", null);
          new DefaultMessageSourceResolvable("t");
          new DefaultMessageSourceResolvable(new String[] {"u.x", "u"}, new Object[0]);
          String[] slots = new String[1];
          slots[0] = "v";
          text(slots[n]);
        }
        """);

    assertThat(reported("suspect-key"))
        .containsExactly("a b c d e f g h i j k l order.status.m n o. p. q r s t u v".split(" "));
  }

  @Test
  void aSlipIsFoundWhereverTheStringGoes() {
    page(
        """
        String lenient(String key) { return source.getMessage(key, null, key, null); }
        Object show(dev.phrasebook.Translator injected, int n) {
          lenient("hamer"); lenient("ordr.titel"); injected.translate("hammre");
          return List.of("oder.title", "order.tittle", "order.titel", "order.tytle",
              "order.status.shippe", "order.stauts." + n, "{order.titl}");
        }
        """);

    assertThat(reported("suspect-key"))
        .containsExactly(
            "hamer",
            "ordr.titel",
            "hammre",
            "oder.title",
            "order.tittle",
            "order.titel",
            "order.tytle",
            "order.status.shippe",
            "order.stauts.",
            "order.titl");
  }

  @Test
  void whatMayBeRightIsLeftAlone() {
    project.file("../mail.properties", "order.titles=x");
    page(
        """
        static final String PROPERTY = "orders.title";
        record Pair<T>(T first) {}
        String either(String given, String otherwise) { return given == null ? otherwise : given; }
        String optional(String key) { return Messages.translator().exists(key) ? text(key) : ""; }
        String prefixed(String key) { key = "order." + key; return text(key); }
        String deep(String key) { return key.length() > 9 ? text(key) : deep(key + "x"); }
        Object show(Pair<String> pair, dev.phrasebook.Translator injected) {
          text(pair.first()); new Pair<>("value");
          text(either(null, "saw").trim()); text(either("saw", "hammer")); either("a", "b"); either("c", "d");
          optional("maybe"); prefixed("title"); text(""); text("A whole sentence.");
          injected.translate("status.open"); System.getProperty(PROPERTY);
          errors.rejectValue("order.tile", "taken"); errors.rejectValue("nick", "x", "Default");
          new DefaultMessageSourceResolvable(new String[] {"x"}, "Default");
          new DefaultMessageSourceResolvable(new String[] {"saw", "x"}, new Object[0]);
          ResourceBundle.getBundle("mail");
          return List.of("order.status", "order.status.", "order.ip", "order.step2", "terms.html",
              "order/title", "order.Title", "order.titles", "hamer");
        }
        """);

    assertThat(reported("")).isEmpty();
  }

  @Test
  void aCataloguesBundleIsCheckedWhereverItIsKept() {
    project.source(
        "app.Base",
        "package app; class Base { protected static java.util.ResourceBundle res = Messages.translator().bundle(); }");
    page(
        """
        class Dialog extends Base { String s = res.getString("a") + res.getString("saw"); }
        ResourceBundle order() { return Messages.translator().scope("order").bundle(); }
        String own(ResourceBundle given) { return given.getString("b"); }
        String s = order().getString("title") + order().getString("c") + own(Base.res);
        String foreign(ResourceBundle other) { return other.getString("x"); }
        String guarded() {
          if (Base.res.containsKey("y")) return Base.res.getString("y");
          try { return ResourceBundle.getBundle("absent").getString("z") + Base.res.getString("z"); }
          catch (MissingResourceException e) { return ""; }
        }
        """);

    assertThat(reported("unknown-key")).containsExactly("a", "b", "order.c");
  }

  @Test
  void aBundleWithARestIsCheckedAndHasItsKeys() {
    project.file("../texts.properties", "stayed=x");
    page(
        """
        static final ResourceBundle RES = Messages.translator().bundle(ResourceBundle.getBundle("texts"));
        ResourceBundle in(Locale it) { return Messages.in(it).translator().bundle(ResourceBundle.getBundle("texts", it)); }
        String s = RES.getString("saw") + RES.getString("stayed") + RES.getString("a")
            + in(Locale.UK).getString("stayed") + in(Locale.UK).getString("b");
        """);

    assertThat(reported("")).containsExactly("a", "b");
  }

  @Test
  void argumentsAreCountedAroundABundleAndThroughAWrapper() {
    project.file("more.yml", "en: {a: &two '%{arg0} %{arg1}', b: *two, c: *two, d: *two, e: *two}");
    page(
        """
        static final ResourceBundle RES = Messages.translator().bundle();
        static String format(String key, Object... values) { return java.text.MessageFormat.format(RES.getString(key), values); }
        static String outer(int rank, String key, Object[] values) { return format(key, values); }
        static String either(String key, boolean bare) { return bare ? text(key) : format(key, 1, 2); }
        String s = java.text.MessageFormat.format(RES.getString("a"), 1) + format("b", 1)
            + outer(0, "c", new Object[] {1}) + text("d") + format("e", 1, 2) + either("e", false)
            + RES.getString("e") + java.text.MessageFormat.format(RES.getString("e"), 1, 2, 3);
        """);

    assertThat(reported("wrong-arguments")).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aStringAmongKeysIsSuspectWhateverIsDoneWithIt() {
    project.file("../messages.properties", "stayed=x");
    page(
        """
        enum Tab { A("saw"), B("stayed"), C("drill"); Tab(String label) {} }
        static class Builder { String title; Builder title(String it) { title = it; return this; } }
        record Column(String id) {}
        Object mails = List.of(new Builder().title("order.title"), new Builder().title("order.id"),
            new Builder().title("hammer"), new Builder().title("mail.gone"), new Builder().title("A sentence."));
        Object columns = List.of(new Column("saw"), new Column("hammer"), new Column("user.born"), new Column("age"));
        """);

    assertThat(reported("suspect-key")).containsExactly("drill", "mail.gone");
  }

  @Test
  void aStoredStringInANamespaceOfKeysIsSuspect() {
    project.file("../templates/page.html", "[[${#messages.msg(link.labelKey)}]]");
    page(
        """
        record Link(String href, String labelKey) {}
        String subject;
        void subject(String key) { subject = key; }
        String send() { subject("order.cancelled"); subject("not.ours"); return text(subject); }
        Object link = new Link("order.history", "order.overview");
        """);

    assertThat(reported("suspect-key")).containsExactly("order.cancelled", "order.overview");
  }

  @Test
  void aKeyAtItsLookupIsReportedOnce() {
    page(
        """
        static final String KEY = "order.titel";
        String a = Messages.translator().translate(KEY);
        String b = source.getMessage("order.tilte", null, null);
        """);

    assertThat(reported("unknown-key")).containsExactly("order.titel", "order.tilte");
  }

  @Test
  void aMarkHoldsInACompiledLibrary() throws IOException {
    Path library = Files.createDirectories(project.root().resolve("library"));
    Path source =
        Files.writeString(
            library.resolve("Lib.java"),
            """
            package lib;
            import dev.phrasebook.MessageKey;
            public class Lib {
              public static final String KEY = "d";
              @MessageKey public String title;
              public record Notice(String detail, @MessageKey String key) {}
              public static void show(int times, @MessageKey String... keys) {}
            }
            """);
    String[] arguments = {"-proc:none", "-d", library.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    project.options("-cp", library + File.pathSeparator + System.getProperty("java.class.path"));
    page(
        """
        void relay(String key) { lib.Lib.show(1, "saw", key); }
        void show(lib.Lib it) {
          new lib.Lib.Notice("detail", "a"); it.title = "b"; relay("c"); relay(lib.Lib.KEY);
        }
        """);

    assertThat(reported("unknown-key")).containsExactly("a", "b", "c", "d");
  }

  @Test
  void warningsAsErrorsFailTheBuild() {
    page("String s = text(\"gone\");");

    assertThat(project.options("-Werror").compile().errors())
        .singleElement()
        .asString()
        .contains("-Werror");
  }

  @Test
  void theSettingsRaiseAndSilenceIt() {
    project.file(
        "locale.yml",
        "checks: {suspect-key: error}\nignore: {unknown-key: [lib], suspect-key: [odd]}");
    page("String s = text(\"gone\") + text(\"lib.save\") + text(\"odd\");");

    assertThat(project.compile().errors())
        .singleElement()
        .asString()
        .startsWith("[suspect-key] gone ");
  }

  @Test
  void aLostBundleAndAKeyOfTranslationsAloneAreSuspect() {
    project.file("de.yml", "de: {load: Voll}");
    page("Object a = ResourceBundle.getBundle(\"messages\"), b = text(\"load\");");

    assertThat(reported("suspect-key")).containsExactly("messages", "load");
  }

  @Test
  void aLostBundleIsToldOfAdopt() {
    project.file("locale.yml", "checks: {suspect-key: error}");
    page("Object a = ResourceBundle.getBundle(\"messages\");");

    assertThat(project.compile().errors()).singleElement().asString().contains("phrasebook adopt");
  }

  @Test
  void aTemplatesComputedKeyNeedsKeysBelowItsStart() {
    project.file(
        "../templates/ship.html",
        """
        <p th:text="#{deck.__${name}__}" th:title="#{'order.status.' + ${name}}"
           th:id="'row_' + ${n}" th:alt="${#messages.msgOrNull('hint.' + name)}"></p>
        """);

    assertThat(project.compile().warnings())
        .singleElement()
        .asString()
        .contains("[suspect-key] deck. starts a computed key");
  }

  @Test
  void anAttributeThatATemplateShowsAsAKeyIsLikelyOne() {
    project.file("../templates/page.html", "[[#{${notice}}]] [[${tab}]]");
    page(
        """
        void addAttribute(String name, Object value) {}
        void show() { addAttribute("notice", "hamer"); addAttribute("tab", "hammers"); }
        """);

    assertThat(reported("suspect-key")).containsExactly("hamer");
  }

  @Test
  void eachTranslatorHasOnlyItsOwnCatalogue() {
    project
        .file("../admin/en.yml", "en: {panel: Panel}")
        .source(
            "app.Panel",
            """
            package app;
            @dev.phrasebook.Translations(className = "Admin", path = "admin")
            class Panel {
              String admin(String key) { return Admin.translator().translate(key); }
              String s = Admin.translator().translate("panle") + Messages.translator().translate("panel")
                  + admin("panel") + admin("saw") + Page.text("panel");
            }
            """);
    page("");

    assertThat(reported("")).containsExactlyInAnyOrder("panle", "panel", "saw");
  }

  private List<String> reported(String check) {
    Build build = project.compile();
    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings()).allMatch(warning -> warning.startsWith("[" + check));
    return build.warnings().stream().map(warning -> warning.split(" ", 3)[1]).toList();
  }

  private void page(String members) {
    project.source(
        "app.Page",
        """
        package app;
        import java.util.*;
        import org.springframework.context.support.*;
        class Page {
          static org.springframework.context.MessageSource source;
          org.springframework.validation.Errors errors;
          static String text(String key) { return source.getMessage(key, null, Locale.ROOT); }
          %s
        }
        """
            .formatted(members));
  }
}
