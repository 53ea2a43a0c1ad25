package com.example.webflux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.i18n.FixedLocaleContextResolver;
import org.springframework.web.server.i18n.LocaleContextResolver;
import reactor.core.publisher.Hooks;

/** Requests to Netty, with no servlet API on the class path. */
class WebFluxTest {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final SpringApplicationBuilder application =
      new SpringApplicationBuilder(Pages.class)
          .properties(
              "server.address=127.0.0.1",
              "server.port=0",
              "server.shutdown=immediate",
              "spring.main.banner-mode=off",
              "logging.level.root=error");
  private ConfigurableApplicationContext context;

  @AfterEach
  void stop() {
    context.close();
  }

  @Test
  void concurrentRequestsKeepTheirLanguagesAndLeaveNoneOnAThread() {
    context = application.run();
    Pages pages = context.getBean(Pages.class);
    List<String> languages = List.of("de", "fr", "en");
    List<String> greetings = List.of("Hallo, %s!", "Salut, %s !", "Hello, %s!");

    var answers =
        IntStream.range(0, 30).mapToObj(i -> send(request("/hops", languages.get(i % 3)))).toList();
    await().until(() -> pages.gate.currentSubscriberCount() == answers.size());
    pages.gate.tryEmitValue("gate").orThrow();

    for (int i = 0; i < answers.size(); i++) {
      String five = greetings.get(i % 3).repeat(5);
      assertThat(answers.get(i).join())
          .isEqualTo(five.formatted("controller", "gate", "publishOn", "delayElement", "flatMap"));
    }
    assertThat(LocaleContextHolder.getLocaleContext()).isNull();
    assertThat(localeOn(pages.pool)).isNull();
    assertThat(pages.eventLoops).isNotEmpty().allMatch(loop -> localeOn(loop) == null);
  }

  @Test
  void theHeaderGetsTheCataloguesBestMatch() {
    context = application.run();

    assertThat(get("/hello", "ja, de-CH;q=0.8")).isEqualTo("Hallo, Ada!");
    assertThat(get("/spring", "ja, de-CH;q=0.8")).isEqualTo("de");
    assertThat(get("/spring", "ja")).isEqualTo("en");
    assertThat(get("/spring", ";;q=x")).isEqualTo("en");
  }

  @Test
  void theLocaleReachesBodiesStreamsFiltersAndErrorPages() {
    context = application.run();
    var post = request("/body", "de").POST(HttpRequest.BodyPublishers.ofString("Ada"));

    assertThat(send(post).join()).isEqualTo("Hallo, Ada!");
    assertThat(get("/stream", "de")).isEqualTo("Hallo, 0!Hallo, 1!");
    assertThat(get("/refused", "de")).isEqualTo("Hallo, filter!Hallo, error!");
    assertThat(get("/french", "de")).isEqualTo("Salut, Ada !Hallo, Bob!");
  }

  @Test
  void anOwnResolverGivesLocaleAndZoneAfterTheFilters() {
    context = application.sources(ProfileLocale.class).run();

    assertThat(get("/opens", "fr")).startsWith("Öffnet um").endsWith("17:00");
  }

  @Test
  void bootsSettingsChooseTheResolver() {
    context = application.run("--spring.web.locale=fr", "--spring.web.locale-resolver=fixed");

    assertThat(get("/hello", "de")).isEqualTo("Salut, Ada !");
  }

  @Test
  void lazyInitializationChangesNothing() {
    context = application.run("--spring.main.lazy-initialization=true");

    assertThat(get("/hello", "de")).isEqualTo("Hallo, Ada!");
  }

  @Test
  void limitedPropagationReachesOnlyTheOperatorsThatReactorNames() {
    context = application.run("--spring.reactor.context-propagation=limited");

    assertThat(get("/handle", "de")).isEqualTo("Hallo, Ada!");
    assertThat(get("/hello", "de")).isEqualTo("Hello, Ada!");
  }

  @Test
  void bootsOwnHookWorksAndOutlastsTheApplication() {
    context = application.run("--spring.reactor.context-propagation=auto");
    try {
      assertThat(get("/hello", "de")).isEqualTo("Hallo, Ada!");
      context.close();
      assertThat(Hooks.isAutomaticContextPropagationEnabled()).isTrue();
    } finally {
      Hooks.disableAutomaticContextPropagation();
    }
  }

  private static LocaleContext localeOn(Executor thread) {
    return CompletableFuture.supplyAsync(LocaleContextHolder::getLocaleContext, thread).join();
  }

  private String get(String path, String language) {
    return send(request(path, language)).join();
  }

  private HttpRequest.Builder request(String path, String language) {
    String port = context.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .header("Accept-Language", language);
  }

  private CompletableFuture<String> send(HttpRequest.Builder request) {
    return client
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(HttpResponse::body);
  }

  static class ProfileLocale {
    @Bean
    LocaleContextResolver localeContextResolver() {
      return new FixedLocaleContextResolver() {
        @Override
        public LocaleContext resolveLocaleContext(ServerWebExchange exchange) {
          Locale locale = exchange.getAttribute("profile");
          return new SimpleTimeZoneAwareLocaleContext(locale, TimeZone.getTimeZone("Asia/Tokyo"));
        }
      };
    }
  }
}
