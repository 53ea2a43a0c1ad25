package dev.phrasebook.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemsTest {
  @ParameterizedTest
  @CsvSource({
    "steps,                 12, 13, 3",
    "steps,                 13, 12, 3",
    "date.month_names,      12, 13, 4",
    "date.abbr_month_names, 13, 12, 2",
    "date.month_names,      13, 13, 3",
    "date.month_names,      11, 14, 3"
  })
  void onlyMonthNamesAreShifted(String key, int size, int originalSize, String fourth) {
    Items blank = new Items(IntStream.range(0, size).mapToObj(i -> Template.parse("")).toList());
    Items original =
        new Items(IntStream.range(0, originalSize).mapToObj(i -> Template.parse("" + i)).toList());
    assertThat(blank.filledFrom(original, key).items().get(3).source()).isEqualTo(fourth);
  }
}
