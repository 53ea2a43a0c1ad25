package dev.phrasebook.spring.locale;

import dev.phrasebook.I18n;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.web.filter.OncePerRequestFilter;

/** Runs each request in its locale, its error page and its asynchronous end too. */
final class LocaleFilter extends OncePerRequestFilter {
  private static final String THREAD = LocaleFilter.class.getName() + ".thread";

  private final LocaleSources sources;
  private final String parameter;

  LocaleFilter(LocaleSources sources, String parameter) {
    this.sources = sources;
    this.parameter = parameter;
  }

  /** Whether this thread is inside the filter, and so was given the request's locale. */
  static boolean surrounds(HttpServletRequest request) {
    return Thread.currentThread().equals(request.getAttribute(THREAD));
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    sources.settle(request, response);
    I18n.Scope scope = sources.localeOf(request).map(I18n::use).orElse(null);
    request.setAttribute(THREAD, Thread.currentThread());
    try (scope) {
      chain.doFilter(request, new KeepingParameter(request, response));
    } finally {
      request.removeAttribute(THREAD);
    }
  }

  @Override
  protected boolean shouldNotFilterAsyncDispatch() {
    return false;
  }

  @Override
  protected boolean shouldNotFilterErrorDispatch() {
    return false;
  }

  /** Thymeleaf's links and Spring's redirects go through these methods. */
  private final class KeepingParameter extends HttpServletResponseWrapper {
    private final HttpServletRequest request;

    KeepingParameter(HttpServletRequest request, HttpServletResponse response) {
      super(response);
      this.request = request;
    }

    @Override
    public String encodeURL(String url) {
      return super.encodeURL(keep(url));
    }

    @Override
    public String encodeRedirectURL(String url) {
      return super.encodeRedirectURL(keep(url));
    }

    private String keep(String url) {
      return sources.tagForLinks(request).map(tag -> withParameter(url, tag)).orElse(url);
    }

    private String withParameter(String url, String tag) {
      int fragment = (url + "#").indexOf('#');
      String target = url.substring(0, fragment);
      boolean elsewhere = target.isEmpty() || target.matches("(?s)(//|[A-Za-z][\\w+.-]*:).*");
      if (elsewhere
          || target.contains("?" + parameter + "=")
          || target.contains("&" + parameter + "=")) {
        return url;
      }
      return target
          + (target.contains("?") ? "&" : "?")
          + parameter
          + "="
          + tag
          + url.substring(fragment);
    }
  }
}
