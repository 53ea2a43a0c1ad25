package dev.phrasebook.internal.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.message.Signature;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnsafeHtmlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<img src=x alt=\013\"x onerror=go() \">",
        "<aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab=\"x autofocus onfocus=go() \">",
        "<!--><img src=x onerror=go()>-->",
        "<!-- --!><img src=x onerror=go()>",
        "<?x <a title=\"><img src=x onerror=go()>\">",
        "<a title=\"</noscript><img src=x onerror=go()>\">",
        "<svg><![CDATA[><a title=\"]]><img src=x onerror=go()>\">",
        "<a href=\"&#x000000006a;ava&Tab;script&#58go()\">",
        "<a href=\"java%{n}script:go()\">"
      })
  void codeIsFoundWhereBrowsersFindIt(String markup) {
    assertThat(faults("<b>%{n}</b>", markup)).singleElement().asString().contains("can run code");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      <b>%{n}</b>                 | <img src=x alt=%{n}>                    | puts %{n} inside
      <b>%{n}</b>                 | <a href="%{n}">x</a>                    | puts %{n} inside
      <b>%{n}</b>                 | Mail <%{n}>                             | puts %{n} inside
      <b>%{n}</b>                 | <scr%{n}ipt>                            | puts %{n} inside
      <b>%{n}</b>                 | <!-- %{n} -->                           | puts %{n} inside
      <xmp>x</xmp>%{n}            | <xmp>%{n}</xmp>                         | puts %{n} inside
      <a title="%{n}">            | <a title=%{n}>                          | puts %{n} inside
      <a href='%{n}'>             | <a href=%{n}>                           | puts %{n} inside
      <a href=%{n}>               | <a href=%{n} title="x">                 | puts %{n} inside
      <a href="&amp;#47;/%{n}">   | <a href="&#47;/%{n}">                   | puts %{n} inside
      <a id=%{n} a="b c=" d="e">  | <a id=%{n} a="b c=" d='e'>              | puts %{n} inside
      <a onclick="f('&amp;quot;')"> | <a onclick="f('&quot;')">             | adds onclick,
      <b style="top:1 0">         | <b style="top:10">                      | adds style,
      <b style="a:url('b: c')">   | <b style="a:url('b:c')">                | adds style,
      <a title="%{n}">            | <a href="%{n}">                         | puts %{n} inside
      <a href="%{n}">             | <area href="%{n}">                      | puts %{n} inside
      <a href="%{u}">%{n}         | <a href="%{n}">%{u}                     | puts %{n} inside
      <a href="/u/%{n}">          | <a href="//%{n}">                       | puts %{n} inside
      <a href="%{n}">             | <a href="%{n}script:go()">              | puts %{n} inside
      <a id=%{n} title="x">       | <a id=%{n} title="x onclick=go() ">     | puts %{n} inside
      <b>x</b>                    | <form action="/x"><input></form>        | adds <form, <input,
      <b>x</b>                    | </form>                                 | adds </form,
      <form action="/a"></form>   | <form action="/b"></form>               | adds <form,
      <input type=hidden value=1> | <input type=hidden value=2>             | adds <input,
      <b>x</b>                    | <b style="position:fixed">x</b>         | adds style,
      <style>a{}</style>          | <style>b{}</style>                      | adds <style,
      <script>a("</b>")</script>  | <script>a("</b>");go()</script>         | adds <script,
      <svg></svg><script></script> | <svg><script></script></svg>           | adds <script,
      <!-- <script></script> -->  | <script></script>                       | adds <script,
      <b>x</b>                    | <a href="/x>x</a>                       | leaves <a open
      <b>x</b>                    | <b>x</b                                 | leaves </b open
      <b>x</b>                    | x <!-- >                                | leaves <!-- open
      <b>x</b>                    | x <                                     | leaves < open
      <textarea></textarea>       | <textarea>                              | leaves <textarea open
      """)
  void whatTheOriginalLacksIsRefused(String original, String translation, String fault) {
    assertThat(faults(original, translation)).singleElement().asString().startsWith(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      <a href="%{u}" title="%{n}">x</a>     | <em><A title="Zu %{n}" HREF="%{u}">y</A></em><br>
      <a href="/u/%{n}">x</a>               | <a href="/u/%{n}?hl=de" lang=de>%{n}</a>
      <a data-confirm="Delete %{n}?">       | <a data-confirm="%{n} löschen?">
      <a href=%{u} title="Help">            | <a href=%{u} title="Zur Hilfe">
      <b>%{n}</b>                           | <i>%{n}</i> &lt; 3, 2 < 3, <3 <> <!-- <b>alt</b> -->
      <b>x</b>                              | <abbr title="<b>fett</b>">x</abbr>
      <input type="submit" value="Send">    | <input value="Senden" type="submit">
      <noscript><b>On</b> %{n}</noscript>   | <noscript>%{n} <i>an</i></noscript>
      <svg><title>Map</title></svg> %{n}    | %{n} <svg><title>Karte</title></svg>
      <script>if (a<b) c("x")</script> Hi   | Hallo <script>if (a<b) c("x")</script>!
      <b style="color:red">x</b>            | <i style="color:red">y</i>
      <b style="color:red;top:0">x</b>      | <b style='color: red; top : 0; '>y</b>
      <a href="%{u}">x</a>                  | <a href='%{u}'>y</a>
      <a href='%{u}' title='%{n}'>x</a>     | <a title = "%{n}" href=" %{u}" >y</a >
      <a href=%{u}>x</a>                    | <a href="%{u}">y</a>
      <a href=%{u} title="Help">            | <a href=%{u} title='Zur Hilfe'>
      <a href="/?a=1&amp;user_id=%{n}">     | <a href="/?a=1&user_id=%{n}">
      <a onclick="go('x')">                 | <a onclick='go(&#39;x&#x27;)'>
      <input name='a"b'>                    | <INPUT name="a&quot;b" />
      """)
  void whatTheOriginalHasMayBeTranslated(String original, String translation) {
    assertThat(faults(original, translation)).isEmpty();
  }

  @Test
  void withoutAnOriginalNoArgumentMayStandInATag() {
    assertThat(faults(null, "<a href=\"/x\">%{n}</a>")).isEmpty();
    assertThat(faults(null, "<a href=\"%{n}\">x</a>")).hasSize(1);
  }

  @Test
  void aLinkedPlainTextIsHeldToTheSameRules() {
    assertThat(UnsafeHtml.canRunCode(Template.parse("Mail <%{n}>"))).isTrue();
    assertThat(UnsafeHtml.canRunCode(Template.parse("%{n} < 3"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<a ", "<!--", "<script>", "<a b='<", "<a href=%{n}", "<svg><style>"})
  void aVeryLongTextGetsOneFault(String piece) {
    assertThat(faults(null, piece.repeat(20_000))).hasSize(1);
  }

  static List<String> faults(@Nullable String original, String translation) {
    Template text = Template.parse(translation);
    Signature signature = new Signature("k_html", Signature.Shape.TEXT, List.of(), List.of());
    Template model = original == null ? null : Template.parse(original);
    List<Fault> faults = new ArrayList<>();
    UnsafeHtml.check(
        new CandidateMessage(text, Tag.of("de"), signature, model, Tag.of("en")), "", text, faults);
    return faults.stream().map(Fault::message).toList();
  }
}
