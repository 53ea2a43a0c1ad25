package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestLocaleTest {
  private static Site site;

  @BeforeAll
  static void start() {
    site =
        new Site(
            "phrasebook.locale.sources=path,parameter,subdomain,domain,resolver,header",
            "phrasebook.locale.domains.com.br=pt-BR",
            "server.forward-headers-strategy=native",
            "server.servlet.context-path=/app");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource({
    "/bye, Accept, */*, Bye",
    "/de/bye?locale=fr, Accept-Language, fr, Tschüss",
    "/PT-br/bye, Accept, */*, Tchau",
    "/de, Accept, */*, Tschüss",
    "/de/later, Accept, */*, Tschüss",
    "/later?locale=de, Accept, */*, Tschüss",
    "/bye?locale=de, X-Forwarded-Host, fr.example.com, Tschüss",
    "/bye?locale=ja, Accept-Language, fr, Salut",
    "/bye, X-Forwarded-Host, fr.example.de, Salut",
    "/bye, X-Forwarded-Host, www.example.de, Tschüss",
    "/bye, X-Forwarded-Host, de.com, Bye",
    "/bye, X-Forwarded-Host, example.com.br, Tchau",
    "/bye, Profile, de-AT, Tschüss",
    "/bye, Profile, ja, Bye",
    "/bye, Accept-Language, 'ja, pt;q=0.8, de;q=0.5', Tchau",
    "/spring, Accept-Language, ja, en",
    "/de/spring, Accept-Language, ja, de"
  })
  void theFirstSourceWithAnAvailableLocaleDecides(
      String path, String header, String value, String text) throws Exception {
    assertThat(site.get("/app" + path, header, value).body()).isEqualTo(text);
  }

  @Test
  void aPrefixThatIsNotAvailableIsPartOfThePath() throws Exception {
    assertThat(site.get("/app/ja/bye").statusCode()).isEqualTo(404);
    assertThat(site.get("/app/de/nothing").statusCode()).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({
    "/de/away?to=/bye, /app/de/bye",
    "/away?locale=de&to=/bye%23top, /app/bye?locale=de#top",
    "/away?locale=de&to=/bye%3Flocale=fr, /app/bye?locale=fr",
    "/away?locale=de&to=https://example.com/, https://example.com/"
  })
  void linksWithinTheSiteKeepTheLocale(String path, String target) throws Exception {
    assertThat(site.get("/app" + path).headers().firstValue("Location").orElseThrow())
        .endsWith(target);
  }

  @Test
  void aMenuLinksToTheSamePage() throws Exception {
    assertThat(site.get("/app/de/menu?a=%20&locale=de").body()).isEqualTo("/app/fr/menu?a=%20");
  }

  @Test
  void cachesAreToldWhenTheHeaderMattered() throws Exception {
    assertThat(site.get("/app/bye").headers().allValues("Vary")).contains("Accept-Language");
    assertThat(site.get("/app/de/bye").headers().allValues("Vary")).isEmpty();
  }

  @Test
  void aLinkToAnotherPageHasThePrefixOrTheParameter() throws Exception {
    assertThat(site.get("/app/de/menu/bye?a=1").body()).isEqualTo("/app/fr/bye");
    try (Site other = new Site()) {
      assertThat(other.get("/menu/bye?locale=de").body()).isEqualTo("/bye?locale=fr");
    }
  }

  @Test
  void noCookieIsSetOrReadUnlessItIsASource() throws Exception {
    assertThat(site.get("/app/de/bye").headers().allValues("Set-Cookie")).isEmpty();
    assertThat(site.get("/app/bye", "Cookie", "locale=de").body()).isEqualTo("Bye");
  }

  @Test
  void theCookieRemembersWhatAnAddressChose() throws Exception {
    try (Site other =
        new Site(
            "phrasebook.locale.sources=path,parameter,cookie,header",
            "server.servlet.context-path=/app")) {
      var unchosen = other.get("/app/bye", "Accept-Language", "fr", "Cookie", "locale=?");
      assertThat(unchosen.body()).isEqualTo("Salut");
      assertThat(unchosen.headers().allValues("Set-Cookie")).isEmpty();
      assertThat(unchosen.headers().allValues("Vary")).contains("Cookie", "Accept-Language");

      assertThat(other.get("/app/de/bye").headers().allValues("Set-Cookie"))
          .singleElement()
          .asString()
          .contains("locale=de; Path=/app;", "HttpOnly", "SameSite=Lax");
      assertThat(other.get("/app/de/bye").headers().allValues("Set-Cookie")).isEmpty();
      assertThat(other.get("/app/bye", "Accept-Language", "fr").body()).isEqualTo("Tschüss");

      other.get("/app/bye?locale=pt-BR");
      assertThat(other.get("/app/bye").body()).isEqualTo("Tchau");
    }
  }

  @Test
  void theOrderIsTheUsers() throws Exception {
    try (Site other =
        new Site(
            "phrasebook.locale.sources=header,parameter", "phrasebook.locale.parameter=lang")) {
      assertThat(other.get("/bye?lang=de", "Accept-Language", "fr").body()).isEqualTo("Salut");
      assertThat(other.get("/menu?lang=de").body()).isEqualTo("?lang=fr");
      assertThat(other.get("/de/bye").statusCode()).isEqualTo(404);
    }
  }
}
