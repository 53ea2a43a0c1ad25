package dev.phrasebook.analysis.uses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundlesTest {
  @TempDir Path module;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java/Mail.java                 | source.setBasename("classpath:i18n/mail");
          java/Mail.java                 | source.addBasenames("i18n/mail", "other");
          java/Mail.java                 | static final String NAME = FOLDER + "mail";
          kotlin/Mail.kt                 | ResourceBundle.getBundle("i18n.mail", locale)
          resources/beans.xml            | <list><value>i18n/mail</value></list>
          webapp/WEB-INF/beans.xml       | <property name="basenames" value="i18n/mail,other"/>
          resources/application.yml      | basename: [i18n/mail, other]
          resources/i18n/mail_de.properties | subject=Hallo
          """)
  void aBundleIsNamedOrTranslated(String file, String text) throws IOException {
    write("src/main/resources/i18n/mail.properties", "subject=Hello");
    assertThat(keys()).isEmpty();

    write("src/main/" + file, text);

    assertThat(keys()).containsExactly("subject");
  }

  @Test
  void settingsAndWhatBuildsLeaveAreNoBundles() throws IOException {
    write("src/main/resources/application.properties", "title=x");
    write("src/main/resources/application-de.properties", "title=x");
    write("src/main/resources/db.properties", "password=x");
    write("target/classes/messages.properties", "gone=x");
    write(
        "src/main/java/App.java",
        "@PropertySource(\"classpath:db.properties\") class App { Db db = open(\"application\", \"no db\"); }");

    assertThat(keys()).isEmpty();
  }

  @Test
  void aProjectWithoutABuildToolHasItsBundlesBesideItsTemplates() throws IOException {
    write("config/application.properties", "spring.messages.basename=i18n/mail , other");
    write("i18n/mail.properties", "subject=Hello");

    assertThat(
            Bundles.keys(
                List.of(module.resolve("src"), module), List.of(module.resolve("templates"))))
        .containsExactly("subject");
  }

  private Set<String> keys() {
    return Bundles.keys(List.of(module.resolve("src/main/resources"), module), List.of());
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(module.resolve(name).getParent());
    Files.writeString(module.resolve(name), text);
  }
}
