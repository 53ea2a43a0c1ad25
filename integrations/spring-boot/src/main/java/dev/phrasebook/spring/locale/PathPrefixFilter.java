package dev.phrasebook.spring.locale;

import dev.phrasebook.Locales;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.util.WebUtils;

/**
 * The first filter of every dispatch. It hides the prefix again when a servlet passes its request
 * on, and takes it off for MockMvc, which has no container to do so.
 */
@SuppressWarnings("serial") // Filters are not serialised.
final class PathPrefixFilter extends HttpFilter {
  static final String NAME = "phrasebookPathPrefixFilter";

  private static final @Nullable Class<?> MOCK_REQUEST = mockRequestClass();

  private final Locales locales;

  PathPrefixFilter(Locales locales) {
    this.locales = locales;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    chain.doFilter(isMock(request) ? strip(request) : ContextPathView.without(request), response);
  }

  private HttpServletRequest strip(HttpServletRequest mock) {
    PathPrefix prefix =
        PathPrefix.in(mock.getRequestURI(), mock.getContextPath(), locales).orElse(null);
    if (prefix == null) {
      return mock;
    }
    mock.setAttribute(PathPrefix.ATTRIBUTE, prefix.tag());
    return new Stripped(mock, prefix);
  }

  private static boolean isMock(HttpServletRequest request) {
    return MOCK_REQUEST != null && WebUtils.getNativeRequest(request, MOCK_REQUEST) != null;
  }

  private static @Nullable Class<?> mockRequestClass() {
    String name = "org.springframework.mock.web.MockHttpServletRequest";
    ClassLoader loader = PathPrefixFilter.class.getClassLoader();
    return ClassUtils.isPresent(name, loader) ? ClassUtils.resolveClassName(name, loader) : null;
  }

  private static final class Stripped extends HttpServletRequestWrapper {
    private final PathPrefix prefix;

    Stripped(HttpServletRequest request, PathPrefix prefix) {
      super(request);
      this.prefix = prefix;
    }

    @Override
    public String getRequestURI() {
      return prefix.removeFrom(super.getRequestURI(), getContextPath());
    }

    @Override
    public StringBuffer getRequestURL() {
      return new StringBuffer(ContextPathView.origin(super.getRequestURL()))
          .append(getRequestURI());
    }

    @Override
    public String getServletPath() {
      String path = super.getServletPath();
      return path.isEmpty() ? path : prefix.removeFrom(path, "");
    }

    @Override
    public @Nullable String getPathInfo() {
      String path = super.getPathInfo();
      return path != null && super.getServletPath().isEmpty() ? prefix.removeFrom(path, "") : path;
    }
  }
}
