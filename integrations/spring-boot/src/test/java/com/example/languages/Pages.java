package com.example.languages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.app.Messages;
import dev.phrasebook.I18n;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotEmpty;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Import;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Ordered;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** An application whose every page says goodbye: once, if all ways to get a text agree. */
@Controller
@EnableAsync
@EnableAutoConfiguration
@Import({Pages.Voices.class, Pages.Mailer.class, Pages.Views.class})
public class Pages {
  private final Voices voices;
  private final Mailer mailer;

  Pages(Voices voices, Mailer mailer) {
    this.voices = voices;
    this.mailer = mailer;
  }

  @GetMapping("/body")
  @ResponseBody
  String body(Locale locale) {
    return voices.with(locale);
  }

  @GetMapping("/view")
  String view() {
    return "page";
  }

  @GetMapping("/forward")
  String forward() {
    return "forward:/view";
  }

  @GetMapping("/handled")
  String handled() {
    throw new ArithmeticException();
  }

  @ExceptionHandler(ArithmeticException.class)
  String handle() {
    return "page";
  }

  @GetMapping("/thrown")
  String thrown() {
    throw new IllegalStateException();
  }

  @GetMapping("/refused")
  void refused(HttpServletResponse response) throws IOException {
    response.sendError(HttpServletResponse.SC_CONFLICT);
  }

  @GetMapping("/callable")
  @ResponseBody
  Callable<String> callable() {
    return voices::all;
  }

  @GetMapping("/task")
  @ResponseBody
  WebAsyncTask<String> task() {
    return new WebAsyncTask<>(voices::all);
  }

  @GetMapping("/deferred")
  DeferredResult<String> deferred() {
    DeferredResult<String> result = new DeferredResult<>();
    new Thread(() -> result.setResult("page")).start();
    return result;
  }

  @GetMapping("/stream")
  StreamingResponseBody stream() {
    return out -> out.write(voices.all().getBytes(UTF_8));
  }

  @GetMapping("/async")
  @ResponseBody
  String async() {
    return mailer.write().join();
  }

  @GetMapping("/scoped")
  @ResponseBody
  String scoped() {
    return I18n.withLocale(Locale.FRENCH, voices::all) + ", " + voices.all();
  }

  @GetMapping("/held")
  @ResponseBody
  String held() {
    LocaleContextHolder.setLocale(Locale.FRENCH);
    return voices.all();
  }

  @GetMapping("/link")
  @ResponseBody
  String link(HttpServletResponse response) {
    return response.encodeURL("/next");
  }

  record Form(@NotEmpty(message = "{bye}") String name) {}

  static class Voices {
    private final MessageSource messages;
    private final Validator validator;

    Voices(MessageSource messages, Validator validator) {
      this.messages = messages;
      this.validator = validator;
    }

    String all() {
      return with(LocaleContextHolder.getLocale());
    }

    String with(Locale given) {
      return Stream.of(
              Messages.bye(),
              messages.getMessage("bye", null, given),
              messages.getMessage("bye", null, LocaleContextHolder.getLocale()),
              validator.validate(new Form("")).iterator().next().getMessage())
          .distinct()
          .collect(Collectors.joining(" or "));
    }
  }

  static class Mailer {
    private final Voices voices;

    Mailer(Voices voices) {
      this.voices = voices;
    }

    @Async
    CompletableFuture<String> write() {
      return CompletableFuture.completedFuture(voices.all());
    }
  }

  /** Like Thymeleaf, renders in the locale that the view was resolved for. */
  record Views(Voices voices) implements ViewResolver, Ordered {
    @Override
    public @Nullable View resolveViewName(String name, Locale locale) {
      if (name.contains(":")) {
        return null;
      }
      return (model, request, response) ->
          response.getOutputStream().write(voices.with(locale).getBytes(UTF_8));
    }

    @Override
    public int getOrder() {
      return HIGHEST_PRECEDENCE;
    }
  }
}
