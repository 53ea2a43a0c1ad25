package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Phrasebook adds to the jar of an application that uses all of it. */
class PackagingIT {
  private static final String JAR = "target/shop.jar";

  @Test
  void nothingThatGeneratesCodeIsShipped() throws IOException {
    try (ZipFile shop = new ZipFile(JAR)) {
      assertThat(shop.stream().map(ZipEntry::getName))
          .anyMatch(name -> name.contains("phrasebook-reload"))
          .noneMatch(name -> name.contains("javapoet") || name.contains("phrasebook-processor"));
    }
  }

  @Test
  void eachJarHasAStableModuleName(@TempDir Path modules) throws IOException {
    try (ZipFile shop = new ZipFile(JAR)) {
      List<? extends ZipEntry> jars =
          shop.stream()
              .filter(jar -> jar.getName().startsWith("BOOT-INF/lib/phrasebook-"))
              .toList();
      for (ZipEntry jar : jars) {
        Files.copy(shop.getInputStream(jar), modules.resolve(Path.of(jar.getName()).getFileName()));
      }
    }

    assertThat(ModuleFinder.of(modules).findAll())
        .extracting(module -> module.descriptor().name())
        .containsExactlyInAnyOrder(
            "dev.phrasebook",
            "dev.phrasebook.analysis",
            "dev.phrasebook.jdbc",
            "dev.phrasebook.redis",
            "dev.phrasebook.reload",
            "dev.phrasebook.spring");
  }
}
