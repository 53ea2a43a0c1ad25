package dev.phrasebook.spring.locale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import com.example.app.Messages;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;
import org.springframework.web.servlet.i18n.SessionLocaleResolver;

/** Spring and the generated methods speak one language, whoever chooses it. */
class SpringLocaleTest {
  private static final List<String> PAGES =
      List.of(
          "/body",
          "/view",
          "/forward",
          "/handled",
          "/thrown",
          "/refused",
          "/callable",
          "/task",
          "/deferred",
          "/stream",
          "/async");

  @ParameterizedTest
  @ValueSource(classes = {Session.class, Cookie.class})
  void theApplicationsResolverDecides(Class<?> resolver) throws Exception {
    try (Visit visit = new Visit(List.of(resolver, Switch.class))) {
      assertEveryPageSays("Tschüss", visit, "?lang=de");
      assertThat(visit.text("/view")).isEqualTo("Tschüss");
      assertThat(visit.text("/scoped")).isEqualTo("Salut, Tschüss");
      assertThat(visit.text("/held")).isEqualTo("Salut");
      assertThat(visit.text("/view?locale=fr")).isEqualTo("Tschüss");
      assertThat(visit.text("/link?locale=fr")).isEqualTo("/next");
      assertThat(visit.get("/view").headers().allValues("Vary")).isEmpty();
      assertThat(visit.context.getBean(LocaleResolver.class).getClass())
          .isIn(SessionLocaleResolver.class, CookieLocaleResolver.class);

      visit.forgetCookies();
      assertThat(visit.text("/async")).isEqualTo("Tchau");
    }
  }

  @Test
  void bootsPropertiesChooseAResolver() throws Exception {
    try (Visit visit =
        new Visit(List.of(), "spring.web.locale=de", "spring.web.locale-resolver=fixed")) {
      assertEveryPageSays("Tschüss", visit, "?locale=fr");
    }
  }

  @Test
  void withoutAResolverTheSourcesDecideAndAnInterceptorChangesTheChoice() throws Exception {
    try (Visit visit = new Visit(List.of(Switch.class, BeforeSecurity.class))) {
      assertEveryPageSays("Tschüss", visit, "?locale=de");
      assertEveryPageSays("Salut", visit, "?lang=fr");
      assertThat(visit.text("/view?lang=ja")).isEqualTo("Tchau");
      assertThat(visit.text("/link?lang=fr")).isEqualTo("/next?locale=fr");
      assertThat(visit.text("/scoped?locale=de")).isEqualTo("Salut, Tschüss");
      assertThat(visit.text("/held")).isEqualTo("Salut");
      assertThat(visit.get("/view?locale=fr").headers().firstValue("Early")).hasValue("Salut");

      MockMvc withoutFilters =
          MockMvcBuilders.webAppContextSetup((WebApplicationContext) visit.context).build();
      for (String path : List.of("/view?locale=fr", "/view?lang=fr")) {
        assertThat(withoutFilters.perform(get(path)).andReturn().getResponse().getContentAsString())
            .isEqualTo("Salut");
      }
    }
  }

  @Test
  void listedSourcesComeBeforeTheApplicationsResolver() throws Exception {
    try (Visit visit =
        new Visit(List.of(Session.class, Switch.class), "phrasebook.locale.sources=path")) {
      for (String page : PAGES) {
        assertThat(visit.text("/fr" + page)).as(page).isEqualTo("Salut");
      }
      assertEveryPageSays("Tschüss", visit, "?lang=de");
      assertThat(visit.context.getBean(SessionLocaleResolver.class)).isNotNull();
    }
  }

  @Test
  void aRequestLocaleResolverComesBeforeTheApplicationsResolverAndMayAskIt() throws Exception {
    try (Visit visit = new Visit(List.of(Session.class, Switch.class, Profile.class))) {
      assertEveryPageSays("Salut", visit, "?user=colette");
      assertThat(visit.text("/view?lang=de")).isEqualTo("Tschüss");
    }
  }

  @Test
  void enableWebMvcIsNoChoiceOfAResolver() throws Exception {
    try (Visit visit = new Visit(List.of(PlainMvc.class))) {
      assertThat(visit.text("/view?locale=de")).isEqualTo("Tschüss");
    }
  }

  private static void assertEveryPageSays(String text, Visit visit, String query) throws Exception {
    for (String page : PAGES) {
      visit.forgetCookies();
      assertThat(visit.text(page + query)).as(page).isEqualTo(text);
    }
  }

  static class Session {
    @Bean
    SessionLocaleResolver localeResolver() {
      return new SessionLocaleResolver();
    }
  }

  static class Cookie {
    @Bean
    LocaleResolver localeResolver() {
      return new CookieLocaleResolver();
    }
  }

  static class Switch implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      LocaleChangeInterceptor interceptor = new LocaleChangeInterceptor();
      interceptor.setParamName("lang");
      registry.addInterceptor(interceptor);
    }
  }

  static class Profile {
    @Bean
    RequestLocaleResolver frenchUsers(LocaleResolver spring) {
      return request ->
          Optional.of(spring.resolveLocale(request))
              .filter(asked -> request.getParameter("user") != null)
              .map(asked -> Locale.FRENCH);
    }
  }

  static class BeforeSecurity {
    @Bean
    FilterRegistrationBean<Filter> early() {
      var registration =
          new FilterRegistrationBean<Filter>(
              (request, response, chain) -> {
                ((HttpServletResponse) response).setHeader("Early", Messages.bye());
                chain.doFilter(request, response);
              });
      registration.setOrder(-100);
      return registration;
    }
  }

  @EnableWebMvc
  static class PlainMvc {}
}
