package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallArgumentsTest {
  @RegisterExtension final Project project = new Project();

  @BeforeEach
  void writeCatalogue() {
    project.file(
        "en.yml",
        """
        en:
          paid: "%{from} paid %{to}"
          paid_link: :paid
          # @args from, to
          pinned: "%{from} paid %{to}"
          pinned_link: :pinned
          trip: "%{from} to %{to} with %{friend_name}"
          # @format total: number
          owes: "%{who} owes %{total}"
          mails: {one: "One from %{from} to %{to}", other: "%{count} from %{from} to %{to}"}
          # @select kind
          says: {cat: "%{from} purrs at %{to}", other: "%{kind} %{from} greets %{to}"}
          # @args from, to
          bank: {sent: "%{from} paid %{to}"}
          plain: "%{it}"
          # @format it: java
          java: "%{it}"
          # @format it: auto
          auto: "%{it}"
          # @format it: list
          list: "%{it}"
          fixed: "%<it>.2f"
          fixed_link: :fixed
          miles: {one: One mile, other: "%{count} miles"}
        """);
  }

  @Test
  void anUnpinnedOrderIsReportedOnceForAKey() {
    assertThat(warnings("String", "paid(a, b) + Messages.paid(b, a)"))
        .containsExactly(
            "[unpinned-order] en.paid takes its arguments in the order of its text, so a rewording could swap from and to unnoticed."
                + " Write above the key: # @args from, to");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paid(from, b)                       | from, to
          paid(a, a.length())                 | from, to
          paidLink(a, b)                      | from, to
          trip(from, to, a)                   | from, to, friend_name
          mails(2, a, b)                      | from, to
          says(null, a, b)                    | from, to
          bank().sent(a, b)                   | from, to
          owes(a.length(), b.length())        | who, total
          """)
  void theFindingGivesTheLineThatKeepsTheOrder(String call, String names) {
    assertThat(warnings("String", call)).singleElement().asString().endsWith("# @args " + names);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pinned(a, b)",
        "pinnedLink(a, b)",
        "paid(from, to)",
        "paid(a, a)",
        "paid(a, -1.5)",
        "paid(a, new java.math.BigDecimal(\"1.0\"))",
        "paid(\"Ada\", b)",
        "owes(a, b.length())",
        "mails(a.length(), from, to)"
      })
  void callsThatNoRewordingCanSwapUnnoticedAreLeftAlone(String call) {
    assertThat(warnings("String", call)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          char[]            | plain | an array
          Optional<String>  | auto  | Pass its value
          Set<String>       | java  | @format it: list
          TreeMap<?, ?>     | plain | a map
          User              | plain | a record
          Bare              | plain | a class without toString
          DayOfWeek         | plain | @select it: java.time.DayOfWeek
          double            | miles | @format count: number
          Float             | plain | @format it: number
          LocalDate         | plain | @format it: date
          LocalTime         | plain | @format it: clock
          Instant           | plain | @format it: time
          Date              | plain | @format it: auto
          GregorianCalendar | auto  | toInstant()
          """)
  void aTypeThatShowsBadlyIsReportedOnceForAKey(String type, String method, String advice) {
    assertThat(warnings(type, method + "(a) + Messages." + method + "(b)"))
        .singleElement()
        .asString()
        .startsWith("[suspect-argument] en." + method + " gets ")
        .contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name                                | plain
          Path                                | plain
          Object                              | plain
          Number                              | plain
          Year                                | plain
          IllegalStateException               | plain
          java.util.function.Supplier<String> | plain
          double                              | java
          Date                                | java
          LocalDate                           | java
          LocalDate                           | auto
          List<String>                        | list
          double                              | fixedLink
          """)
  void aTypeThatShowsWellIsLeftAlone(String type, String method) {
    assertThat(warnings(type, method + "(a)")).isEmpty();
  }

  @Test
  void oneFindingNamesEverySuspectArgumentOfTheCall() {
    assertThat(warnings("Optional<String>", "pinned(a, b)"))
        .containsExactly(
            "[suspect-argument] en.pinned gets java.util.Optional for %{from}: it shows as Optional[...]. Pass its value."
                + " It also gets java.util.Optional for %{to}: it shows as Optional[...]. Pass its value.");
  }

  @Test
  void theSettingsSilenceEachCheckForAKey() {
    project.file("locale.yml", "ignore: {unpinned-order: [paid], suspect-argument: [paid]}");

    assertThat(warnings("double", "paid(a, b)")).isEmpty();
  }

  private Iterable<String> warnings(String type, String call) {
    Build build =
        project
            .source(
                "app.Page",
                """
                package app;
                import java.nio.file.Path;
                import java.time.*;
                import java.util.*;
                class Page {
                  record User(String name) {}
                  record Name(String text) { public String toString() { return text; } }
                  static class Bare {}
                  String from, to;
                  %s a, b;
                  String show() { return Messages.%s; }
                }
                """
                    .formatted(type, call))
            .compile();
    assertThat(build.errors()).isEmpty();
    return build.warnings();
  }
}
