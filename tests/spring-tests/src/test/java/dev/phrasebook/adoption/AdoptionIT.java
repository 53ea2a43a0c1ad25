package dev.phrasebook.adoption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.phrasebook.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An application moves to the packaged jars, and then takes up the rest of the starter. Builds are
 * slow, so the tests of one version of Spring Boot share a project, and go in order.
 */
@ParameterizedClass(name = "Spring Boot {0}")
@MethodSource("boots")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AdoptionIT {
  private static final String HOME = "src/main/resources/templates/home.html";

  @TempDir static Path folder;
  private static Project project;
  private static Map<String, String> before;
  private static String firstBuild;

  @Parameter String boot;

  static Stream<String> boots() {
    return Stream.of(System.getProperty("boots").split(",", -1));
  }

  @BeforeParameterizedClassInvocation
  static void followTheManual(String boot) throws Exception {
    project = new Project(Path.of("application"), folder.resolve(boot), boot);
    if (boot.startsWith("3.")) {
      project.edit("pom.xml", "starter-webmvc-test", "starter-test");
      project.edit(
          "src/test/java/com/example/library/PagesTest.java",
          "webmvc.test.autoconfigure",
          "test.autoconfigure.web.servlet");
    }
    project.build("package", "-Dmaven.test.skip");
    try (Server site = project.start()) {
      before = pages(site);
    }
    firstBuild = Manual.follow(project);
  }

  @Test
  @Order(1)
  void theApplicationsOwnTestsStillPass() {
    assertThat(firstBuild).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
  }

  @Test
  @Order(2)
  void everyPageIsAsBefore() throws Exception {
    assertThat(String.join("", before.values()))
        .contains("Between 2 and 40", "Bis zum 9. April 2031", "Il faut avoir 12 ans")
        .contains("Ihr Ausweis hat die Nummer 10.452", "Unter /nowhere")
        .doesNotContain("??");

    try (Server site = project.start()) {
      assertThat(pages(site)).containsExactlyEntriesOf(before);
      assertThat(site.output())
          .contains("(v" + boot + ")")
          .doesNotContainPattern("(WARN|ERROR) .*(phrasebook|MessageSource)");
    }
  }

  @Test
  @Order(3)
  void aTypoInATemplateFailsTheBuild() throws Exception {
    project.edit(HOME, "home.stock", "home.stokc");
    String output = project.maven("compile");
    project.edit(HOME, "home.stokc", "home.stock");

    assertThat(output).contains("BUILD FAILURE", "home.html:6:", "[unknown-key]", "home.stokc");
  }

  @Test
  @Order(4)
  void theRestOfTheStarterWorksWithEitherStore() throws Exception {
    takeUpTheRest();

    try (Server site = startLive("--phrasebook.store=jdbc")) {
      assertThatPathsChooseTheLocale(site);
      assertThatEditsAreServed(site, "JdbcStore");
      assertThatSavedFilesAreServed(site);
    }
    try (Server redis = Server.redis(folder.resolve("redis-" + boot));
        Server site =
            startLive(
                "--phrasebook.store=redis", "--phrasebook.redis.url=" + redis.address("redis"))) {
      assertThatEditsAreServed(site, "RedisStore");
    }
  }

  /** Each page's status and source, in each language. */
  private static Map<String, String> pages(Server site) throws IOException {
    Map<String, String> pages = new LinkedHashMap<>();
    for (String choice : List.of("", "?lang=en", "?lang=de", "?lang=fr")) {
      Visitor visitor = new Visitor(site);
      pages.put(choice, source(visitor.get("/" + choice)));
      for (String path : List.of("/", "/join", "/nowhere", "/loans?count=x")) {
        pages.put(choice + " " + path, source(visitor.get(path)));
      }
      for (int count : List.of(0, 1, 2, 1200)) {
        pages.put(choice + " " + count, source(visitor.get("/loans?count=" + count)));
      }
      for (String[] form :
          List.of(
              new String[] {"name", "A", "email", "", "age", "7"},
              new String[] {"name", "Ada", "email", "nowhere", "age", "36"},
              new String[] {"name", "Ada", "email", "ada@example.com", "age", "old"},
              new String[] {"name", "Ada <3", "email", "ada@example.com", "age", "36"})) {
        pages.put(choice + " " + List.of(form), source(visitor.post("/join", form)));
      }
    }
    return pages;
  }

  private static String source(Connection.Response response) {
    return response.statusCode() + "\n" + response.body();
  }

  /** Leaves the locale to the starter, opens the editor, and adds the stores and Actuator. */
  private static void takeUpTheRest() throws Exception {
    project.shell("rm src/main/java/com/example/library/Languages.java");
    project.write(
        "src/main/java/com/example/library/Everyone.java",
        """
        package com.example.library;

        @org.springframework.stereotype.Component
        class Everyone implements dev.phrasebook.spring.editor.EditorAccess {
          public boolean allows(jakarta.servlet.http.HttpServletRequest request) { return true; }
        }
        """);
    project.addDependencies(
        """
        <dependency><groupId>dev.phrasebook</groupId><artifactId>phrasebook-jdbc</artifactId><version>%1$s</version></dependency>
        <dependency><groupId>dev.phrasebook</groupId><artifactId>phrasebook-redis</artifactId><version>%1$s</version></dependency>
        <dependency><groupId>dev.phrasebook</groupId><artifactId>phrasebook-reload</artifactId><version>%1$s</version></dependency>
        <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-actuator</artifactId></dependency>
        <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-jdbc</artifactId></dependency>
        <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId></dependency>
        """
            .formatted(System.getProperty("phrasebook.version")));
    project.build("package", "-Dmaven.test.skip");
  }

  private static Server startLive(String... store) throws Exception {
    Stream<String> common =
        Stream.of(
            "--phrasebook.locale.sources=path,header",
            "--phrasebook.editor.enabled=true",
            "--phrasebook.reload=src/main/resources/locales",
            "--server.tomcat.max-http-form-post-size=10KB",
            "--management.endpoints.web.exposure.include=health,metrics",
            "--management.endpoint.health.show-details=always");
    return project.start(Stream.concat(common, Stream.of(store)).toArray(String[]::new));
  }

  private static void assertThatPathsChooseTheLocale(Server site) throws IOException {
    Visitor visitor = new Visitor(site);
    assertThat(visitor.text("/", "h1")).isEqualTo("Bibliothèque municipale");
    assertThat(visitor.text("/de/", "a[href='/de/join']")).isEqualTo("Mitglied werden");
    assertThat(visitor.text("/de/nowhere", "h1")).isEqualTo("Etwas ist schiefgegangen");
    assertThat(visitor.post("/de/join", "name", "A", "email", "", "age", "7").body())
        .contains("Zwischen 2 und 40", "Wir brauchen Ihre Adresse", "mindestens 12");
    assertThat(visitor.post("/de/join", "name", "Ada", "email", "ada@example.com").url())
        .hasPath("/de/");
  }

  private static void assertThatEditsAreServed(Server site, String store) throws IOException {
    Visitor visitor = new Visitor(site);
    assertThat(visitor.edit("site.name", "Lesehalle")).isEqualTo(303);
    assertThat(visitor.edit("site.name", "Halle %{unknown}")).isEqualTo(422);
    assertThat(visitor.edit("site.name", "x".repeat(20_000))).isEqualTo(413);
    assertThat(visitor.edit("join.email.required", "Adresse fehlt")).isEqualTo(303);

    assertThat(visitor.text("/de/", "h1")).isEqualTo("Lesehalle");
    assertThat(visitor.post("/de/join", "name", "Ada", "email", "").body())
        .contains("Adresse fehlt");
    assertThat(visitor.text("/phrasebook?language=de&history=site.name", "#history"))
        .contains("Lesehalle");
    assertThat(visitor.get("/phrasebook/overrides.yml").body()).contains("Lesehalle");
    assertThat(visitor.get("/phrasebook/editor.css").contentType()).startsWith("text/css");
    assertThat(visitor.get("/actuator/health/phrasebook").body())
        .contains("\"status\":\"UP\"", "\"failing\":0", store);
    assertThat(visitor.get("/actuator/metrics/phrasebook.problems").body()).contains("missing_key");
  }

  private static void assertThatSavedFilesAreServed(Server site) throws IOException {
    project.edit("src/main/resources/locales/de.yml", "Mitglied werden", "Mitmachen");
    await().until(() -> new Visitor(site).text("/de/join", "h1").equals("Mitmachen"));
  }
}
