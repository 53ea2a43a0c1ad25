package dev.phrasebook.spring.locale;

import com.example.languages.Pages;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** {@link Pages} with some further configuration, and a Brazilian's browser. */
final class Visit implements AutoCloseable {
  final ConfigurableApplicationContext context;
  private final CookieManager cookies = new CookieManager();
  private final HttpClient client = HttpClient.newBuilder().cookieHandler(cookies).build();

  Visit(List<Class<?>> configurations, String... properties) {
    context =
        new SpringApplicationBuilder(Pages.class)
            .sources(configurations.toArray(Class<?>[]::new))
            .properties(
                "phrasebook.messages=com.example.app.Messages",
                "server.address=127.0.0.1",
                "server.port=0",
                "server.shutdown=immediate",
                "spring.main.banner-mode=off",
                "spring.main.lazy-initialization=true",
                "logging.level.root=off")
            .properties(properties)
            .run();
  }

  HttpResponse<String> get(String path) throws Exception {
    String port = context.getEnvironment().getProperty("local.server.port");
    return client.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .headers("Accept", "text/html", "Accept-Language", "pt-BR")
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  String text(String path) throws Exception {
    return get(path).body();
  }

  void forgetCookies() {
    cookies.getCookieStore().removeAll();
  }

  @Override
  public void close() {
    context.close();
  }
}
