package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.guarded.Guards;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A prefix takes no request past a guard, whether or not the container can map it again. */
class PathPrefixTest {
  private static Site tomcat;
  private static Site valveless;

  @BeforeAll
  static void start() {
    String guards = "spring.main.sources=" + Guards.class.getName();
    String path = "phrasebook.locale.sources=path";
    tomcat =
        new Site(
            guards,
            path,
            "server.forward-headers-strategy=framework",
            "server.request.header.forwarded.use-prefix=true");
    valveless =
        new Site(
            guards,
            path,
            "app.valveless=true",
            "server.servlet.context-path=/app",
            "spring.web.error.include-message=always");
  }

  @AfterAll
  static void stop() {
    tomcat.close();
    valveless.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/admin/x", "/exact", "/x.secret", "/other/x", "/first/x", "/last/x", "/named/x"})
  void filtersGuardAPathAsWithoutThePrefix(String path) throws Exception {
    for (String prefix : new String[] {"", "/de", "/DE"}) {
      assertThat(tomcat.get(prefix + path).statusCode()).isEqualTo(401);
      assertThat(tomcat.get(prefix + path, "Role", "admin").body())
          .endsWith("[" + prefix + "] " + prefix + path);
    }
  }

  @Test
  void theContainersConstraintsAndServletsApply() throws Exception {
    assertThat(tomcat.get("/de/closed/x").statusCode()).isEqualTo(403);
    assertThat(tomcat.get("/de/other/x", "Role", "admin").body()).startsWith("other");
  }

  @ParameterizedTest
  @CsvSource({
    "/de//admin/x, 401",
    "/de/./admin/x, 401",
    "/de/a/../admin/x, 401",
    "/de/%61dmin/x, 401",
    "/de/admin;a=1/x, 401",
    "/de/../admin/x, 400",
    "/de/%2e%2e/admin/x, 400",
    "/de;x=1/admin/x, 404",
    "/%64e/admin/x, 404",
    "//de/admin/x, 404",
    "/de/de/admin/x, 404",
    "/de/WEB-INF/x, 404",
    "/de/meta-inf/x, 404"
  })
  void oddSpellingsReachNoHandler(String path, int status) throws Exception {
    assertThat(tomcat.get(path).statusCode()).isEqualTo(status);
    assertThat(valveless.get("/app" + path).statusCode()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/forward?to=", "/async?to="})
  void laterDispatchesAreGuardedAndKeepThePrefix(String path) throws Exception {
    for (String target : new String[] {"/admin/x", "/first/x", "/last/x"}) {
      assertThat(tomcat.get("/de" + path + target).statusCode()).isEqualTo(401);
      assertThat(valveless.get("/app/de" + path + target).statusCode()).isEqualTo(401);
      assertThat(tomcat.get("/de" + path + target, "Role", "admin").body())
          .isEqualTo("[/de] /de" + target);
      assertThat(valveless.get("/app/de" + path + target, "Role", "admin").body())
          .isEqualTo("[/app/de] /app/de" + target);
    }
    assertThat(tomcat.get("/de" + path + "/de/admin/x").statusCode()).isEqualTo(404);
    assertThat(valveless.get("/app/de" + path + "/de/admin/x").statusCode()).isEqualTo(404);
  }

  @Test
  void thePrefixFollowsAProxysOwn() throws Exception {
    String[] proxy = {
      "X-Forwarded-Prefix", "/site", "X-Forwarded-Host", "example.com", "Role", "a"
    };

    assertThat(tomcat.get("/de/admin/x", proxy).body()).isEqualTo("[/site/de] /site/de/admin/x");
    assertThat(tomcat.get("/de/async?to=/admin/x", proxy).body())
        .isEqualTo("[/site/de] /site/de/admin/x");
    assertThat(tomcat.get("/de/bounce?to=/site/login", proxy).headers().firstValue("Location"))
        .hasValueSatisfying(target -> assertThat(target).endsWith("/site/de/login"));
  }

  @Test
  void anErrorPageKnowsTheAddressAsItCame() throws Exception {
    assertThat(tomcat.get("/de/nothing").body()).contains("\"/de/nothing\"");
    assertThat(valveless.get("/app/de/nothing").body()).contains("\"/app/de/nothing\"");
  }

  @ParameterizedTest
  @CsvSource({
    "/admin/x, the filter byPattern at '/admin/*'",
    "/exact, the filter byPattern at '/exact'",
    "/other/x, the servlet other at '/other/*'",
    "/closed/x, the security constraint at '/closed/*'"
  })
  void withoutTheValveWhatIsMappedOtherwiseIsRefusedByName(String path, String name)
      throws Exception {
    HttpResponse<String> response = valveless.get("/app/de" + path, "Role", "admin");

    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(response.body()).contains(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/x.secret", "/first/x", "/last/x", "/named/x"})
  void withoutTheValveWhatIsMappedAlikeIsGuarded(String path) throws Exception {
    assertThat(valveless.get("/app/de" + path).statusCode()).isEqualTo(401);
    assertThat(valveless.get("/app/de" + path, "Role", "admin").body())
        .isEqualTo("[/app/de] /app/de" + path);
  }

  @ParameterizedTest
  @CsvSource({
    "/login, /de/login",
    "/fr/login, /fr/login",
    "https://example.com/a, https://example.com/a"
  })
  void aFiltersRedirectWithinTheSiteKeepsThePrefix(String to, String target) throws Exception {
    assertThat(tomcat.get("/de/bounce?to=" + to).headers().firstValue("Location").orElseThrow())
        .matches("(http://127.0.0.1:\\d+)?" + target);
  }
}
