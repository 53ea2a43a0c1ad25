package dev.phrasebook.spring.locale;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Locales;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
   * so a link can choose it only if the parameter is a source.
   *
   * @throws IllegalStateException if neither is a source
   */
  public String to(HttpServletRequest request, Locale locale) {
    boolean byPath = properties.sources().contains(LocaleProperties.Source.PATH);
    boolean byParameter = properties.sources().contains(LocaleProperties.Source.PARAMETER);
    Assert.state(
        byPath || byParameter,
        "A link can choose a locale only if phrasebook.locale.sources has path or parameter.");
    String name = properties.parameter() + "=";
    List<String> query =
        new ArrayList<>(List.of(requireNonNullElse(request.getQueryString(), "").split("&", -1)));
    query.removeIf(pair -> pair.isEmpty() || pair.startsWith(name));
    String tag = locales.tag(locale);
    Optional<PathPrefix> prefix = byPath ? PathPrefix.named(tag, locales) : Optional.empty();
    if (prefix.isEmpty() && byParameter) {
      query.add(name + tag);
    }
    HttpServletRequest plain = ContextPathView.without(request);
    // Two slashes at the start of a link would name another host.
    String path =
        prefix
            .map(it -> it.addTo(plain.getRequestURI(), plain.getContextPath()))
            .orElseGet(() -> byPath ? plain.getRequestURI().replaceFirst("^[/\\\\]+", "/") : "");
    return path + (query.isEmpty() ? "" : "?" + String.join("&", query));
  }
}
