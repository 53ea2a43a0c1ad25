package dev.phrasebook.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrase;
import dev.phrasebook.spring.Resolvables;
import java.io.ObjectInputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.ConfigurableObjectInputStream;

/** A session that a release stored is opened by the rebuilt program. */
class SerializedTest {
  @TempDir Path classes;

  @ParameterizedTest
  @MethodSource(Release.SINCE_THIRD)
  void aPhraseAndAResolvableAreRead(Release release) throws Exception {
    try (URLClassLoader loader = Program.regenerated(release, classes).loader()) {
      Phrase today = Program.phrase(loader);
      Phrase stored = (Phrase) read(release.file("phrase.ser"), loader);

      assertThat((Object) stored).isEqualTo(today);
      assertThat(stored.in(Locale.GERMAN)).isEqualTo("2 Briefe? Grüß dich, Ada");
      assertThat(read(release.file("resolvable.ser"), loader)).isEqualTo(Resolvables.of(today));
    }
  }

  private static Object read(Path file, ClassLoader loader) throws Exception {
    try (ObjectInputStream in =
        new ConfigurableObjectInputStream(Files.newInputStream(file), loader)) {
      return in.readObject();
    }
  }
}
