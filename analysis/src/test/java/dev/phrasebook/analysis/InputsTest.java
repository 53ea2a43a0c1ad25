package dev.phrasebook.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
  @TempDir Path module;

  @ParameterizedTest
  @CsvSource({
    "locales/en.yml, false",
    "templates/shop/cart.html, false",
    "templates/cart_de.properties, false",
    "messages_de.properties, false",
    "static/index.html, true",
    "banner.txt, true"
  })
  void onlyAFileThatIsCheckedMakesTheClassStale(String name, boolean current) throws IOException {
    Path resources = module.resolve("resources");
    Path classes = module.resolve("target/classes");
    Path note = Files.createDirectories(Inputs.notesFor(classes)).resolve("app.Messages");
    new Inputs(
            List.of(resources.resolve("locales")),
            List.of(resources.resolve("templates")),
            List.of(resources))
        .write(classes, "app.Messages");
    assertThat(Inputs.isCurrent(note)).isTrue();

    Files.createDirectories(resources.resolve(name).getParent());
    Files.writeString(resources.resolve(name), "changed");

    assertThat(Inputs.isCurrent(note)).isEqualTo(current);
  }
}
