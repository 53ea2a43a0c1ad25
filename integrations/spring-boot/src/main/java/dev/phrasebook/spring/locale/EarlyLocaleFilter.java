package dev.phrasebook.spring.locale;

import dev.phrasebook.I18n;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Gives Spring Security's filters a locale from the sources. They would otherwise get the
 * container's, which may be the JVM's or one that is not available. A choice is remembered here
 * too, since their redirect to a login would lose it.
 */
@SuppressWarnings("serial") // Filters are not serialised.
final class EarlyLocaleFilter extends HttpFilter {
  private final LocaleSources sources;

  EarlyLocaleFilter(LocaleSources sources) {
    this.sources = sources;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    I18n.Scope scope = sources.beforeSecurity(request, response).map(I18n::use).orElse(null);
    try (scope) {
      chain.doFilter(request, response);
    }
  }
}
