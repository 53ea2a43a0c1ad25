package com.example.signup;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.Translations;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** An application with a form, some of whose texts were converted from bundles. */
@Translations(path = "signup/locales")
@SpringBootApplication
@RestController
public class Signup {
  private final MessageSource source;

  record Form(
      @Size(max = 3) String name,
      @Size(min = 2, max = 4) String town,
      @Size(min = 1, max = 2) String tag,
      Integer age) {}

  Signup(MessageSource source) {
    this.source = source;
  }

  @GetMapping("/title")
  String title() {
    return Messages.title();
  }

  @GetMapping("/form")
  String form(@Valid Form form, BindingResult errors, Locale locale) {
    return texts(errors.getAllErrors(), locale);
  }

  @GetMapping("/search")
  String search(@RequestParam @Size(min = 2, max = 9) String query) {
    return query;
  }

  @ExceptionHandler
  String invalid(HandlerMethodValidationException e, Locale locale) {
    return texts(e.getAllErrors(), locale);
  }

  private String texts(List<? extends MessageSourceResolvable> errors, Locale locale) {
    return errors.stream().map(error -> source.getMessage(error, locale)).collect(joining("; "));
  }
}
