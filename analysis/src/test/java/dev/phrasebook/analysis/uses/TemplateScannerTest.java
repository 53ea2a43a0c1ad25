package dev.phrasebook.analysis.uses;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.uses.KeyUse.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A checked use is shown as key/arguments, with "!" if it is unescaped; a prefix as "prefix*". */
class TemplateScannerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `#{ a.b-c }` => a.b-c/0
          `#{'a'}` => a/0
          `#{a(${f(x, y)}, 'p, q)', |it's, ${z}|)}` => a/3
          `#{a(#{b(1, 2)})}` => a/1 b/2
          `#{a(${user.name})}` => a/1
          `#{a(${error.arguments})}` => a/?
          `#{a(${ {x: 1, 'y': 2} })}` => a/[x, y]
          `#{a(__${x}__)}` => a/?
          `#{${ok} ? 'a' : 'b'}` => a/0 b/0
          `#{(${ok} ? a : b)(1)}` => a/1 b/1
          `#{${ok ? 'a' : 'b'}}` => a/0 b/0
          `#{${key} ?: 'a'}` => a/0
          `${ok} ? #{a} : (#{b} + '!')` => a/0 b/0
          `#{${key}} + #{__${key}__} + #{${key} + '.title'}` => ``
          `#{a.__${x}__.b}` => a.*
          `#{'a.' + ${x}}` => a.*
          `#{a. + ${x}}` => a.*
          `#{|a.${x}|(1)}` => a.*
          `#{${'a_' + x}}` => a_*
          `${__#{a}__}` => a/0
          `'#{a}' + 'it\\'s #{b}' + ${'#{c}'}` => ``
          `|It's #{a} (or '#{b}'|` => a/0 b/0
          `${x || y} ? #{a}` => a/0
          ~{parts :: field(#{a}, label=#{b})} => a/0 b/0
          @{/faq#{part}(part=#{a})} => a/0
          @{#{a}} => a/0
          `#{a(&#39;x, y&#x27;, ${1 &lt; 2})}` => a/2
          `${#messages.msg('a', x, y)}` => a/2
          `${#messages.msg(&quot;a&quot;)}` => a/0
          `*{#strings.trim(#messages.msg('a.' + x))}` => a.*
          `${#messages.msg(key)} + ${#messages.msgOrNull('a')}` => ``
          `${#messages.msgWithParams('a', new Object[] {x, y})}` => a/2
          `${#messages.msgWithParams('a', x)}` => a/?
          `${#messages.listMsg({'a', 'b'})}` => a/0 b/0
          """)
  void expressionsFollowThymeleafsGrammar(String expression, String expected) {
    assertThat(summary("a.html", "<p th:text=\"" + expression + "\">")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <p data-th-text='#{a}' TH:TITLE=#{b} layout:title="#{c}"> => a/0 b/0 c/0
          <p title="#{a} [[#{b}]]" v-on:click="#{c}">#{d}</p> => ``
          <p xmlns:my="x" my:label="#{a}"> => a/0
          <p th:if="${x > 1}" th:attr="a=#{a},b=#{b}"> => a/0 b/0
          <p>It's [[#{a}]] and [(#{b})], [[${x[0]} + #{c}]]</p> => a/0 b/0! c/0
          <p th:inline="none"><b>[[#{a}]]</b><br th:title="#{b}"></p>[[#{c}]] => b/0 c/0
          <p th:inline="none"><b th:inline="text">[[#{a}]]</b>[[#{b}]]</p> => a/0
          <li th:text="${x}">[[#{a}]]<li>[[#{b}]] => b/0
          <tr th:remove="all"><td th:text="#{a}"></td></tr> => ``
          <div th:remove="all"><p th:fragment="f">[[#{a}]]</p></div> => a/0
          <ul th:remove="all-but-first"><li>[[#{a}]]</li><li>[[#{b}]]</li></ul>[[#{c}]] => a/0 c/0
          <p th:text="${x}">Mock-up<div>[[#{a}]]</div> => a/0
          <script type="text/template"><p th:text="#{a}"></p></script> => a/0
          <script type="text/javascript">y = '<p th:text="#{a}">'</script> => ``
          <!-- <p th:text="#{a}">[[#{b}]] --> => ``
          <!--/*--> <p th:text="#{a}"> <!--*/--> [[#{b}]] => b/0
          <!--/*/ <p th:text="#{a}"></p> /*/--> => a/0
          <![CDATA[ [[#{a}]] ]]> => a/0
          <script>x = [[1, 2], [3]]; y = '<p th:text="#{a}">'</script> => ``
          <script th:inline="javascript">x = /*[[#{a}]]*/ 'x'; /*[- [[#{b}]] -]*/</script> => a/0
          <script th:inline="javascript">/*[# th:if="#{a}"]*/ /*[/]*/</script> => a/0
          <style th:inline="css">p { content: /*[[#{a}]]*/ '' }</style> => a/0
          <p>[# th:text="#{a}" /]</p> => ``
          <p th:utext="|#{a(#{b})}|" th:title="#{c}"> => a/1! b/0 c/0
          <p th:utext="#{a} == 'x' ? #{b} : ${#messages.msg('c')}"> => a/0 b/0! c/0!
          <p th:utext="${#strings.escapeXml(#messages.msg('a'))}"> => a/0
          """)
  void onlyWhatThymeleafEvaluatesIsAUse(String template, String expected) {
    assertThat(summary("a.html", template)).isEqualTo(expected);
  }

  @Test
  void plainTextNeedsNoEscaping() {
    assertThat(summary("a.txt", "[(#{a})] [#th:block th:utext=\"#{b}\"/] <p th:text=\"#{c}\">"))
        .isEqualTo("a/0 b/0");
  }

  @Test
  void aScriptIsATextualTemplate() {
    assertThat(summary("a.js", "/*[+ x = [[#{a}]]; +]*/ y = '[(#{b})]'")).isEqualTo("a/0 b/0!");
  }

  @Test
  void aStringThatAFragmentGetsMayBeAKey() {
    assertThat(scan("a.html", "<p th:replace=\"~{parts :: field('owner.name')}\">"))
        .singleElement()
        .returns("owner.name", KeyUse::key)
        .returns(Kind.OPTIONAL, KeyUse::kind);
  }

  @Test
  void aStringThatEndsInASeparatorMayStartAKey() {
    assertThat(summary("a.html", "<p th:with=\"a=${'a_' + x}, b=|b.${x}|\">")).isEqualTo("a_* b.*");
  }

  @Test
  void thePlaceIsThatOfTheKeyAsItIsWritten() {
    List<KeyUse> uses = scan("a.html", "<!--/* x */-->\r\n<p th:text=\"__${x}__ &gt; #{a}\">");
    assertThat(uses.get(0).place()).hasToString("a.html:2:29");
  }

  @Test
  void noJumbleOfSyntaxStopsTheScan() {
    String[] pieces =
        ("<p ~<script>~</p>~>~th:text=\"~\"~'~#{~${~@{~}~(~)~[[~]]~[(~)]~[#~|~__~\\~?~:~,~+~a~ ~"
                + "<!--~/*~*/~-->~&#0;~#messages.msg(~{")
            .split("~", -1);
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      String jumble =
          random.ints(12, 0, pieces.length).mapToObj(index -> pieces[index]).collect(joining());
      for (String template : List.of(jumble, "[[#{" + jumble + "}]]")) {
        assertThat(scan(i % 2 == 0 ? "a.html" : "a.txt", template))
            .noneMatch(use -> use.key().isEmpty());
      }
    }
    assertThat(summary("a.html", "[[" + "(".repeat(20_000) + ")".repeat(20_000) + "]][[#{a}]]"))
        .isEqualTo("a/0");
  }

  /** At these sizes, a scan that goes back over what it has read takes minutes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a.json ; ``    ; `[[1,2],[3,4]],` ; ``     ; ``
          a.json ; ``    ; [[               ; ``     ; ``
          a.txt  ; ``    ; [(|${            ; ``     ; ``
          a.html ; ``    ; <a>              ; </b>   ; ``
          a.html ; <p    ; ` v:a=b`         ; ``     ; >
          a.html ; [[#{  ; (                ; )      ; }]]
          a.html ; [[#{  ; x?:              ; ``     ; }]]
          a.html ; [[@{a ; ()               ; ``     ; }]]
          a.html ; [[|   ; `text `          ; ${}    ; |]]
          """)
  void aHugeFileIsReadOnce(String name, String start, String first, String second, String end) {
    String huge = start + first.repeat(50_000) + second.repeat(50_000) + end;
    assertThat(summary(name, huge + "<p>/*[[#{last}]]*/")).endsWith("last/0");
  }

  private static List<KeyUse> scan(String name, String text) {
    Path file = Path.of(name);
    return TemplateScanner.scan(new Source(file, name, text), TemplateMode.of(file).orElseThrow());
  }

  private static String summary(String name, String text) {
    return scan(name, text).stream()
        .filter(use -> use.kind() != Kind.OPTIONAL)
        .map(TemplateScannerTest::summary)
        .distinct()
        .collect(joining(" "));
  }

  private static String summary(KeyUse use) {
    if (use.kind() == Kind.PREFIX) {
      return use.key() + "*";
    }
    Object arguments =
        use.arguments() instanceof CallArguments.Positional positional
            ? Integer.toString(positional.count())
            : use.arguments() instanceof CallArguments.Named named ? named.names() : "?";
    return use.key() + "/" + arguments + (use.unescaped() ? "!" : "");
  }
}
