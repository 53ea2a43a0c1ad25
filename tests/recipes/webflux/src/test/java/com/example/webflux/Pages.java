package com.example.webflux;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.I18n;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;
import reactor.netty.http.server.HttpServerRequest;

/** An application whose pages make their texts on many threads. */
@EnableAutoConfiguration
@Import(Greetings.class)
@RestController
class Pages implements DisposableBean {
  final ExecutorService pool = Executors.newSingleThreadExecutor();
  final Set<Executor> eventLoops = ConcurrentHashMap.newKeySet();
  final Sinks.One<String> gate = Sinks.one();

  /** Waits at the gate, which one thread opens for all requests. */
  @GetMapping("/hops")
  Mono<String> hops(ServerHttpRequest request) {
    ServerHttpRequestDecorator.<HttpServerRequest>getNativeRequest(request)
        .withConnection(connection -> eventLoops.add(connection.channel().eventLoop()));
    String first = Messages.hello("controller");
    return gate.asMono()
        .map(name -> first + Messages.hello(name))
        .publishOn(Schedulers.fromExecutor(pool))
        .map(text -> text + Messages.hello("publishOn"))
        .delayElement(Duration.ofMillis(1))
        .map(text -> text + Messages.hello("delayElement"))
        .flatMap(
            text ->
                Mono.fromCallable(() -> text + Messages.hello("flatMap"))
                    .subscribeOn(Schedulers.boundedElastic()));
  }

  @PostMapping("/body")
  Mono<String> body(@RequestBody Mono<String> name) {
    return name.map(Messages::hello);
  }

  @GetMapping("/stream")
  Flux<String> stream() {
    return Flux.interval(Duration.ofMillis(1)).onBackpressureBuffer().take(2).map(Messages::hello);
  }

  @GetMapping("/spring")
  String spring(Locale locale) {
    return locale.toLanguageTag();
  }

  @GetMapping("/opens")
  Mono<String> opens() {
    return Mono.just(Instant.parse("2026-01-05T08:00:00Z"))
        .publishOn(Schedulers.parallel())
        .map(Messages::opens);
  }

  @GetMapping("/french")
  Mono<String> french() {
    return Mono.just("Ada")
        .map(name -> I18n.withLocale(Locale.FRENCH, () -> Messages.hello(name)))
        .publishOn(Schedulers.parallel())
        .map(text -> text + Messages.hello("Bob"));
  }

  @GetMapping("/handle")
  Mono<String> handle() {
    return Mono.just("Ada").handle((name, sink) -> sink.next(Messages.hello(name)));
  }

  /** Stands for Spring Security: it finds the user's profile, and refuses one path. */
  @Bean
  @Order(-100)
  WebFilter login() {
    return (exchange, chain) -> {
      exchange.getAttributes().put("profile", Locale.GERMAN);
      return exchange.getRequest().getPath().value().equals("/refused")
          ? Mono.error(new IllegalStateException(Messages.hello("filter")))
          : chain.filter(exchange);
    };
  }

  @Bean
  @Order(-2)
  WebExceptionHandler errorPage() {
    return (exchange, error) -> {
      byte[] page = (error.getMessage() + Messages.hello("error")).getBytes(UTF_8);
      var response = exchange.getResponse();
      return response.writeWith(Mono.just(response.bufferFactory().wrap(page)));
    };
  }

  @Override
  public void destroy() {
    pool.shutdown();
  }
}
