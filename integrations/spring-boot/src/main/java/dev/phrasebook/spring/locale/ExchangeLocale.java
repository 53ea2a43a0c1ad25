package dev.phrasebook.spring.locale;

import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextThreadLocalAccessor;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * A reactive request's locale and zone. It joins Reactor's context outside the filters, so that
 * error pages see it too. There is no exchange to ask at that point, so a filter fills it in.
 */
final class ExchangeLocale implements TimeZoneAwareLocaleContext {
  private volatile LocaleContext resolved = () -> null;

  static HttpHandler around(HttpHandler handler) {
    return (request, response) -> {
      var locale = new ExchangeLocale();
      return handler
          .handle(request, response)
          .contextWrite(
              Context.of(
                  LocaleContextThreadLocalAccessor.KEY, locale, ExchangeLocale.class, locale));
    };
  }

  static Mono<Void> resolve(ServerWebExchange exchange, WebFilterChain chain) {
    return Mono.deferContextual(
        context -> {
          context
              .<ExchangeLocale>getOrEmpty(ExchangeLocale.class)
              .ifPresent(locale -> locale.resolved = exchange.getLocaleContext());
          return chain.filter(exchange);
        });
  }

  @Override
  public @Nullable Locale getLocale() {
    return resolved.getLocale();
  }

  @Override
  public @Nullable TimeZone getTimeZone() {
    return resolved instanceof TimeZoneAwareLocaleContext aware ? aware.getTimeZone() : null;
  }
}
