package com.example.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecipesPageTest {
  private static final Path RECIPES = Path.of("..");
  private static final Path PAGE = Path.of("../../../docs/guide/recipes.md");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```[^\n]*\n(.*?)^```$");

  @Test
  void eachCodeBlockIsPartOfATestOrOfItsInput() throws IOException {
    List<String> blocks =
        BLOCK.matcher(Files.readString(PAGE)).results().map(block -> block.group(1)).toList();
    List<String> sources = sources();

    assertThat(blocks)
        .isNotEmpty()
        .allSatisfy(
            block ->
                assertThat(sources)
                    .withFailMessage("No file under recipes/ has these lines.")
                    .anyMatch(source -> source.contains(unindented(block))));
  }

  private static List<String> sources() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String folder :
        List.of(
            "locales",
            "plain/src",
            "webflux/src",
            "webflux/pom.xml",
            "quarkus/src",
            "micronaut/src")) {
      try (Stream<Path> files = Files.walk(RECIPES.resolve(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          sources.add(unindented(Files.readString(file)));
        }
      }
    }
    return sources;
  }

  /** Starts with a line break, so that only whole lines match. */
  private static String unindented(String code) {
    return ("\n" + code).replaceAll("\\R *", "\n");
  }
}
