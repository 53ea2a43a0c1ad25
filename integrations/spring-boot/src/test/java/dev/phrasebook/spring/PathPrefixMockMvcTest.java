package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.App;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(
    properties = {
      "phrasebook.locale.sources=path",
      "spring.main.banner-mode=off",
      "logging.level.root=off"
    })
@ContextConfiguration(classes = {App.class, PathPrefixMockMvcTest.Guard.class})
@DirtiesContext
class PathPrefixMockMvcTest {
  @Autowired MockMvcTester mvc;

  @Test
  void aPrefixChoosesTheLocale() {
    assertThat(mvc.get().uri("/fr/spring")).hasBodyTextEqualTo("fr");
    assertThat(mvc.get().uri("/de/later")).hasForwardedUrl("/bye");
  }

  @Test
  void filtersGuardAPathAsWithoutThePrefix() {
    assertThat(mvc.get().uri("/de/admin/x")).hasStatus(401);
  }

  static class Guard {
    @Bean
    FilterRegistrationBean<Filter> admin() {
      FilterRegistrationBean<Filter> registration =
          new FilterRegistrationBean<>(
              (request, response, chain) -> ((HttpServletResponse) response).setStatus(401));
      registration.addUrlPatterns("/admin/*");
      return registration;
    }
  }
}
