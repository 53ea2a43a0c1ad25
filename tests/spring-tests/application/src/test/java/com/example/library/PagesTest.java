package com.example.library;

import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest(Pages.class)
class PagesTest {
  @Autowired MockMvc mvc;

  @Test
  void theHomePageIsInTheChosenLanguage() throws Exception {
    mvc.perform(get("/?lang=de")).andExpect(content().string(containsString("48.213 Bücher")));
  }

  @Test
  void errorsAreInTheChosenLanguage() throws Exception {
    mvc.perform(post("/join?lang=de").param("name", "A").param("email", ""))
        .andExpect(content().string(containsString("Zwischen 2 und 40 Zeichen")))
        .andExpect(content().string(containsString("Wir brauchen Ihre Adresse")));
  }
}
