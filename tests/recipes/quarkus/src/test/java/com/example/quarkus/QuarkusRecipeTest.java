package com.example.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class QuarkusRecipeTest {
  @TestHTTPResource URI server;

  @ParameterizedTest
  @ValueSource(strings = {"/blocking", "/delayed"})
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
    assertThat(CompletableFuture.supplyAsync(() -> Messages.hello("Ada")).join())
        .isEqualTo("Hello, Ada!");
  }

  private CompletableFuture<String> get(String path, String language) {
    var request = HttpRequest.newBuilder(server.resolve(path)).header("Accept-Language", language);
    return HttpClient.newHttpClient()
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(HttpResponse::body);
  }
}
