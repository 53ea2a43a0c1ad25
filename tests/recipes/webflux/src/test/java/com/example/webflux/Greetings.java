package com.example.webflux;

import java.time.Duration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
class Greetings {
  @GetMapping("/hello")
  Mono<String> hello() {
    return Mono.just("Ada").delayElement(Duration.ofMillis(10)).map(Messages::hello);
  }
}
