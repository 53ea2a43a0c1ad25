package dev.phrasebook.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Builds the example of a library's texts, and changes it as its user would. */
class LibraryIT extends MavenRuns {
  private static final Path EXAMPLE = Path.of("../../examples/library");
  private static final String VERSION = System.getProperty("phrasebook.version");

  @Test
  void textsFollowTheFolderTheGoalsAndTheAnnotation() throws Exception {
    try (Stream<Path> files = Files.walk(EXAMPLE)) {
      for (Path file : files.filter(Files::isRegularFile).map(EXAMPLE::relativize).toList()) {
        if (!file.toString().contains("target" + File.separator)) {
          write(file.toString(), Files.readString(EXAMPLE.resolve(file)));
        }
      }
    }
    assertThat(maven("package")).contains("BUILD SUCCESS");
    assertThat(
            run("app/target/app-" + VERSION + ".jar", "billing/target/billing-" + VERSION + ".jar")
                .lines())
        .containsExactly("Receipt 7: 3 items", "Rechnung 7: 3 Artikel", "Facture 7: 3 articles");

    assertThat(maven("phrasebook:check", "phrasebook:missing", "phrasebook:export"))
        .contains("BUILD SUCCESS", "fr: 100%");
    String export = "app/target/translations/de.xliff";
    edit(export, "Rechnung", "Beleg");
    assertThat(maven("phrasebook:import", "-pl", "app", "-Dphrasebook.file=" + export))
        .contains("BUILD SUCCESS", "Changed 1 key of de");
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(run("app/target/classes", "billing/target/classes")).contains("Beleg 7: 3 Artikel");

    write("app/src/main/java/com/example/app/package-info.java", "package com.example.app;");
    assertThat(maven("compile")).contains("BUILD SUCCESS");
    assertThat(run("app/target/classes", "billing/target/classes").lines())
        .containsExactly("Invoice 7: 3 items", "Rechnung 7: 3 Artikel", "Invoice 7: 3 items");
  }

  private String run(String application, String library) throws Exception {
    Path runtime = Path.of("../../runtime/target/phrasebook-runtime-" + VERSION + ".jar");
    return execute(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        String.join(File.pathSeparator, application, library, runtime.toAbsolutePath().toString()),
        "com.example.app.App");
  }
}
