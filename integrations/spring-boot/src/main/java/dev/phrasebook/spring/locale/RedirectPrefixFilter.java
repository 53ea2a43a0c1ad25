package dev.phrasebook.spring.locale;

import dev.phrasebook.Locales;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** Adds the prefix to the redirects of filters, such as to a login, since they do not see it. */
@SuppressWarnings("serial") // Filters are not serialised.
final class RedirectPrefixFilter extends HttpFilter {
  private final Locales locales;

  RedirectPrefixFilter(Locales locales) {
    this.locales = locales;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    PathPrefix prefix = PathPrefix.of(request).orElse(null);
    chain.doFilter(request, prefix == null ? response : new Redirects(request, response, prefix));
  }

  /** A wrapper passes each overload straight on, so none can be left out. */
  private final class Redirects extends HttpServletResponseWrapper {
    private final HttpServletRequest request;
    private final PathPrefix prefix;

    Redirects(HttpServletRequest request, HttpServletResponse response, PathPrefix prefix) {
      super(response);
      this.request = request;
      this.prefix = prefix;
    }

    @Override
    public void sendRedirect(String location) throws IOException {
      super.sendRedirect(keep(location));
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
      super.sendRedirect(keep(location), status);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
      super.sendRedirect(keep(location), clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
      super.sendRedirect(keep(location), status, clearBuffer);
    }

    private String keep(String location) {
      if (ContextPathFilter.isInServlet(request)) {
        return location;
      }
      String root =
          (location.startsWith("/") ? "" : ContextPathView.origin(request.getRequestURL()))
              + request.getContextPath();
      boolean ours = location.startsWith(root + "/") && !location.startsWith("//");
      return ours && PathPrefix.in(location, root, locales).isEmpty()
          ? prefix.addTo(location, root)
          : location;
    }
  }
}
