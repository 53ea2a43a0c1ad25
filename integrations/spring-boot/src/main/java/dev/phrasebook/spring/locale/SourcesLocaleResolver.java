package dev.phrasebook.spring.locale;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.web.servlet.LocaleContextResolver;

/** Tells Spring MVC what the sources chose, in an application without a resolver of its own. */
final class SourcesLocaleResolver implements LocaleContextResolver {
  private final LocaleSources sources;

  SourcesLocaleResolver(LocaleSources sources) {
    this.sources = sources;
  }

  /** Inside the filter the thread's locale and zone count, which the application may have set. */
  @Override
  public LocaleContext resolveLocaleContext(HttpServletRequest request) {
    boolean inside = LocaleFilter.surrounds(request);
    Locale current = inside ? SharedLocale.ofThread() : null;
    return new SimpleTimeZoneAwareLocaleContext(
        current != null ? current : sources.localeOf(request).orElse(null),
        inside ? SharedLocale.zoneOfThread() : null);
  }

  /** The change holds for this request. Its links carry it on, or the cookie does. */
  @Override
  public void setLocaleContext(
      HttpServletRequest request,
      @Nullable HttpServletResponse response,
      @Nullable LocaleContext context) {
    Locale wanted = context == null ? null : context.getLocale();
    if (wanted != null) {
      sources.change(request, response, wanted).ifPresent(LocaleContextHolder::setLocale);
    }
  }
}
