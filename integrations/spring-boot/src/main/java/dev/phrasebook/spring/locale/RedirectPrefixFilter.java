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
    if (prefix == null) {
      chain.doFilter(request, response);
      return;
    }
    chain.doFilter(
        request,
        new HttpServletResponseWrapper(response) {
          @Override
          public void sendRedirect(String location) throws IOException {
            super.sendRedirect(
                ContextPathFilter.isInServlet(request)
                    ? location
                    : keep(prefix, request, location));
          }
        });
  }

  private String keep(PathPrefix prefix, HttpServletRequest request, String location) {
    String root =
        (location.startsWith("/") ? "" : ContextPathView.origin(request))
            + request.getContextPath();
    boolean ours = location.startsWith(root + "/") && !location.startsWith("//");
    return ours && PathPrefix.in(location, root, locales).isEmpty()
        ? prefix.addTo(location, root)
        : location;
  }
}
