package dev.phrasebook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlRunsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                          | ''
          x<A href=/>y<B>z</b></a>                    | x[]y[a]z[a, b]
          x<br>y<BR/>z</br>                           | x~y~z~[]
          <i>x<img src=a>y<hr></i>z                   | xy[i]z[]
          x</b>y<b>z                                  | xy[]z[b]
          <b>x<i>y</b>z</i>                           | x[b]y[b, i]z[i]
          <b><b>x</b>y</b>                            | x[b, b]y[b]
          <ul><li>x<li>y</ul>z                        | x[ul, li]y[ul, li]z[]
          <a>x<a>y</a>z                               | x[a]y[a]z[]
          x<!-- <b> -->y<?z><!-- open                 | xy[]
          <script>a<b>c</script><style>p{}</style>x   | x[]
          <textarea><b>&lt;</textarea>                | <b><[textarea]
          1 < 2 <b                                    | 1 < 2 <b[]
          &amp;lt; &nope; R&D &#36;1                  | &lt; &nope; R&D $1[]
          """)
  void textComesWithTheTagsAroundIt(String markup, String expected) {
    String shown =
        Html.trusted(markup).runs().stream()
            .map(run -> run.text() + run.tags().stream().map(Html.Tag::name).toList())
            .collect(joining());

    assertThat(shown.replace('\n', '~')).isEqualTo(expected);
  }

  @Test
  void attributesAreUnescapedAndTheFirstWins() {
    Html link = Html.trusted("<a HREF='?a=1&amp;b=2&copy=3' href=other download>x</a>");

    assertThat(link.runs().get(0).tags().get(0).attributes())
        .containsExactly(entry("href", "?a=1&b=2&copy=3"), entry("download", ""));
  }

  @Test
  void referencesAreReadAsJsoupReadsThem() {
    String text = "&apos;&nbsp;&eacute;&yuml;&rlm;&mdash;&bdquo;&euro;&rarr;&#x1F600;&#150;&#65 ";

    assertThat(Html.trusted(text).runs().get(0).text())
        .isEqualTo(Parser.unescapeEntities(text, false));
  }

  @Test
  void aNumberThatIsNoCharacterIsReplaced() {
    assertThat(Html.trusted("&#0;&#xD800;&#99999999999999;").runs().get(0).text())
        .isEqualTo("\uFFFD".repeat(3));
  }

  @Test
  void escapedTextComesBackAsItWas() {
    String typed = "<b>\"Tom\" &amp; 'Jo'</b>";

    assertThat(Html.escape(typed).runs()).containsExactly(new Html.Run(typed, List.of()));
  }
}
