package dev.phrasebook.adoption;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.testing.Server;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each container treats an address with a prefix as it treats the one without. */
@ParameterizedClass(name = "Spring Boot {0} on {1}")
@MethodSource("containers")
class PathPrefixIT {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Map<String, Project> PROJECTS = new HashMap<>();

  @TempDir static Path folder;
  private static Server site;
  private static String root;

  @Parameter(0)
  String boot;

  @Parameter(1)
  Container container;

  enum Container {
    TOMCAT("jetty|undertow|jakarta.servlet-api"),
    JETTY("tomcat|undertow"),
    UNDERTOW("tomcat|jetty"),
    WAR_ON_TOMCAT("jetty|undertow|jakarta.servlet-api|tomcat-embed");

    private final String otherJars;

    Container(String otherJars) {
      this.otherJars = otherJars;
    }

    boolean needs(Path jar) {
      return !jar.getFileName().toString().matches(".*(" + otherJars + ").*");
    }
  }

  static Stream<Arguments> containers() {
    return AdoptionIT.boots()
        .flatMap(
            boot ->
                Stream.of(Container.values())
                    .filter(container -> container != Container.UNDERTOW || boot.startsWith("3."))
                    .map(container -> Arguments.of(boot, container)));
  }

  @BeforeParameterizedClassInvocation
  static void start(String boot, Container container) throws Exception {
    if (!PROJECTS.containsKey(boot)) {
      PROJECTS.put(boot, build(boot));
    }
    Project project = PROJECTS.get(boot);
    List<Path> jars;
    try (Stream<Path> files = Files.list(folder.resolve(boot + "/target/dependency"))) {
      jars = files.toList();
    }
    Stream<Path> needed = jars.stream().filter(container::needs);
    // Jetty is tried both with a context path and without.
    root = container == Container.JETTY && boot.startsWith("4.0") ? "" : "/app";
    if (container == Container.WAR_ON_TOMCAT) {
      Path lib = Files.createDirectories(folder.resolve(boot + "/war/WEB-INF/lib"));
      for (Path jar : needed.toList()) {
        Files.copy(jar, lib.resolve(jar.getFileName()));
      }
      project.shell("cp -R target/classes war/WEB-INF");
      Stream<Path> tomcat =
          jars.stream().filter(jar -> jar.toString().matches(".*(embed-core|annotation-api).*"));
      site = project.java("Deployed", "-cp", classPath(tomcat), "src/server/Deploy.java", "PORT");
    } else {
      site =
          project.java(
              "Started Guarded",
              "-cp",
              classPath(Stream.concat(Stream.of(Path.of("target/classes")), needed)),
              "com.example.guarded.Guarded",
              "--server.port=PORT",
              "--server.servlet.context-path=" + root);
    }
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    if (site != null) {
      site.close();
    }
  }

  @Test
  void aPrefixChoosesTheLocaleForEveryServlet() throws Exception {
    assertThat(get("/page").body()).isEqualTo("Bye [%1$s] %1$s/page", root);
    for (String path : List.of("/", "/page", "/other/x")) {
      assertThat(get("/de" + path).body()).isEqualTo(germanPage(path));
    }
    assertThat(get("/de").body()).isEqualTo(germanPage("/"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/de", "/DE"})
  void constraintsAndFiltersGuardAsWithoutThePrefix(String prefix) throws Exception {
    assertThat(get(prefix + "/admin/x").statusCode()).isEqualTo(403);
    assertThat(get(prefix + "/staff/x").statusCode()).isEqualTo(401);
    assertThat(get(prefix + "/members/x").headers().firstValue("Location").orElseThrow())
        .endsWith(root + prefix + "/login");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/de//admin/x",
        "/de/./admin/x",
        "/de/a/../admin/x",
        "/de/%61dmin/x",
        "/de/admin;a=1/x",
        "/de/../admin/x",
        "/de/../../admin/x",
        "/de/%2e%2e/admin/x",
        "/de;x=1/admin/x",
        "/%64e/admin/x",
        "//de/admin/x",
        "/de/de/admin/x"
      })
  void oddSpellingsReachNoHandler(String path) throws Exception {
    assertThat(get(path).statusCode()).isIn(400, 403, 404);
  }

  @Test
  void aCallableRunsUnderThePrefix() throws Exception {
    assertThat(get("/de/callable").body()).isEqualTo("Ade [%s/de]", root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/de/forward?to=", "/de/deferred?to="})
  void laterDispatchesAreGuardedAndKeepThePrefix(String path) throws Exception {
    assertThat(get(path + "/page").body()).isEqualTo(germanPage("/page"));
    assertThat(get(path + "/dessert").body()).isEqualTo(germanPage("/dessert"));
    assertThat(get(path + "/staff/x").statusCode()).isEqualTo(401);
    assertThat(get(path + "/members/x").statusCode()).isEqualTo(302);

    // A dispatch has no prefix of its own, so this is a page that does not exist.
    HttpResponse<String> prefixed = get(path + "/de/staff/x");
    assertThat(prefixed.body()).doesNotContain("Ade");
    assertThat(prefixed.statusCode())
        .isEqualTo(get(path.substring("/de".length()) + "/nowhere").statusCode());
  }

  /** The WAR's Tomcat has another application at that path. */
  @Test
  void theApplicationsErrorPageKnowsTheAddressAsItCame() throws Exception {
    assertThat(get("/de/neighbour/x").body()).contains('"' + root + "/de/neighbour/x\"");
  }

  private static Project build(String boot) throws IOException, InterruptedException {
    Project project = new Project(Path.of("guarded"), folder.resolve(boot), boot);
    if (boot.startsWith("3.")) {
      project.edit("src/main/java/com/example/guarded/JettyConstraint.java", "ee11", "ee10");
      project.addDependencies(
          """
          <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-undertow</artifactId></dependency>
          """);
    }
    project.build(
        "compile",
        "dependency:copy-dependencies",
        "-Dphrasebook.version=" + System.getProperty("phrasebook.version"));
    return project;
  }

  private static String classPath(Stream<Path> entries) {
    return entries.map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static String germanPage(String path) {
    return "Ade [" + root + "/de] " + root + "/de" + path;
  }

  private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create(site.address("http") + root + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
