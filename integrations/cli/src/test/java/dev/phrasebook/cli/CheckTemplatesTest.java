package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTemplatesTest {
  private static final String CHECK = "check ./locales --templates ./templates";

  private UserFolder user;

  @BeforeEach
  void aTemplateWithAMisspeltKey(@TempDir Path root) throws IOException {
    user =
        new UserFolder(root)
            .write("locales/en.yml", "en: {title: Cart}")
            .write("templates/cart.html", "<html>\n<h1 th:text=\"#{titel}\"></h1>");
  }

  @Test
  void aWrongKeyIsFoundInEveryFormat() {
    UserFolder.Result text = user.run(CHECK);

    assertThat(text.status()).isEqualTo(1);
    assertThat(text.out()).contains("cart.html:2:", "[unknown-key]", "Did you mean title?");
    assertThat(user.run(CHECK + " --format json").out()).contains("cart.html", "\"line\": 2");
    assertThat(user.run(CHECK + " --format sarif").out()).contains("cart.html", "\"startLine\": 2");
  }

  @Test
  void anUnescapedKeyIsJudgedByItsTranslations() throws IOException {
    user.write("templates/cart.html", "<h1 th:utext=\"#{title}\"></h1>");
    assertThat(user.ok(CHECK)).contains("0 warnings");

    user.write("locales/de.yml", "de: {title: <script>go()</script>}");
    assertThat(user.run(CHECK).out())
        .contains("de.yml:1:", "[unescaped-text] de.title", "1 warning");
  }

  @Test
  void theKeyMayBeInABundle() throws IOException {
    assertThat(user.write("messages.properties", "titel=Old").ok(CHECK)).contains("0 warnings");
  }

  @Test
  void theKeyMayBeInABundleThatTheCodeNames() throws IOException {
    String check = CHECK + " --resources ./src/main/resources";
    user.write("src/main/resources/i18n/mail.properties", "titel=Old");
    assertThat(user.run(check).out()).contains("[unknown-key]");

    user.write("src/main/java/Mail.java", "class Mail { String name = \"i18n/mail\"; }");
    assertThat(user.ok(check)).contains("0 warnings");
  }

  @Test
  void theKeyMayBeInAnotherCatalogue() throws IOException {
    user.write("mail/en.yml", "en: {titel: Mail}");

    assertThat(user.ok(CHECK + " --other-catalog ./mail")).contains("0 warnings");
  }

  @Test
  void aMisspeltFolderIsWrongUsage() {
    assertThat(user.run(CHECK + "s").status()).isEqualTo(2);
  }
}
