package com.example.signup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.phrasebook.Backend;
import dev.phrasebook.spring.editor.EditorAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(
    properties = {
      "phrasebook.store=jdbc",
      "phrasebook.editor.enabled=true",
      "spring.main.banner-mode=off",
      "logging.level.root=off"
    })
@DirtiesContext
class MvcSliceTest {
  @Autowired MockMvc mvc;
  @Autowired ApplicationContext context;

  @Test
  void messagesFollowTheRequest() throws Exception {
    assertThat(page("/title", "de")).isEqualTo("Anmelden");
  }

  @Test
  void noStoreOrEditorIsStarted() {
    assertThat(context.getBeansOfType(Backend.class)).isEmpty();
    assertThat(context.getBeansOfType(EditorAutoConfiguration.class)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/form?name=long | Name: at most 3",
        "/form?town=x    | Town: 2 to 4",
        "/form?tag=long  | One letter, up to 2",
        "/form?age=old   | age is no number",
        "/search?query=x | From 2 to 9"
      })
  void errorsBindByNameAndConvertedOnesByPosition(String address, String text) throws Exception {
    assertThat(page(address, "en")).isEqualTo(text);
  }

  private String page(String address, String language) throws Exception {
    return mvc.perform(get(address).header("Accept-Language", language))
        .andReturn()
        .getResponse()
        .getContentAsString();
  }
}
