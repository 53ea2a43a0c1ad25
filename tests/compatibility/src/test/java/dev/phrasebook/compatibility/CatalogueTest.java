package dev.phrasebook.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
  @TempDir Path released;
  @TempDir Path regenerated;

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void aReleasedClassAndCatalogueGiveTheSameTextsOnTodaysRuntime(Release release) throws Exception {
    assertGivesRecordedResults(Program.asReleased(release, released), release);
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void todaysProcessorKeepsEverySignatureAndText(Release release) throws Exception {
    Program today = Program.regenerated(release, regenerated);

    assertThat(today.signatures()).containsAll(Program.asReleased(release, released).signatures());
    assertGivesRecordedResults(today, release);
  }

  @ParameterizedTest
  @MethodSource(Release.SINCE_THIRD)
  void releasedRewordingsServeTheReleasedLibraryAndARebuiltOne(Release release) throws Exception {
    for (Program library :
        List.of(Program.asReleased(release, released), Program.regenerated(release, regenerated))) {
      assertThat(library.extendedAsReleased(release).reworded())
          .containsExactlyElementsOf(release.read("results/reworded.txt").lines().toList());
    }
  }

  @ParameterizedTest
  @MethodSource(Release.SINCE_THIRD)
  void todaysProcessorRewordsAReleasedLibrary(Release release) throws Exception {
    assertThat(Program.asReleased(release, released).extendedAnew(release).reworded())
        .containsExactlyElementsOf(release.read("results/reworded.txt").lines().toList());
  }

  private static void assertGivesRecordedResults(Program program, Release release)
      throws Exception {
    for (String part : Program.PARTS) {
      assertThat(program.run(part))
          .as(part)
          .containsExactlyElementsOf(release.read("results/" + part + ".txt").lines().toList());
    }
  }
}
