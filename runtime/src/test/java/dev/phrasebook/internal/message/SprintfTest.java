package dev.phrasebook.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SprintfTest {
  /** The expected texts are what Ruby 3.1's sprintf gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      'd' | 7 | [7]
      '03d' | 7 | [007]
      '+d' | 7 | [+7]
      '-5d' | 7 | [7    ]
      '05d' | -42 | [-0042]
      '.3d' | 5 | [005]
      '8.3d' | -5 | [    -005]
      'd' | 1.9 | [1]
      'd' | -1.9 | [-1]
      'i' | 12 | [12]
      'u' | 12 | [12]
      'x' | 255 | [ff]
      'X' | 255 | [FF]
      '#x' | 255 | [0xff]
      '#X' | 255 | [0XFF]
      '#010x' | 255 | [0x000000ff]
      'o' | 8 | [10]
      '#o' | 8 | [010]
      'b' | 5 | [101]
      '#B' | 5 | [0B101]
      '08b' | 5 | [00000101]
      'x' | -255 | [..f01]
      'X' | -255 | [..F01]
      '#x' | -255 | [0x..f01]
      '+x' | -255 | [-ff]
      '08x' | -255 | [..ffff01]
      '.6x' | -255 | [..ff01]
      'b' | -5 | [..1011]
      '010b' | -5 | [..11111011]
      'o' | -123 | [..7605]
      '#o' | -123 | [..7605]
      'x' | -1 | [..f]
      'x' | -256 | [..f00]
      'x' | -16 | [..f0]
      '.0d' | 0 | []
      '#x' | 0 | [0]
      '.2f' | 1.5 | [1.50]
      '.2f' | 2.675 | [2.68]
      '.0f' | 2.5 | [2]
      '.1f' | 0.25 | [0.2]
      'f' | 1 | [1.000000]
      '08.2f' | -3.14159 | [-0003.14]
      '+.1f' | 2.0 | [+2.0]
      '#.0f' | 3.0 | [3.]
      '.2f' | -0.001 | [-0.00]
      'e' | 1234.5 | [1.234500e+03]
      '.2E' | 0.00012 | [1.20E-04]
      '.0e' | 15.0 | [2e+01]
      'e' | 0.0 | [0.000000e+00]
      'g' | 1234.5 | [1234.5]
      'g' | 1234567.0 | [1.23457e+06]
      'g' | 1.234e-05 | [1.234e-05]
      'G' | 1.0e-10 | [1E-10]
      '.3g' | 100.0 | [100]
      '#g' | 1.5 | [1.50000]
      'g' | 0.0 | [0]
      'g' | 100000.0 | [100000]
      '.0g' | 25.0 | [2e+01]
      'f' | 1.0e+20 | [100000000000000000000.000000]
      '5s' | ab | [   ab]
      '-5s' | ab | [ab   ]
      '.2s' | abcdef | [ab]
      '05s' | ab | [   ab]
      '3s' | 😀 | [  😀]
      's' | 1.5 | [1.5]
      """)
  void formatsAsRubyDoes(String format, String value, String expected) {
    Object argument =
        value.matches("-?\\d+")
            ? (Object) Long.valueOf(value)
            : value.matches("-?\\d.*") ? (Object) Double.valueOf(value) : value;

    assertThat("[" + new Sprintf(format).apply(argument) + "]").isEqualTo(expected);
  }

  @Test
  void decimalsRoundHalfUpExactly() {
    assertThat(new Sprintf(".2f").apply(new BigDecimal("2.665"))).isEqualTo("2.67");
    assertThat(new Sprintf(".1f").apply(Long.MAX_VALUE)).isEqualTo("9223372036854775807.0");
  }

  @Test
  void whatIsNoFiniteNumberIsShownAsText() {
    assertThat(new Sprintf(".2f").apply(Double.NaN)).isEqualTo("NaN");
    assertThat(new Sprintf("06.2f").apply(Double.NEGATIVE_INFINITY)).isEqualTo("  -Inf");
    assertThat(new Sprintf("d").apply("seven")).isEqualTo("seven");
  }

  @Test
  void aVastWidthIsNoticedWithoutOverflow() {
    assertThat(new Sprintf("1000d").exceedsLimit()).isFalse();
    assertThat(new Sprintf(".99999999999999999999f").exceedsLimit()).isTrue();
  }
}
