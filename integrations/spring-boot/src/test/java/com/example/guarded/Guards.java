package com.example.guarded;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.concurrent.Callable;
import org.apache.tomcat.util.descriptor.web.SecurityCollection;
import org.apache.tomcat.util.descriptor.web.SecurityConstraint;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Pages behind each kind of guard. The header {@code Role} gets past the filters. */
@Controller
public class Guards {
  @GetMapping({
    "/admin/x",
    "/exact",
    "/x.secret",
    "/first/x",
    "/last/x",
    "/named/x",
    "/closed/x",
    "/my/orders",
    "/WEB-INF/x",
    "/meta-inf/x"
  })
  @ResponseBody
  static String page(HttpServletRequest request) {
    return "[" + request.getContextPath() + "] " + request.getRequestURI();
  }

  @GetMapping("/forward")
  String forward(@RequestParam String to) {
    return "forward:" + to;
  }

  @GetMapping("/async")
  Callable<String> async(@RequestParam String to) {
    return () -> "forward:" + to;
  }

  @Bean
  ServletRegistrationBean<HttpServlet> other() {
    return new ServletRegistrationBean<>(
        new HttpServlet() {
          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            response.getWriter().write("other " + page(request));
          }
        },
        "/other/*");
  }

  @Bean
  FilterRegistrationBean<Filter> byPattern() {
    FilterRegistrationBean<Filter> registration = guard("/");
    registration.addUrlPatterns("/admin/*", "/exact", "*.secret");
    return registration;
  }

  @Bean
  FilterRegistrationBean<Filter> byServlet() {
    FilterRegistrationBean<Filter> registration = guard("/");
    registration.addServletNames("other");
    return registration;
  }

  @Bean
  FilterRegistrationBean<Filter> byUriFirst() {
    FilterRegistrationBean<Filter> registration = guard("/first/");
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
    return registration;
  }

  @Bean
  FilterRegistrationBean<Filter> byUriLast() {
    return guard("/last/");
  }

  @Bean
  FilterRegistrationBean<Filter> byServletAndUri() {
    FilterRegistrationBean<Filter> registration = guard("/named/");
    registration.addServletNames("dispatcherServlet");
    registration.setMatchAfter(true);
    return registration;
  }

  @Bean
  Filter bounce() {
    return (request, response, chain) -> {
      if (((HttpServletRequest) request).getServletPath().equals("/bounce")) {
        HttpServletResponse http = (HttpServletResponse) response;
        String to = request.getParameter("to");
        switch (String.valueOf(request.getParameter("with"))) {
          case "status" -> http.sendRedirect(to, 303);
          case "buffer" -> http.sendRedirect(to, false);
          case "both" -> http.sendRedirect(to, 303, false);
          default -> http.sendRedirect(to);
        }
      } else {
        chain.doFilter(request, response);
      }
    };
  }

  @Bean
  TomcatContextCustomizer closed() {
    SecurityCollection paths = new SecurityCollection();
    paths.addPattern("/closed/*");
    SecurityConstraint nobody = new SecurityConstraint();
    nobody.addCollection(paths);
    nobody.setAuthConstraint(true);
    return context -> context.addConstraint(nobody);
  }

  /** Leaves the server as a WAR finds it. */
  @Bean
  @ConditionalOnBooleanProperty("app.war")
  static BeanDefinitionRegistryPostProcessor war() {
    return registry -> registry.removeBeanDefinition("phrasebookPathPrefixCustomizer");
  }

  /** Compares the raw URI with the context path that it was deployed at, as many filters do. */
  private static FilterRegistrationBean<Filter> guard(String start) {
    FilterRegistrationBean<Filter> registration =
        new FilterRegistrationBean<>(
            (request, response, chain) -> {
              HttpServletRequest http = (HttpServletRequest) request;
              if (http.getRequestURI().startsWith(http.getServletContext().getContextPath() + start)
                  && http.getHeader("Role") == null) {
                ((HttpServletResponse) response).setStatus(401);
              } else {
                chain.doFilter(request, response);
              }
            });
    registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
    return registration;
  }
}
