package dev.phrasebook.spring.locale;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Locales;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.util.Assert;

/** The links of a language menu. */
public final class LocaleLinks {
  private final Locales locales;
  private final LocaleProperties properties;

  LocaleLinks(Locales locales, LocaleProperties properties) {
    this.locales = locales;
    this.properties = properties;
  }

  /**
   * Returns the address of a request's page in another locale. It has a path prefix if that is one
   * of the sources, and else the parameter.
   *
   * @throws IllegalStateException if neither is a source
   */
  public String to(HttpServletRequest request, Locale locale) {
    boolean byPath = properties.sources().contains(LocaleProperties.Source.PATH);
    Assert.state(
        byPath || properties.sources().contains(LocaleProperties.Source.PARAMETER),
        "A link can choose a locale only if phrasebook.locale.sources has path or parameter.");
    String name = properties.parameter() + "=";
    List<String> query =
        new ArrayList<>(List.of(requireNonNullElse(request.getQueryString(), "").split("&", -1)));
    query.removeIf(pair -> pair.isEmpty() || pair.startsWith(name));
    if (!byPath) {
      query.add(name + locales.tag(locale));
      return "?" + String.join("&", query);
    }
    HttpServletRequest plain =
        PathPrefix.of(request).map(it -> ContextPathView.without(request, it)).orElse(request);
    return new PathPrefix(locales.tag(locale)).addTo(plain.getRequestURI(), plain.getContextPath())
        + (query.isEmpty() ? "" : "?" + String.join("&", query));
  }
}
