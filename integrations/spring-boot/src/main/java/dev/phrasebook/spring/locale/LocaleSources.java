package dev.phrasebook.spring.locale;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Locales;
import dev.phrasebook.spring.locale.LocaleProperties.Source;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** Asks the sources in their order, and takes the first available locale. */
final class LocaleSources {
  /** A request's locale, and where it came from; nowhere for the default locale. */
  record Choice(Locale locale, @Nullable Source source) {}

  private static final String CHOICE = LocaleSources.class.getName() + ".choice";

  private final Locales locales;
  private final LocaleProperties properties;
  private final List<Source> order;
  private final boolean ownResolver;
  private final Supplier<List<RequestLocaleResolver>> resolvers;

  /**
   * @param order stands in for the properties' sources
   * @param ownResolver whether the application's {@code LocaleResolver} decides if no source does
   */
  LocaleSources(
      Locales locales,
      LocaleProperties properties,
      List<Source> order,
      boolean ownResolver,
      Supplier<List<RequestLocaleResolver>> resolvers) {
    this.locales = locales;
    this.properties = properties;
    this.order = order;
    this.ownResolver = ownResolver;
    this.resolvers = resolvers;
  }

  /** False if the application's {@code LocaleResolver} decides alone. */
  boolean areUsed() {
    return !ownResolver || !order.isEmpty();
  }

  /** The request's locale, or empty if that is left to the application's {@code LocaleResolver}. */
  Optional<Locale> localeOf(HttpServletRequest request) {
    return decided(settled(request).orElseGet(() -> choose(request, order)));
  }

  /** Like {@link #localeOf} while the user is not known yet, and remembers a visitor's choice. */
  Optional<Locale> beforeSecurity(HttpServletRequest request, HttpServletResponse response) {
    List<Source> anonymous = order.stream().filter(source -> source != Source.RESOLVER).toList();
    Choice choice = settled(request).orElseGet(() -> choose(request, anonymous));
    if (choice.source() == Source.PATH || choice.source() == Source.PARAMETER) {
      remember(request, response, choice.locale());
    }
    return decided(choice);
  }

  /** Makes the choice that holds for all of a request's dispatches, unless it has been made. */
  void settle(HttpServletRequest request, HttpServletResponse response) {
    if (settled(request).isPresent()) {
      return;
    }
    Choice choice = choose(request, order);
    request.setAttribute(CHOICE, choice);
    int last = choice.source() == null ? order.size() - 1 : order.indexOf(choice.source());
    List<Source> asked = order.subList(0, last + 1);
    if (asked.contains(Source.COOKIE)) {
      response.addHeader(HttpHeaders.VARY, HttpHeaders.COOKIE);
    }
    if (asked.contains(Source.HEADER)) {
      response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    }
  }

  /**
   * Changes the choice as the parameter would, and returns it, if a locale like it is available.
   */
  Optional<Locale> change(
      HttpServletRequest request, @Nullable HttpServletResponse response, Locale wanted) {
    Optional<Locale> locale = nearest(wanted);
    locale.ifPresent(it -> request.setAttribute(CHOICE, new Choice(it, Source.PARAMETER)));
    if (response != null) {
      locale.ifPresent(it -> remember(request, response, it));
    }
    return locale;
  }

  /** The tag that the request's links need as their parameter to keep its locale. */
  Optional<String> tagForLinks(HttpServletRequest request) {
    return settled(request)
        .filter(choice -> choice.source() == Source.PARAMETER && order.contains(Source.PARAMETER))
        .map(choice -> locales.tag(choice.locale()));
  }

  private void remember(HttpServletRequest request, HttpServletResponse response, Locale locale) {
    if (order.contains(Source.COOKIE) && !ask(Source.COOKIE, request).equals(Optional.of(locale))) {
      String root = ContextPathView.without(request).getContextPath();
      ResponseCookie cookie =
          ResponseCookie.from(properties.parameter(), locales.tag(locale))
              .path(root.isEmpty() ? "/" : root)
              .maxAge(Duration.ofDays(365))
              .httpOnly(true)
              .secure(request.isSecure())
              .sameSite("Lax")
              .build();
      response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }
  }

  private static Optional<Choice> settled(HttpServletRequest request) {
    return Optional.ofNullable((Choice) request.getAttribute(CHOICE));
  }

  private Optional<Locale> decided(Choice choice) {
    return ownResolver && choice.source() == null ? Optional.empty() : Optional.of(choice.locale());
  }

  private Choice choose(HttpServletRequest request, List<Source> sources) {
    Choice none = new Choice(locales.defaultLocale(), null);
    // A RequestLocaleResolver may ask Spring's LocaleResolver, which must not start over.
    request.setAttribute(CHOICE, none);
    try {
      for (Source source : sources) {
        Optional<Locale> locale = ask(source, request);
        if (locale.isPresent()) {
          return new Choice(locale.get(), source);
        }
      }
      return none;
    } finally {
      request.removeAttribute(CHOICE);
    }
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
          resolvers.get().stream()
              .flatMap(resolver -> resolver.resolve(request).flatMap(this::nearest).stream())
              .findFirst();
      case COOKIE ->
          Optional.ofNullable(WebUtils.getCookie(request, properties.parameter()))
              .flatMap(cookie -> locales.find(cookie.getValue()));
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
