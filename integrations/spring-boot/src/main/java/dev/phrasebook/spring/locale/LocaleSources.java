package dev.phrasebook.spring.locale;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Locales;
import dev.phrasebook.spring.locale.LocaleProperties.Source;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Asks the sources in their order, and takes the first available locale. */
final class LocaleSources {
  /** A request's locale, and where it came from; nowhere for the default locale. */
  record Choice(Locale locale, @Nullable Source source) {}

  private final Locales locales;
  private final LocaleProperties properties;
  private final List<RequestLocaleResolver> resolvers;

  LocaleSources(
      Locales locales, LocaleProperties properties, List<RequestLocaleResolver> resolvers) {
    this.locales = locales;
    this.properties = properties;
    this.resolvers = resolvers;
  }

  Choice choose(HttpServletRequest request, HttpServletResponse response) {
    for (Source source : properties.sources()) {
      if (source == Source.HEADER) {
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
      }
      Optional<Locale> locale = ask(source, request);
      if (locale.isPresent()) {
        return new Choice(locale.get(), source);
      }
    }
    return new Choice(locales.defaultLocale(), null);
  }

  private Optional<Locale> ask(Source source, HttpServletRequest request) {
    String host = request.getServerName().toLowerCase(Locale.ROOT);
    return switch (source) {
      case PATH -> PathPrefix.of(request).map(PathPrefix::tag).flatMap(locales::find);
      case PARAMETER -> parameter(request).flatMap(locales::find);
      case SUBDOMAIN ->
          host.matches("[^.]+\\.(localhost|.+\\..+)")
              ? locales.find(host.substring(0, host.indexOf('.')))
              : Optional.empty();
      case DOMAIN -> locales.find(domainTag(host));
      case RESOLVER ->
          resolvers.stream()
              .flatMap(resolver -> resolver.resolve(request).flatMap(this::nearest).stream())
              .findFirst();
      case HEADER -> locales.match(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE));
    };
  }

  /** Only the query is read, since asking for a parameter would use up a posted body. */
  private Optional<String> parameter(HttpServletRequest request) {
    String start = properties.parameter() + "=";
    return Stream.of(requireNonNullElse(request.getQueryString(), "").split("&", -1))
        .filter(pair -> pair.startsWith(start))
        .map(pair -> pair.substring(start.length()))
        .findFirst();
  }

  private String domainTag(String host) {
    return properties.domains().entrySet().stream()
        .filter(domain -> ("." + host).endsWith("." + domain.getKey()))
        .max(comparingInt(domain -> domain.getKey().length()))
        .map(Map.Entry::getValue)
        .orElse(host.substring(host.lastIndexOf('.') + 1));
  }

  private Optional<Locale> nearest(Locale wanted) {
    return locales.find(locales.tag(wanted)).or(() -> locales.match(wanted.toLanguageTag()));
  }
}
