package com.example.guarded;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import java.util.EnumSet;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.security.ConstraintAware;
import org.eclipse.jetty.ee11.servlet.security.ConstraintMapping;
import org.eclipse.jetty.security.Constraint;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.stereotype.Component;

/** An embedded Jetty ignores a constraint that is set through the servlet API. */
@Component
@ConditionalOnClass(ServletContextHandler.class)
class JettyConstraint implements ServletContextInitializer {
  @Override
  public void onStartup(ServletContext container) {
    ConstraintMapping admin = new ConstraintMapping();
    admin.setPathSpec("/admin/*");
    admin.setConstraint(Constraint.FORBIDDEN);
    ServletContextHandler context = ServletContextHandler.getServletContextHandler(container);
    ((ConstraintAware) context.getSecurityHandler()).addConstraintMapping(admin);

    // Jetty 12.0 does not tell the error page a constraint's status, so the page would answer 500.
    Filter keepStatus =
        (request, response, chain) -> {
          if (request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) != null) {
            chain.doFilter(request, response);
          }
        };
    container
        .addFilter("keepStatus", keepStatus)
        .addMappingForUrlPatterns(EnumSet.of(DispatcherType.ERROR), false, "/*");
  }
}
