package com.example.micronaut;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MicronautTest {
  private static EmbeddedServer server;

  @BeforeAll
  static void start() {
    server =
        ApplicationContext.builder()
            .deduceEnvironment(false)
            .properties(Map.of("micronaut.server.host", "127.0.0.1", "micronaut.server.port", -1))
            .run(EmbeddedServer.class);
  }

  @AfterAll
  static void stop() {
    server.getApplicationContext().close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/direct", "/blocking"})
  void concurrentRequestsKeepTheirLanguages(String path) {
    var german = get(path, "ja, de-CH;q=0.8");
    var french = get(path, "fr");
    var other = get(path, "ja");

    assertThat(german.join()).isEqualTo("Hallo, Ada!");
    assertThat(french.join()).isEqualTo("Salut, Ada !");
    assertThat(other.join()).isEqualTo("Hello, Ada!");
  }

  @Test
  void outsideARequestTheDefaultLocaleIsUsed() {
    assertThat(Messages.hello("Ada")).isEqualTo("Hello, Ada!");
  }

  private static CompletableFuture<String> get(String path, String language) {
    URI page = server.getURI().resolve(path);
    var request = HttpRequest.newBuilder(page).header("Accept-Language", language);
    return HttpClient.newHttpClient()
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(HttpResponse::body);
  }
}
