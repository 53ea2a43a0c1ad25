package com.example.app;

import dev.phrasebook.Translations;
import dev.phrasebook.spring.editor.EditorAccess;
import dev.phrasebook.spring.locale.LocaleLinks;
import dev.phrasebook.spring.locale.RequestLocaleResolver;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.support.RequestContextUtils;

/** A user's application, in which the header {@code Role} stands for a login. */
@Translations
@SpringBootApplication
@Controller
public class App {
  @GetMapping({"/", "/bye"})
  @ResponseBody
  String bye() {
    return Messages.bye();
  }

  @GetMapping("/spring")
  @ResponseBody
  String spring(Locale locale) {
    return locale.toLanguageTag();
  }

  @GetMapping("/later")
  Callable<String> later() {
    return () -> "forward:/bye";
  }

  @GetMapping("/away")
  String away(@RequestParam String to) {
    return "redirect:" + to;
  }

  @GetMapping("/menu")
  @ResponseBody
  String menu(HttpServletRequest request) {
    return RequestContextUtils.findWebApplicationContext(request)
        .getBean(LocaleLinks.class)
        .to(request, Locale.FRENCH);
  }

  @GetMapping("/menu/bye")
  @ResponseBody
  String menuToBye(HttpServletRequest request) {
    return RequestContextUtils.findWebApplicationContext(request)
        .getBean(LocaleLinks.class)
        .to(request, Locale.FRENCH, "/bye");
  }

  @Bean
  RequestLocaleResolver profile() {
    return request -> Optional.ofNullable(request.getHeader("Profile")).map(Locale::forLanguageTag);
  }

  @Bean
  @ConditionalOnBooleanProperty("app.guarded")
  EditorAccess access() {
    return request -> "editor".equals(request.getHeader("Role"));
  }

  /** Turns a request away in the manner that the header {@code Refuse} names. */
  @Bean
  @ConditionalOnBooleanProperty("app.guarded")
  Filter gate() {
    return (request, response, chain) -> {
      HttpServletResponse answer = (HttpServletResponse) response;
      switch (String.valueOf(((HttpServletRequest) request).getHeader("Refuse"))) {
        case "status" -> answer.sendError(403);
        case "redirect" -> answer.sendRedirect("/login");
        case "forward" -> {
          answer.setStatus(403);
          request.getRequestDispatcher("/denied").forward(request, response);
        }
        default -> chain.doFilter(request, response);
      }
    };
  }

  @Bean
  @ConditionalOnBooleanProperty("app.guarded")
  ServletRegistrationBean<HttpServlet> denied() {
    return new ServletRegistrationBean<>(
        new HttpServlet() {
          @Override
          protected void doPost(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            response.getWriter().write("Denied");
          }
        },
        "/denied");
  }

  /** The header {@code User} names who is signed in. */
  @Bean
  @ConditionalOnBooleanProperty("app.users")
  Filter users() {
    return (request, response, chain) ->
        chain.doFilter(
            new HttpServletRequestWrapper((HttpServletRequest) request) {
              @Override
              public Principal getUserPrincipal() {
                String name = getHeader("User");
                return name == null ? null : () -> name;
              }
            },
            response);
  }
}
