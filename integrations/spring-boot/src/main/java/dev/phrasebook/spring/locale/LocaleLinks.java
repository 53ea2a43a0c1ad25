package dev.phrasebook.spring.locale;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Locales;
import dev.phrasebook.spring.locale.LocaleProperties.Source;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
   * of the sources, and else the parameter. A locale that only overrides have added has no prefix,
   * so a link can choose it only if the parameter is a source. On an error page it is the address
   * that failed.
   *
   * @throws IllegalStateException if neither is a source
   */
  public String to(HttpServletRequest request, Locale locale) {
    HttpServletRequest plain = ContextPathView.without(request);
    String uri =
        plain.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
            ? failed
            : plain.getRequestURI();
    return address(plain, locale, has(Source.PATH) ? uri : "", request.getQueryString());
  }

  /**
   * Like {@link #to(HttpServletRequest, Locale)}, for another page of the application.
   *
   * @param path what follows the context path, such as {@code /cart}; encoded, and without a query
   */
  public String to(HttpServletRequest request, Locale locale, String path) {
    HttpServletRequest plain = ContextPathView.without(request);
    return address(plain, locale, plain.getContextPath() + path, null);
  }

  private String address(
      HttpServletRequest plain, Locale locale, String uri, @Nullable String queryString) {
    Assert.state(
        has(Source.PATH) || has(Source.PARAMETER),
        "A link can choose a locale only if phrasebook.locale.sources has path or parameter.");
    String name = properties.parameter() + "=";
    List<String> query =
        new ArrayList<>(List.of(requireNonNullElse(queryString, "").split("&", -1)));
    query.removeIf(pair -> pair.isEmpty() || pair.startsWith(name));
    String tag = locales.tag(locale);
    Optional<PathPrefix> prefix =
        has(Source.PATH) ? PathPrefix.named(tag, locales) : Optional.empty();
    if (prefix.isEmpty() && has(Source.PARAMETER)) {
      query.add(name + tag);
    }
    // Two slashes at the start of a link would name another host.
    String path =
        prefix
            .map(it -> it.addTo(uri, plain.getContextPath()))
            .orElseGet(() -> uri.replaceFirst("^[/\\\\]+", "/"));
    return path + (query.isEmpty() ? "" : "?" + String.join("&", query));
  }

  private boolean has(Source source) {
    return properties.sources().contains(source);
  }
}
