package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs a program before and after it has moved in. */
class AdoptIT {
  private static final Path TOOLS = Path.of(System.getProperty("java.home"), "bin");

  @TempDir private Path root;

  @Test
  void aBundleProgramShowsWhatItShowed() throws Exception {
    UserFolder user =
        new UserFolder(root)
            .write(
                "bundles/texts.properties",
                "FREE={0} has {1} left\nCLOCK=It''s late\nSIZE={0,choice,0#small|10#big}")
            .write(
                "bundles/texts_de.properties",
                "FREE={1} auf {0}\nCLOCK=''s ist spaet\nSIZE={0,choice,0#klein|10#gross}")
            .write(
                "src/app/Main.java",
                """
                package app;
                import java.text.MessageFormat;
                import java.util.ResourceBundle;
                class Main {
                  static final ResourceBundle TEXTS = ResourceBundle.getBundle("texts");
                  static String text(String key, Object... values) {
                    return MessageFormat.format(TEXTS.getString(key), values);
                  }
                  public static void main(String[] args) {
                    System.out.print(text("FREE", "C", 12345.5) + text("CLOCK") + text("SIZE", 20) + text(args[0]));
                  }
                }
                """);
    String before = buildAndRun(user, "bundles");

    user.ok("convert ./bundles --always-use-message-format --output ./src/locales");
    user.write("src/app/package-info.java", "@dev.phrasebook.Translations package app;");
    user.ok("adopt ./src/locales --sources ./src");

    assertThat(user.read("src/app/Main.java"))
        .contains("Messages.free(\"C\", 12345.5) + Messages.clock()");
    assertThat(buildAndRun(user, "src", "src/app/package-info.java"))
        .isEqualTo(before)
        .isEqualTo("12.345,5 auf C's ist spaetgross's ist spaet");
  }

  private static String buildAndRun(UserFolder user, String resources, String... more)
      throws Exception {
    String path = String.join(File.pathSeparator, "out", resources, UserFolder.jar("runtime"));
    user.exec(
        Stream.concat(
                Stream.of(
                    TOOLS.resolve("javac").toString(),
                    "-d",
                    "out",
                    "-cp",
                    path,
                    "-processorpath",
                    UserFolder.jar("processor"),
                    "src/app/Main.java"),
                Stream.of(more))
            .toArray(String[]::new));
    return user.exec(
        TOOLS.resolve("java").toString(),
        "-Duser.language=de",
        "-Duser.country=DE",
        "-cp",
        path,
        "app.Main",
        "CLOCK");
  }
}
