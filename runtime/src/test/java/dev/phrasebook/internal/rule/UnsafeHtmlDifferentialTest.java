package dev.phrasebook.internal.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Html;
import dev.phrasebook.internal.message.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever random markup the check accepts must be harmless in the tree that jsoup builds. */
class UnsafeHtmlDifferentialTest {
  private static final String[] PIECES =
      ("<a |<a |<img |<b|</a|</b>|<|</|>|>|>|\">|'>|/|=|\"|'| |\t|\f|\r|\013|\0|\u00a0|x|-|!|"
              + " title=| title=\"| title='| href=| href=\"| onclick=go() |onclick| style=x |"
              + "<img src=x onerror=go()>|<a title=\"|<a href=\"|<a href=\"/u/%{n}\">|%{n}|%{n}|"
              + "<a href='/u/%{n}'>|<a title='%{n}|"
              + "javascript:|java|script:|&#106;ava|&#x6A|&colon;|&Tab;|&#0|"
              + "<!--|-->|--!>|<!|<?|<![CDATA[|]]>|<script>|</script>|<form>|<svg>|</svg>|<math>|</math>|"
              + "<textarea>|</textarea>|<title>|</title>|<noscript>|</noscript>|<xmp>|</xmp>")
          .split("\\|");
  private static final List<String> ENDINGS = List.of("", ">", "\">", "'>", "-->");
  private static final List<String> VALUES =
      List.of("", "script", "javascript:go()", Html.escape("\" onclick=go() '--><").toString());
  private static final Set<String> FORBIDDEN = Set.of("script", "style", "form", "iframe");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<b>%{n}</b>",
        "<a href=\"/u/%{n}\" title=\"%{n}\">x</a>",
        "<svg></svg><math></math><textarea>%{n}</textarea><title></title><noscript></noscript><xmp></xmp>"
      })
  void acceptedMarkupHasNoHazardInAParsersTree(String original) {
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 13_000; i++) {
      StringBuilder pieces = new StringBuilder();
      for (int left = 2 + random.nextInt(8); left > 0; left--) {
        pieces.append(PIECES[random.nextInt(PIECES.length)]);
      }
      String markup = pieces + ENDINGS.get(random.nextInt(ENDINGS.size()));
      if (markup.contains("<") && UnsafeHtmlTest.faults(original, markup).isEmpty()) {
        accepted++;
        for (String value : markup.contains("%{") ? VALUES : List.of("")) {
          String shown = Template.parse(markup).fill(placeholder -> value);
          assertThat(hazards(shown)).as("%s shown as %s", markup, shown).isEmpty();
        }
      }
    }
    assertThat(accepted).isGreaterThan(1_000);
  }

  private static List<String> hazards(String markup) {
    Document page = Jsoup.parse("<!DOCTYPE html><div>" + markup + "</div><p id=\"after\">");
    List<String> hazards = new ArrayList<>();
    if (page.selectFirst("p#after") == null) {
      hazards.add("the page is swallowed");
    }
    for (Element element : page.getAllElements()) {
      if (FORBIDDEN.contains(element.normalName())) {
        hazards.add(element.normalName());
      }
      for (Attribute attribute : element.attributes()) {
        String name = attribute.getKey().toLowerCase(Locale.ROOT);
        String value = attribute.getValue().replaceAll("^[\\x01-\\x20]+|[\t\n\r]", "");
        if ((Set.of("onclick", "onerror", "style").contains(name) && !value.isEmpty())
            || (name.equals("href") && value.startsWith("javascript:"))) {
          hazards.add(attribute.html());
        }
      }
    }
    return hazards;
  }
}
