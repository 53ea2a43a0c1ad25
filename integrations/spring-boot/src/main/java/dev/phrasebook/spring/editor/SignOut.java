package dev.phrasebook.spring.editor;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.logout.LogoutFilter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the address at which the application signs its users out. */
record SignOut(ApplicationContext context) {
  private static final String USUAL_PATH = "/logout";
  private static final boolean HAS_SPRING_SECURITY =
      ClassUtils.isPresent(
          "org.springframework.security.web.SecurityFilterChain", SignOut.class.getClassLoader());

  /** Returns where to post, or nothing if the application has no way. */
  String address(HttpServletRequest request) {
    String path = context.getEnvironment().getProperty("phrasebook.editor.sign-out");
    // A browser sends such credentials again, whatever the server forgets.
    boolean basic = request.getHeader(HttpHeaders.AUTHORIZATION) != null;
    if (path == null && !basic && HAS_SPRING_SECURITY && Probe.signsOut(context, request)) {
      path = USUAL_PATH;
    }
    return path == null || path.isBlank() ? "" : request.getContextPath() + path;
  }

  /** A post to the usual path, which is only shown to Spring Security's matchers. */
  private static final class Probe extends HttpServletRequestWrapper {
    private Probe(HttpServletRequest request) {
      super(request);
    }

    static boolean signsOut(ApplicationContext context, HttpServletRequest request) {
      Probe probe = new Probe(request);
      // The filter has no public way to tell its address.
      Method matches =
          ReflectionUtils.findMethod(
              LogoutFilter.class,
              "requiresLogout",
              HttpServletRequest.class,
              HttpServletResponse.class);
      if (matches == null) {
        return false;
      }
      ReflectionUtils.makeAccessible(matches);
      return request.getUserPrincipal() != null
          && context
              .getBeanProvider(SecurityFilterChain.class)
              .orderedStream()
              .filter(chain -> chain.matches(probe))
              .limit(1)
              .flatMap(chain -> chain.getFilters().stream())
              .filter(LogoutFilter.class::isInstance)
              .map(filter -> ReflectionUtils.invokeMethod(matches, filter, probe, null))
              .anyMatch(Boolean.TRUE::equals);
    }

    @Override
    public String getMethod() {
      return "POST";
    }

    @Override
    public String getRequestURI() {
      return getContextPath() + USUAL_PATH;
    }

    @Override
    public String getServletPath() {
      return USUAL_PATH;
    }

    /** Matchers cache the parsed path in attributes, which belong to the real request. */
    @Override
    public @Nullable Object getAttribute(String name) {
      return null;
    }

    @Override
    public void setAttribute(String name, Object value) {}

    @Override
    public void removeAttribute(String name) {}
  }
}
