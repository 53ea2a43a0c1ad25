package dev.phrasebook.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.ULocale;
import dev.phrasebook.Html;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListFormatterTest {
  private static final List<String> ABC = List.of("a", "b", "c");

  private final RailsData rails = new RailsData();

  @Test
  void joinsAsIcuDoesInEveryLocale() {
    List<String> words = List.of("a", "Iván", "hielo", "hijo", "דן", "Hi", "ไทย", "7");
    List<String> differences = new ArrayList<>();
    for (ULocale locale : ULocale.getAvailableLocales()) {
      LocaleData ours = rails.in(locale.getName());
      var icu = com.ibm.icu.text.ListFormatter.getInstance(locale);
      for (int from = 0; from < words.size(); from++) {
        for (int to = from; to <= words.size(); to++) {
          List<String> items = words.subList(from, to);
          if (!ours.list(items, false).equals(icu.format(items))) {
            differences.add(locale + ": " + icu.format(items));
          }
        }
      }
    }

    assertThat(differences).isEmpty();
  }

  @Test
  void onlyTheOwnLanguagesConnectorsWinOverCldrs() {
    rails
        .text("en", "support.array.last_word_connector", " plus ")
        .text("fr", "support.array.last_word_connector", " puis ")
        .text("fr", "support.array.words_connector", "");

    assertThat(rails.in("fr-CA").list(ABC, false)).isEqualTo("a, b puis c");
    assertThat(rails.in("de").list(ABC, false)).isEqualTo("a, b und c");
    assertThat(rails.in("sc").list(ABC, false)).as("unknown to JDK 17").isEqualTo("a, b e c");
    assertThat(rails.in("pirate").list(ABC, false)).isEqualTo("a, b plus c");
  }

  @Test
  void markupEscapesConnectorsAndItemsThatAreText() {
    rails.text("en", "support.array.last_word_connector", " & ");

    assertThat(rails.in("en").list(Arrays.asList("<i>", null, Html.trusted("<br>")), true))
        .isEqualTo("&lt;i&gt;,  &amp; <br>");
    assertThat(rails.in("es").list(List.of("Ana", Html.trusted("<b>Iván</b>")), true))
        .isEqualTo("Ana e <b>Iván</b>");
  }
}
