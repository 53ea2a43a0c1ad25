package dev.phrasebook.spring.locale;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/**
 * The last filter of every dispatch, which makes the prefix a part of the context path. So no
 * mapping has to know of it, and every link and redirect made from the context path keeps it.
 */
@SuppressWarnings("serial") // Filters are not serialised.
final class ContextPathFilter extends HttpFilter {
  private static final String IN_SERVLET = ContextPathFilter.class.getName() + ".inServlet";

  /** Whether the request has passed the filters, and has not yet come back to them. */
  static boolean isInServlet(ServletRequest request) {
    return request.getAttribute(IN_SERVLET) != null;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    PathPrefix prefix = PathPrefix.of(request).orElse(null);
    if (prefix == null) {
      chain.doFilter(request, response);
      return;
    }
    Object before = request.getAttribute(IN_SERVLET);
    request.setAttribute(IN_SERVLET, true);
    try {
      chain.doFilter(
          ContextPathView.with(request, prefix),
          new Links(response, prefix, request.getContextPath()));
    } finally {
      request.setAttribute(IN_SERVLET, before);
    }
  }

  /** A filter that rewrites links, as for versioned resources, knows them without the prefix. */
  private static final class Links extends HttpServletResponseWrapper {
    private final PathPrefix prefix;
    private final String contextPath;

    Links(HttpServletResponse response, PathPrefix prefix, String contextPath) {
      super(response);
      this.prefix = prefix;
      this.contextPath = contextPath;
    }

    @Override
    public String encodeURL(String url) {
      if (!url.startsWith(contextPath + prefix.path() + "/")) {
        return super.encodeURL(url);
      }
      String encoded = super.encodeURL(prefix.removeFrom(url, contextPath));
      return encoded.startsWith(contextPath + "/") ? prefix.addTo(encoded, contextPath) : encoded;
    }
  }
}
