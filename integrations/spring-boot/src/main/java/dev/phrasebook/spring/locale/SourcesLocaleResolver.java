package dev.phrasebook.spring.locale;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleLocaleContext;
import org.springframework.web.servlet.LocaleContextResolver;

/** Tells Spring MVC what the sources chose, in an application without a resolver of its own. */
final class SourcesLocaleResolver implements LocaleContextResolver {
  private final LocaleSources sources;

  SourcesLocaleResolver(LocaleSources sources) {
    this.sources = sources;
  }

  /** Inside the filter the thread's locale counts, since the application may have changed it. */
  @Override
  public LocaleContext resolveLocaleContext(HttpServletRequest request) {
    Locale current = LocaleFilter.surrounds(request) ? SharedLocale.ofThread() : null;
    return new SimpleLocaleContext(
        current != null ? current : sources.localeOf(request).orElse(null));
  }

  /** Nothing is stored: the change holds for this request, and its links carry it on. */
  @Override
  public void setLocaleContext(
      HttpServletRequest request,
      @Nullable HttpServletResponse response,
      @Nullable LocaleContext context) {
    Locale wanted = context == null ? null : context.getLocale();
    if (wanted != null) {
      sources.change(request, wanted).ifPresent(LocaleContextHolder::setLocale);
    }
  }
}
