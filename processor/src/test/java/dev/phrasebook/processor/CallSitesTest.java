package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallSitesTest {
  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeCatalogue() {
    project.file(
        "en.yml",
        """
        en:
          greeting: "Hi %{first_name}! Feeling %{mood}?"
          mail: {sent: "%{from} to %{to}"}
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Messages.greeting(mood, firstName)",
        "Messages.in(\"de\").greeting(this.mood, getFirstName())",
        "Messages.mail().sent(to, from)"
      })
  void argumentsNamedLikeEachOthersParametersAreSwapped(String call) {
    assertThat(compile(call).warnings())
        .singleElement()
        .asString()
        .startsWith("[swapped-arguments] en.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Messages.greeting(firstName, mood)",
        "Messages.greeting(mood, \"calm\")",
        "Messages.mail().sent(to, to)",
        "own(to, from)"
      })
  void otherCallsAreLeftAlone(String call) {
    Build build = compile(call);

    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings()).isEmpty();
  }

  @Test
  void theSettingsCanMakeASwapAnError() {
    project.file("locale.yml", "checks: {swapped-arguments: error}");

    assertThat(compile("Messages.greeting(mood, firstName)").errors())
        .containsExactly(
            "[swapped-arguments] en.greeting takes (firstName, mood), but mood is passed as firstName and firstName as mood."
                + " Reorder the arguments, or pin the order with @args.");
  }

  @Test
  void unusedKeysAreListedOnRequest() {
    project.file(
        "more.yml",
        """
        en:
          short: :long
          long: Reached by a link
          status: {paid: Reached by a computed key}
          kept: Ignored
          dead: Dead
          date: {formats: {default: "%F"}}
        """);
    String calls =
        "Messages.short_() + \"status.\" + (java.util.function.BinaryOperator<String>) Messages.mail()::sent";
    assertThat(compile(calls).notes()).isEmpty();

    project.file("locale.yml", "{checks: {unused-key: error}, ignore: {unused-key: [kept]}}");
    assertThat(project.compile().errors())
        .singleElement()
        .asString()
        .startsWith("[unused-key] This module never calls 2 keys: en.greeting, en.dead.");
  }

  private Build compile(String call) {
    return project
        .source(
            "app.Page",
            """
        package app;
        class Page {
          String mood, firstName, from, to;
          String getFirstName() { return firstName; }
          String own(String from, String to) { return from; }
          class Inner extends Page { String show() { return %s; } }
        }
        """
                .formatted(call))
        .compile();
  }
}
