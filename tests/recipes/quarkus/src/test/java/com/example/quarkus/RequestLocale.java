package com.example.quarkus;

import dev.phrasebook.I18n;
import io.quarkus.arc.Arc;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

@Singleton
class RequestLocale {
  void install(@Observes StartupEvent event, CurrentVertxRequest current) {
    var scope = Arc.container().requestContext();
    var locales = Messages.translator().locales();
    I18n.setLocaleSource(
        () ->
            scope.isActive() && current.getCurrent() != null
                ? locales.bestMatch(current.getCurrent().request().getHeader("Accept-Language"))
                : null);
  }
}
