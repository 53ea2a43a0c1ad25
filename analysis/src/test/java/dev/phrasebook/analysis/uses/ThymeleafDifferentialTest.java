package dev.phrasebook.analysis.uses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.model.Source;
import dev.phrasebook.analysis.uses.KeyUse.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;

/** In random templates, the scanner must find the messages that Thymeleaf asks for. */
class ThymeleafDifferentialTest {
  /** A name between angle quotes stands for one of its lines. Each «key» is a new one. */
  private static final Map<String, String> GRAMMAR =
      Map.of(
          "plain",
          """
          #{«key»}
          #{ «key» }
          #{'«key»'}
          """,
          "message",
          """
          «plain»
          «plain»
          #{«key»(«value»)}
          #{«key»(«value», «value»)}
          #{${yes} ? '«key»' : '«key»'}
          #{(${yes} ? «key» : «key»)(1, 2)}
          ${#messages.msg('«key»')}
          ${#messages.msg('«key»', 1, 'a, b')}
          """,
          "value",
          """
          «message»
          «message»
          «message» + «value»
          (${yes} ? «plain» : «plain»)
          (|a (b) «message», c|)
          '#{«key»}'
          'a]] (b), c'
          ${rows[0]}
          12
          """,
          "text",
          """
          [[«value»]]
          [(«value»)]
          [[ «message» ]]«text»
          it's «text»
          a[0] (b) ]] «text»
          #{«key»}
          """,
          "attribute",
          """
          th:title="«value»"
          data-th-title="«value»"
          TH:TITLE = "«value»"
          th:title='#{«key»}'
          th:title=#{«key»}
          th:attr="a=«message»,b=«message»"
          th:with="a=«message»"
          title="[[#{«key»}]] > b"
          v-bind:title="#{«key»}"
          hidden
          """,
          "markup",
          """
          «text»
          <div «attribute»>«markup»«markup»</div>
          <DIV>«markup»</div>«text»
          <br «attribute»>«text»
          <span «attribute» />«markup»
          <div th:text="«value»">«markup»</div>
          <div th:utext="«value»">«markup»</div>
          <div th:inline="none">«markup»</div>
          <div th:inline="html">«markup»</div>
          <div th:inline="text">«textual»</div>
          <div th:remove="all">«markup»</div>
          <div th:remove="body">«markup»</div>
          <div th:remove="tag">«markup»</div>
          <div th:remove="all-but-first"><b>«text»</b><b «attribute»>«text»</b></div>
          <ul><li th:text="«value»">«text»<li>«text»</ul>
          <textarea>«text»</textarea>
          <!-- <b th:title="«message»"> -->
          <!--/* <b «attribute»>«text»</b> */-->
          <!--/*/ <b «attribute»>«text»</b> /*/-->
          <![CDATA[ «text» ]]>
          <script>a = '<b th:text="#{«key»}">'; b = [[«message»]];</script>
          <script type="text/template"><b «attribute»></b></script>
          <script th:inline="javascript">«code»«code»</script>
          <style th:inline="css">b { content: /*[[«message»]]*/ 'a'; }</style>
          """,
          "textual",
          """
          «text»
          [# th:if="${rows}"]«textual»[/]
          [#th:block th:text="«value»" /]
          [# th:text="«value»"]«textual»[/]
          [#th:block th:remove="all"]«textual»[/th:block]«text»
          [# th:inline="none"]«text»[/]«text»
          [# th:if="${rows}"] :-[( [/]«text»
          """,
          "code",
          """
          a = [[«value»]];
          a = /*[[«message»]]*/ 'b';
          a = "[(«message»)]";
          a = [[1, 2], 3]; b = /*[[«message»]]*/ 'c';
          a = [(b | c), 1]; d = /*[[«message»]]*/ 'e';
          /* it's */ «code»
          /*[- a = [[«message»]]; -]*/
          /*[+ a = [[«message»]]; +]*/
          /*[# th:if="«plain»"]*/ «code» /*[/]*/
          """);

  private static final Pattern RULE = Pattern.compile("«(\\w+)»");

  private final Random random = new Random(1);
  private int keys;

  @ParameterizedTest
  @CsvSource({"a.html, HTML, markup", "a.txt, TEXT, textual", "a.js, JAVASCRIPT, code"})
  void theScannerFindsWhatThymeleafAsksFor(String name, String mode, String rule) {
    Recorder recorder = new Recorder();
    TemplateEngine engine = new TemplateEngine();
    engine.setMessageResolver(recorder);
    Path file = Path.of(name);
    for (int i = 0; i < 200; i++) {
      String template = expand(rule) + "\n" + expand(rule);
      recorder.asked.clear();
      for (boolean yes : List.of(true, false)) {
        engine.process(
            new TemplateSpec(template, org.thymeleaf.templatemode.TemplateMode.valueOf(mode)),
            new Context(Locale.ROOT, Map.of("yes", yes, "rows", List.of(1))));
      }
      List<String> found =
          TemplateScanner.scan(
                  new Source(file, name, template), TemplateMode.of(file).orElseThrow())
              .stream()
              .filter(use -> use.kind() == Kind.REQUIRED)
              .map(ThymeleafDifferentialTest::call)
              .toList();
      assertThat(Set.copyOf(found)).as(template).isEqualTo(recorder.asked);
    }
  }

  private String expand(String rule) {
    if (rule.equals("key")) {
      return "a.key-" + keys++;
    }
    List<String> lines = GRAMMAR.get(rule).lines().toList();
    return RULE.matcher(lines.get(random.nextInt(lines.size())))
        .replaceAll(inner -> Matcher.quoteReplacement(expand(inner.group(1))));
  }

  private static String call(KeyUse use) {
    return use.key() + "/" + ((CallArguments.Positional) use.arguments()).count();
  }

  /** Notes each key with the number of its arguments. */
  private static final class Recorder extends AbstractMessageResolver {
    final Set<String> asked = new TreeSet<>();

    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      asked.add(key + "/" + arguments.length);
      return "text";
    }

    @Override
    public String createAbsentMessageRepresentation(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      throw new AssertionError(key);
    }
  }
}
