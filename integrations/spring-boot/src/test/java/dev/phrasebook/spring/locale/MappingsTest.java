package dev.phrasebook.spring.locale;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mock.web.MockServletContext;

class MappingsTest {
  @Test
  void outsideTomcatConstraintsAreReadFromTheDescriptor(@TempDir Path war) throws IOException {
    Files.writeString(
        Files.createDirectory(war.resolve("WEB-INF")).resolve("web.xml"),
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee">
          <security-constraint>
            <web-resource-collection>
              <url-pattern> /admin/* </url-pattern>
              <url-pattern>/*</url-pattern>
            </web-resource-collection>
          </security-constraint>
        </web-app>
        """);

    Mappings mappings = Mappings.of(new MockServletContext("file:" + war));

    assertThat(mappings.difference("/de/admin", "/admin"))
        .hasValue("the security constraint at '/admin/*'");
    assertThat(mappings.difference("/de/administration", "/administration")).isEmpty();
  }
}
