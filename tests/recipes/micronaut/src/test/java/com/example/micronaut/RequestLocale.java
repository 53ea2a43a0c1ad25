package com.example.micronaut;

import dev.phrasebook.I18n;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.runtime.event.annotation.EventListener;
import jakarta.inject.Singleton;

@Singleton
class RequestLocale {
  @EventListener
  void install(StartupEvent event) {
    I18n.setLocaleSource(
        () ->
            ServerRequestContext.currentRequest()
                .map(request -> request.getHeaders().get("Accept-Language"))
                .map(Messages.translator().locales()::bestMatch)
                .orElse(null));
  }
}
