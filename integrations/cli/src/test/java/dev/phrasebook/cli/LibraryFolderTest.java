package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tool on a folder that extends a library, here one that a release built. */
class LibraryFolderTest {
  private static final Path CATALOG =
      Path.of("../../tests/compatibility/src/test/resources/releases/2/generated");

  private UserFolder user;
  private String library;

  @BeforeEach
  void packLibrary(@TempDir Path root) throws IOException {
    user = new UserFolder(root);
    Files.createDirectory(user.path("texts"));
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(user.path("lib.jar")));
        Stream<Path> files = Files.list(CATALOG)) {
      for (Path file : files.toList()) {
        jar.putNextEntry(new JarEntry("com/example/" + file.getFileName()));
        Files.copy(file, jar);
      }
    }
    library = " --extending com.example.Messages=" + user.path("lib.jar");
  }

  @Test
  void newLanguageGoesOutAndComesBackToEmptyFolder() throws IOException {
    assertThat(user.run("missing ./texts --locale fr" + library).out())
        .contains("fr: 0%", "fr.title");
    user.ok("export ./texts --locale fr -o ./fr.po" + library);
    user.edit("fr.po", "msgid \"Tea shop\"\nmsgstr \"\"", "msgid \"Tea shop\"\nmsgstr \"Salon\"");

    assertThat(user.ok("import ./texts ./fr.po" + library)).contains("Changed 1 key of fr");
    assertThat(user.read("texts/fr.yml")).matches("fr:\n  title: \"?Salon\"?\n");
    assertThat(user.run("missing ./texts --locale fr" + library).out()).doesNotContain("fr.title");
  }

  @Test
  void importWritesOnlyWhatDiffersFromTheLibraryAndKeepsPluralsWhole() throws IOException {
    user.ok("export ./texts --locale en -o ./en.po" + library);
    user.edit("en.po", "msgstr \"One letter\"", "msgstr \"One note\"");

    assertThat(user.ok("import ./texts ./en.po" + library)).contains("Changed 1 key of en");
    assertThat(user.read("texts/en.yml"))
        .contains("One note", "%{count} letters")
        .doesNotContain("Tea shop");
    user.ok("export ./texts --locale fr -o ./fr.po" + library);
    assertThat(user.read("fr.po")).contains("msgid \"One note\"");
  }

  @Test
  void checkAndReportUseTheLibrarysSignatures() throws IOException {
    user.write("texts/en.yml", "en: {greeting: 'Hi %{nome}', titel: x}");
    assertThat(user.run("check ./texts" + library).out())
        .contains("[unknown-placeholder] en.greeting", "[extra-key] en.titel", "1 error");
    user.run("report ./texts -o ./report.html" + library);
    assertThat(user.read("report.html")).contains("Tea shop");
  }

  @Test
  void wrongUsageIsNamed() {
    assertThat(user.run("check ./texts --extending lib.jar").err())
        .contains("takes a class and its jar");
    assertThat(user.run("check ./texts" + library.replace("Messages", "Other")).err())
        .contains("has no catalogue com.example.Other");
    assertThat(user.run("rename ./texts title name" + library).err())
        .contains("takes no --extending");
  }
}
