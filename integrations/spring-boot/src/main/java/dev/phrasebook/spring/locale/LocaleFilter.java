package dev.phrasebook.spring.locale;

import dev.phrasebook.I18n;
import dev.phrasebook.Locales;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.web.filter.OncePerRequestFilter;

/** Runs each request in its locale, its error page and its asynchronous end too. */
final class LocaleFilter extends OncePerRequestFilter {
  private static final String CHOICE = LocaleFilter.class.getName() + ".choice";

  private final LocaleSources sources;
  private final Locales locales;
  private final String parameter;

  LocaleFilter(LocaleSources sources, Locales locales, String parameter) {
    this.sources = sources;
    this.locales = locales;
    this.parameter = parameter;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    LocaleSources.Choice choice =
        request.getAttribute(CHOICE) instanceof LocaleSources.Choice earlier
            ? earlier
            : sources.choose(request, response);
    request.setAttribute(CHOICE, choice);
    I18n.Scope scope = I18n.use(choice.locale());
    try (scope) {
      chain.doFilter(
          request,
          choice.source() == LocaleProperties.Source.PARAMETER
              ? new KeepingParameter(response, locales.tag(choice.locale()))
              : response);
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
    private final String tag;

    KeepingParameter(HttpServletResponse response, String tag) {
      super(response);
      this.tag = tag;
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
