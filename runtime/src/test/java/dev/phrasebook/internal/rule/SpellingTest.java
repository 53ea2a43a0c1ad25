package dev.phrasebook.internal.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({
    "nmae, name, true",
    "NAME, name, true",
    "nam, name, true",
    "names, name, true",
    "game, name, true",
    "nmea, name, false",
    "adrses, address, true",
    "dadrsez, address, false",
    "suer.proflie.titel, user.profile.title, true",
    "suer.proflie.titelx, user.profile.title, false",
    "'', a, true"
  })
  void aLongerWordMayHaveMoreSlipsUpToThree(String word, String candidate, boolean isNear) {
    assertThat(Spelling.nearest(word, List.of(candidate)).isPresent()).isEqualTo(isNear);
  }

  @Test
  void theFirstOfTheNearestWins() {
    List<String> candidates = List.of("page.tales", "page.tile", "page.titles", "page.table");

    assertThat(Spelling.nearest("page.title", candidates)).contains("page.tile");
    assertThat(Spelling.nearest("page.titles", candidates)).contains("page.titles");
  }
}
