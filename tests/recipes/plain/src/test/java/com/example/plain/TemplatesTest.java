package com.example.plain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Html;
import dev.phrasebook.I18n;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplatesTest {
  private static final Path TEMPLATES = Path.of("src/test/templates");
  private static final String NAME = "<Ada>";
  private static final String PAGE =
      """
      <h1>Hallo, &lt;Ada&gt;!</h1>
      <p>Willkommen, <b>&lt;Ada&gt;</b>!</p>
      """;

  @Test
  void jteEscapesTheNameOnce(@TempDir Path classes) {
    var engine =
        TemplateEngine.create(new DirectoryCodeResolver(TEMPLATES), classes, ContentType.Html);
    var page = new StringOutput();

    I18n.withLocale(Locale.GERMAN, () -> engine.render("page.jte", NAME, page));

    assertThat(page.toString()).isEqualToIgnoringNewLines(PAGE);
  }

  @Test
  void freeMarkerEscapesTheNameOnce() throws Exception {
    var configuration = new Configuration(Configuration.VERSION_2_3_35);
    configuration.setDirectoryForTemplateLoading(TEMPLATES.toFile());
    var wrapper =
        new DefaultObjectWrapper(Configuration.VERSION_2_3_35) {
          @Override
          public TemplateModel wrap(Object value) throws TemplateModelException {
            return value instanceof Html html
                ? HTMLOutputFormat.INSTANCE.fromMarkup(html.toString())
                : super.wrap(value);
          }
        };
    configuration.setObjectWrapper(wrapper);
    configuration.setSharedVariable(
        "messages", wrapper.getStaticModels().get(Messages.class.getName()));
    var page = new StringWriter();

    try (var scope = I18n.use(Locale.GERMAN)) {
      configuration.getTemplate("page.ftlh").process(Map.of("name", NAME), page);
    }

    assertThat(page.toString()).isEqualTo(PAGE);
  }
}
