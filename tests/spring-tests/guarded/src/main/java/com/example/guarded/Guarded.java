package com.example.guarded;

import dev.phrasebook.Translations;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.HttpConstraintElement;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletSecurityElement;
import jakarta.servlet.annotation.ServletSecurity.EmptyRoleSemantic;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.support.SpringBootServletInitializer;
import org.springframework.context.annotation.Bean;

/** Has each kind of guard that a container applies by path. */
@Translations
@SpringBootApplication
public class Guarded extends SpringBootServletInitializer {
  public static void main(String[] arguments) {
    SpringApplication.run(Guarded.class, arguments);
  }

  @Bean
  ServletContextInitializer servlets() {
    return container -> {
      container.addServlet("other", new Echo()).addMapping("/other/*");
      ServletRegistration.Dynamic admin = container.addServlet("admin", new Echo());
      admin.addMapping("/admin/*");
      admin.setServletSecurity(
          new ServletSecurityElement(new HttpConstraintElement(EmptyRoleSemantic.DENY)));
    };
  }

  @Bean
  FilterRegistrationBean<Filter> byPattern() {
    FilterRegistrationBean<Filter> registration =
        always((request, response, chain) -> ((HttpServletResponse) response).setStatus(401));
    registration.addUrlPatterns("/staff/*");
    return registration;
  }

  @Bean
  FilterRegistrationBean<Filter> byUri() {
    return always(
        (request, response, chain) -> {
          String root = request.getServletContext().getContextPath();
          if (((HttpServletRequest) request).getRequestURI().startsWith(root + "/members/")) {
            ((HttpServletResponse) response).sendRedirect(root + "/login");
          } else {
            chain.doFilter(request, response);
          }
        });
  }

  private static FilterRegistrationBean<Filter> always(Filter filter) {
    FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
    registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
    return registration;
  }

  private static final class Echo extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.getWriter().write(Pages.page(request));
    }
  }
}
