package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TemplateNeedsTest {
  @RegisterExtension final Project project = new Project();

  @Test
  void anUnsafeTranslationFallsBackWhileATemplateShowsItUnescaped() {
    project
        .file("en.yml", "en: {saw: Saw}")
        .file("de.yml", "de: {saw: '<img src=x onerror=go()>'}");
    page("[[#{saw}]]");
    assertThat(warnings()).isEmpty();

    page("<p th:utext='#{saw}'></p>");
    assertThat(warnings()).containsExactly("[unescaped-text] de.saw");
    assertThat(project.eval("Messages.in(\"de\").saw()")).containsExactly("Saw");

    project.file("locale.yml", "ignore: {unescaped-text: [de.saw]}");
    assertThat(project.eval("Messages.in(\"de\").saw()"))
        .containsExactly("<img src=x onerror=go()>");
  }

  @Test
  void aTextMayNotEndTheStringThatItStandsIn() {
    project.file(
        "en.yml", "en: {a: x, b: x, c: x, d: x, e: x, f: x, g: x, h: x, i: x, j: x, k: x}");
    project.file(
        "de.yml",
        """
        de:
          a: Geht's `so` ${x} \\"
          b: Geht's
          c: Ein "Wort"
          d: ${go()}
          e: Ende\\
          f: "Zwei\\nZeilen"
          g: </SCRIPT>
          h: "'Zwei'\\nZeilen"
        """);
    page(
        """
        <script th:inline="javascript">
          // It's a comment.
          s.replace(/["]/, "[(#{a})]", '[(#{b})]', "\\"[(#{c})]", `[(#{d})]`, "[(#{e})]");
          go("[(#{f})]", "[(#{g})]", `${ {a: 1}.a } [(#{h})]`, `${[(#{i})]}`);
        </script>
        <script th:utext="#{j}"></script>
        <p th:utext="|<a title='#{k}'>|"></p> [(#{a})]
        """);
    assertThat(warnings())
        .map(warning -> warning.replace("[unescaped-text] ", ""))
        .containsExactlyInAnyOrder("de.b", "de.c", "de.d", "de.e", "de.f", "de.g", "i", "j", "k");
  }

  @Test
  void overridesAreHeldThroughLinksAndParts() {
    project.file(
        "en.yml",
        """
        en:
          # @format brand: message(brand)
          saw: "Saw by %{brand}"
          brand: Acme
          tool: Tool
          other: Other
        """);
    project.file("de.yml", "de:\n  saw: :tool\n");
    page("[(#{saw})]");
    String refused =
        "Messages.translator().overrides().check(new dev.phrasebook.Wording(\"de\", \"%s\", java.util.Map.of(\"\", \"<script>go()</script>\"))).size()";
    assertThat(
            project.eval(
                refused.formatted("saw"),
                refused.formatted("brand"),
                refused.formatted("tool"),
                refused.formatted("other")))
        .containsExactly("1", "1", "1", "0");
  }

  @Test
  void aScriptMayTakeAPatternAndAStrayArgumentNamesItsLocale() {
    project.file(
        "en.yml",
        """
        en:
          found: "%{arg0} pots"
          shown: "%{arg0} pots"
          # @args arg0
          title: Pots
        """);
    project.file("de.yml", "de: {title: 'Töpfe %{arg0}'}");
    page(
        "<p th:data-pattern='#{found}'>[[#{shown}]] [[#{title}]]</p><script>go('[(#{found})]')</script>");
    assertThat(warnings())
        .containsExactlyInAnyOrder("[wrong-arguments] de.title", "[wrong-arguments] shown");
  }

  private List<String> warnings() {
    return project.compile().warnings().stream()
        .map(warning -> warning.replaceFirst("(?s).*?(\\[[a-z-]+] \\S+).*", "$1"))
        .toList();
  }

  private void page(String text) {
    project.file("../templates/page.html", text);
  }
}
