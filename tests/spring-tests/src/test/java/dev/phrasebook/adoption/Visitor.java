package dev.phrasebook.adoption;

import dev.phrasebook.testing.Server;
import java.io.IOException;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.FormElement;

/** A browser with a session of its own. It asks for French, which the application may overrule. */
final class Visitor {
  private final Server site;
  private final Connection session =
      Jsoup.newSession()
          .ignoreHttpErrors(true)
          .ignoreContentType(true)
          .header("Accept", "text/html,*/*;q=0.8")
          .header("Accept-Language", "fr");

  Visitor(Server site) {
    this.site = site;
  }

  Connection.Response get(String path) throws IOException {
    return request(path).execute().readFully();
  }

  Connection.Response post(String path, String... namesAndValues) throws IOException {
    return request(path).method(Connection.Method.POST).data(namesAndValues).execute().readFully();
  }

  String text(String path, String selector) throws IOException {
    return get(path).parse().expectFirst(selector).text();
  }

  /** Saves a German text in the editor, and returns the status of the answer. */
  int edit(String key, String text) throws IOException {
    FormElement form = get("/phrasebook?language=de&q=" + key).parse().expectForm("form");
    form.expectFirst("[data-key='" + key + "'] textarea").val(text);
    return form.submit().data("save", "").followRedirects(false).execute().readFully().statusCode();
  }

  private Connection request(String path) {
    return session.newRequest(site.address("http") + path);
  }
}
