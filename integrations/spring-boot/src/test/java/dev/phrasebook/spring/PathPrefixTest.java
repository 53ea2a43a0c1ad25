package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.App;
import com.example.app.Messages;
import com.example.guarded.Guards;
import dev.phrasebook.Overrides;
import dev.phrasebook.Wording;
import dev.phrasebook.spring.locale.LocaleLinks;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockServletContext;

/** A prefix takes no request past a guard, on an embedded Tomcat or as in a WAR. */
class PathPrefixTest {
  private static final String GUARDS = "spring.main.sources=" + Guards.class.getName();

  private static Site tomcat;
  private static Site war;

  @BeforeAll
  static void start() {
    String path = "phrasebook.locale.sources=path";
    tomcat =
        new Site(
            GUARDS,
            path,
            "server.forward-headers-strategy=framework",
            "server.request.header.forwarded.use-prefix=true");
    war =
        new Site(
            GUARDS,
            path,
            "app.war=true",
            "server.servlet.context-path=/app",
            "spring.web.error.include-message=always");
  }

  @AfterAll
  static void stop() {
    tomcat.close();
    war.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/admin/x", "/exact", "/x.secret", "/other/x", "/first/x", "/last/x", "/named/x"})
  void filtersGuardAPathAsWithoutThePrefix(String path) throws Exception {
    for (String prefix : new String[] {"", "/de", "/DE"}) {
      assertThat(tomcat.get(prefix + path).statusCode()).isEqualTo(401);
      assertThat(tomcat.get(prefix + path, "Role", "admin").body())
          .endsWith("[" + prefix + "] " + prefix + path);
      assertThat(war.get("/app" + prefix + path).statusCode()).isEqualTo(401);
      assertThat(war.get("/app" + prefix + path, "Role", "admin").body())
          .endsWith("[/app" + prefix + "] /app" + prefix + path);
    }
  }

  @Test
  void theContainersConstraintsAndServletsApply() throws Exception {
    assertThat(tomcat.get("/de/closed/x").statusCode()).isEqualTo(403);
    assertThat(war.get("/app/de/closed/x").statusCode()).isEqualTo(403);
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
    assertThat(war.get("/app" + path).statusCode()).isIn(status, 401, 404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/forward?to=", "/async?to="})
  void laterDispatchesAreGuardedAndKeepThePrefix(String path) throws Exception {
    for (String target : new String[] {"/admin/x", "/first/x", "/last/x"}) {
      assertThat(tomcat.get("/de" + path + target).statusCode()).isEqualTo(401);
      assertThat(war.get("/app/de" + path + target).statusCode()).isEqualTo(401);
      assertThat(tomcat.get("/de" + path + target, "Role", "admin").body())
          .isEqualTo("[/de] /de" + target);
      assertThat(war.get("/app/de" + path + target, "Role", "admin").body())
          .isEqualTo("[/app/de] /app/de" + target);
    }
    assertThat(tomcat.get("/de" + path + "/de/admin/x").statusCode()).isEqualTo(404);
    assertThat(war.get("/app/de" + path + "/de/admin/x").statusCode()).isEqualTo(404);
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
    assertThat(war.get("/app/de/nothing").body()).contains("\"/app/de/nothing\"");
  }

  @ParameterizedTest
  @CsvSource({"neither, 302", "status, 303", "buffer, 302", "both, 303"})
  void everyKindOfRedirectKeepsThePrefix(String arguments, int status) throws Exception {
    HttpResponse<String> response = tomcat.get("/de/bounce?to=/login&with=" + arguments);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Location").orElseThrow()).endsWith("/de/login");
  }

  @Test
  void aLanguageThatAnEditAddsTakesOverNoPath() throws Exception {
    Locale burmese = Locale.forLanguageTag("my");
    Overrides overrides = Messages.translator().overrides();
    overrides.put(Wording.of(burmese, "bye", "Tata"));
    try (Site restarted = new Site(GUARDS, "phrasebook.locale.sources=path,parameter")) {
      assertThat(tomcat.get("/my/orders").body()).isEqualTo("[] /my/orders");
      assertThat(restarted.get("/my/orders").body()).isEqualTo("[] /my/orders");
      assertThat(restarted.get("/de/my/orders").body()).isEqualTo("[/de] /de/my/orders");
      assertThat(restarted.get("/de/bounce?to=/my/orders").headers().firstValue("Location"))
          .hasValueSatisfying(target -> assertThat(target).endsWith("/de/my/orders"));

      String link =
          restarted
              .context
              .getBean(LocaleLinks.class)
              .to(new MockHttpServletRequest("GET", "//bye"), burmese);
      assertThat(link).isEqualTo("/bye?locale=my");
      assertThat(restarted.get(link).body()).isEqualTo("Tata");
    } finally {
      overrides.put(new Wording("my", "bye", Map.of()));
    }
  }

  @Test
  void anyOtherContainerIsRefusedByName() {
    inContainer("Acme/1.0")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContaining("cannot be taken off before Acme/1.0 maps a request"));
    inContainer("Acme/1.0")
        .withPropertyValues("phrasebook.locale.sources=header")
        .run(context -> assertThat(context).hasNotFailed());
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

  private static WebApplicationContextRunner inContainer(String name) {
    return new WebApplicationContextRunner()
        .withInitializer(
            context ->
                context.setServletContext(
                    new MockServletContext() {
                      @Override
                      public String getServerInfo() {
                        return name;
                      }
                    }))
        .withInitializer(new ConfigDataApplicationContextInitializer())
        .withUserConfiguration(App.class, Guards.class)
        .withPropertyValues("phrasebook.locale.sources=path");
  }
}
