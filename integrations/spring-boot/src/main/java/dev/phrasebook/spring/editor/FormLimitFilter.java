package dev.phrasebook.spring.editor;

import dev.phrasebook.Locales;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Says so when a post to the editor is more than Tomcat reads. It is a servlet filter because the
 * first to ask for a parameter meets that failure, and Spring Security asks before any handler.
 */
final class FormLimitFilter extends OncePerRequestFilter {
  private static final String TOMCAT_FAILURE = "org.apache.catalina.parameter_parse_failed_reason";
  private static final Set<String> LIMITS = Set.of("POST_TOO_LARGE", "TOO_MANY_PARAMETERS");

  /** Enough for the longest text that an override may have, in any script. */
  private static final long MAX_DISCARDED_BYTES = 16L << 20;

  private final Locales locales;

  FormLimitFilter(Locales locales) {
    this.locales = locales;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return !Editor.isPostedTo(request, locales);
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (!isTooLarge(request)) {
      chain.doFilter(request, response);
      return;
    }
    discard(request.getInputStream());
    response.setStatus(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
    response.setContentType("text/plain;charset=UTF-8");
    response
        .getWriter()
        .write(
            """
            This edit is too large for the server, so it was not saved. Go back, and shorten your text or save fewer at once.
            Whoever runs the application can raise server.tomcat.max-http-form-post-size, or for a list \
            with very many items server.tomcat.max-parameter-count.
            """);
  }

  /** Tomcat 10 drops the fields and leaves a note. Tomcat 11 throws. */
  private static boolean isTooLarge(HttpServletRequest request) {
    try {
      request.getParameterMap();
      return LIMITS.contains(String.valueOf(request.getAttribute(TOMCAT_FAILURE)));
    } catch (IllegalStateException e) {
      if (e.getCause() != null) {
        throw e; // A broken connection or encoding has a cause, and a limit has none.
      }
      return true;
    }
  }

  /** A browser that is cut off while it sends shows a network error in place of the answer. */
  private static void discard(InputStream body) throws IOException {
    byte[] buffer = new byte[8192];
    long left = MAX_DISCARDED_BYTES;
    for (int read = 0; read >= 0 && left > 0; read = body.read(buffer)) {
      left -= read;
    }
  }
}
