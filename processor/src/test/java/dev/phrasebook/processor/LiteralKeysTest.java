package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keys that Java code writes as strings. The few types of Spring and validation are stand-ins. */
class LiteralKeysTest {
  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeCatalogueAndLibraries() {
    project
        .file(
            "en.yml",
            """
            en:
              cart: {title: Cart}
              greeting: "Hi %{name}"
              converted: "%{arg0} is not %{validatedValue}"
              too_long: {one: One at most, other: "%{count} at most"}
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
            "org.springframework.context.support.MessageSourceAccessor",
            """
            package org.springframework.context.support;
            public interface MessageSourceAccessor {
              String getMessage(String code);
              String getMessage(String code, String text);
            }
            """)
        .source(
            "org.springframework.validation.Errors",
            """
            package org.springframework.validation;
            public interface Errors { void rejectValue(String field, String code); }
            """)
        .source(
            "jakarta.validation.Constraint",
            "package jakarta.validation; public @interface Constraint {}")
        .source(
            "jakarta.validation.constraints.Size",
            """
            package jakarta.validation.constraints;
            @jakarta.validation.Constraint
            public @interface Size {
              String message() default "{jakarta.validation.constraints.Size.message}";
              int max() default 9;
            }
            """);
  }

  @Test
  void aMisspeltKeyIsReportedAtItsLiteral() {
    Build build = compile("Messages.translator().translate(\n\"cart.titel\");");

    assertThat(build.warnings())
        .containsExactly(
            "[unknown-key] cart.titel is in no locale file or bundle. Did you mean cart.title?");
    assertThat(build.compilation().warnings().get(0).getColumnNumber()).isEqualTo(1);
  }

  @Test
  void everyWayToDemandAKeyIsChecked() {
    Build build =
        compile(
            """
            var cart = Messages.in("de").translator().scope("cart").in(Locale.ROOT);
            cart.translate("a");
            ROOT.translate(CART + ".b");
            ROOT.translateAll(List.of("cart.title", "c"), Map.of());
            ROOT.lookup("d").with("x", 1).strict().html();
            source.getMessage("e", null, Locale.ROOT);
            accessor.getMessage("f");
            record Form(@Size(message = "{g}: {max}") String name) {}
            """);

    assertThat(build.warnings())
        .map(warning -> warning.substring(0, warning.indexOf(" is ")))
        .map(start -> start.replace("[unknown-key] ", ""))
        .containsExactly("cart.a", "cart.b", "c", "d", "e", "f", "g");
  }

  @Test
  void argumentsThatCanBeSeenMustFit() {
    Build build =
        compile(
            """
            ROOT.translate("greeting");
            ROOT.translate("greeting", Map.of("nmae", 1));
            ROOT.translate("greeting", Map.ofEntries(Map.entry("nmae", 1)));
            ROOT.lookup("greeting").with("nmae", 1).text();
            source.getMessage("greeting", new Object[0], Locale.ROOT);
            source.getMessage("greeting", new Object[] {Map.of("nmae", 1)}, Locale.ROOT);
            accessor.getMessage("greeting");
            record Form(@Size(message = "{greeting}") String name) {}
            """);

    assertThat(build.warnings())
        .hasSize(8)
        .allMatch(warning -> warning.startsWith("[wrong-arguments] greeting "))
        .allMatch(warning -> warning.contains("gets no value for %{name}"));
  }

  @Test
  void whatMayBeRightIsLeftAlone() {
    Build build =
        compile(
            """
            given.translate("x");
            ROOT.scope(text).translate("x");
            ROOT.translate("cart." + text);
            var changing = ROOT;
            changing = changing.scope("cart");
            changing.translate("title");
            ROOT.lookup("x").orKey("y").text();
            ROOT.lookup("x").orText("X").text();
            ROOT.lookup("cart").tree();
            Lookup kept = ROOT.lookup("greeting");
            if (ROOT.exists("maybe")) ROOT.translate("maybe");
            Map<String, Object> filled = new HashMap<>();
            ROOT.translate("greeting", filled);
            ROOT.lookup("greeting").with(text, 1).text();
            ROOT.translate("greeting", Map.of("name", 1, "count", 2));
            ROOT.translate("too_long.one");
            ROOT.translateAll(List.of("greeting", "cart.title"), Map.of("name", 1));
            source.getMessage("x", null, "X", Locale.ROOT);
            source.getMessage("greeting", new Object[] {text}, Locale.ROOT);
            source.getMessage("greeting", new Object[] {filled}, Locale.ROOT);
            accessor.getMessage("x", "X");
            class NoSuchMessageException extends RuntimeException {}
            try { accessor.getMessage("x"); } catch (NoSuchMessageException e) {}
            record Form(@Size(message = "{too_long} {converted} {max} {0} ${a.b} \\\\{x}") String name) {}
            """);

    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings()).isEmpty();
  }

  @Test
  void keysThatAStringOrSpringCouldReachAreNotUnused() {
    project
        .file("locale.yml", "checks: {unused-key: error}")
        .file(
            "more.yml",
            """
            en:
              pages: {home: {heading: H, dead: D}}
              state_open: O
              menu: {first: F}
              typeMismatch: {int: I}
              Size: {form: {nick: N}}
              form: {nick: Nick}
              taken: {form: {nick: T}}
              problemDetail: {title: {Gone: G}}
            """);

    Build build =
        compile(
            """
            ROOT.scope("cart").translate("title");
            given.translate("heading");
            ROOT.translate("state_" + text);
            ROOT.lookup("menu").tree();
            errors.rejectValue("nick", "taken");
            record Form(@Size(message = "{too_long} {converted}") String nick) {}
            """);

    assertThat(build.errors())
        .singleElement()
        .asString()
        .contains("never calls 2 keys: en.greeting, en.pages.home.dead.");
  }

  @Test
  void aKeyThatOnlyAnotherKindOfFileUsesIsNotUnused() {
    project
        .file("locale.yml", "checks: {unused-key: error}")
        .file("../src/main/resources/views/cart.ftlh", "<@spring.message \"cart.title\"/>")
        .file("../src/main/webapp/home.jsp", "<spring:message code=\"greeting\"/>")
        .file("../src/main/resources/form.fxml", "<Label text=\"%too_long\"/>")
        .file("../src/main/out/Messages-keys.phrasebook", "\"converted\"")
        .file("../target/stale.jsp", "<spring:message code=\"converted\"/>");

    assertThat(compile("").errors()).singleElement().asString().contains("1 key: en.converted.");
  }

  private Build compile(String statements) {
    return project
        .source(
            "app.Page",
            """
            package app;
            import dev.phrasebook.*;
            import jakarta.validation.constraints.Size;
            import java.util.*;
            class Page {
              static final String CART = "cart";
              static final Translator ROOT = Messages.translator();
              org.springframework.context.MessageSource source;
              org.springframework.context.support.MessageSourceAccessor accessor;
              org.springframework.validation.Errors errors;
              void show(Translator given, String text) { %s }
            }
            """
                .formatted(statements))
        .compile();
  }
}
