package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.servlet.function.ServerResponse;

/**
 * A page's template, which escapes every value, and the headers that it is sent with. Style and
 * script are part of the page, since a browser whose sign-in has expired could not fetch them.
 */
final class PageTemplate {
  private static final String POLICY =
      "default-src 'none'; style-src 'nonce-%1$s'; script-src 'nonce-%1$s'; base-uri 'none'; frame-ancestors 'none'";

  private final Template template;
  private final String policy;

  /**
   * @param formsStayHere false if a form may be redirected to another site, as signing out may
   */
  PageTemplate(String file, boolean formsStayHere) {
    policy = formsStayHere ? POLICY + "; form-action 'self'" : POLICY;
    template =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(resource(name)))
            .compile(resource(file));
  }

  private static String resource(String name) {
    try {
      return new ClassPathResource(name, Editor.class).getContentAsString(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ServerResponse answer(HttpStatusCode status, Map<String, Object> model) {
    return ServerResponse.status(status)
        .build(
            (request, response) -> {
              write(response, model);
              return null;
            });
  }

  void write(HttpServletResponse response, Map<String, Object> model) throws IOException {
    String nonce = UUID.randomUUID().toString();
    model.put("nonce", nonce);
    byte[] page = template.execute(model).getBytes(UTF_8);
    response.setContentType("text/html;charset=UTF-8");
    response.setContentLength(page.length);
    response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    response.setHeader("Content-Security-Policy", policy.formatted(nonce));
    response.getOutputStream().write(page);
  }
}
