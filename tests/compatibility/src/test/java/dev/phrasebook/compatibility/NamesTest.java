package dev.phrasebook.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NamesTest {
  @ParameterizedTest
  @MethodSource(Release.SINCE_SECOND)
  void noReleasedNameIsGone(Release release) throws Exception {
    assertThat(release.read("names.txt").lines()).isNotEmpty().isSubsetOf(Names.all());
  }
}
