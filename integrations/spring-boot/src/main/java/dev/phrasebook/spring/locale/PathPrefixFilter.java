package dev.phrasebook.spring.locale;

import dev.phrasebook.Locales;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/**
 * Makes the {@code /de} of {@code /de/products} a part of the context path. So no mapping has to
 * know of it, and every link and redirect that is made from the context path keeps it.
 */
final class PathPrefixFilter extends OncePerRequestFilter {
  private static final String PREFIX = PathPrefixFilter.class.getName() + ".prefix";

  private final Locales locales;

  PathPrefixFilter(Locales locales) {
    this.locales = locales;
  }

  /** The locale's tag as the path has it. */
  static Optional<String> prefix(HttpServletRequest request) {
    return Optional.ofNullable((String) request.getAttribute(PREFIX));
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (request.getDispatcherType() == DispatcherType.REQUEST) {
      String[] segments =
          request.getRequestURI().substring(request.getContextPath().length()).split("/", 3);
      if (segments.length > 1 && locales.find(segments[1]).isPresent()) {
        request.setAttribute(PREFIX, segments[1]);
      }
    }
    Optional<String> prefix = prefix(request);
    if (prefix.isEmpty() || WebUtils.getNativeRequest(request, Prefixed.class) != null) {
      chain.doFilter(request, response);
    } else {
      chain.doFilter(new Prefixed(request, "/" + prefix.get()), response);
    }
  }

  @Override
  protected boolean shouldNotFilterAsyncDispatch() {
    return false;
  }

  @Override
  protected boolean shouldNotFilterErrorDispatch() {
    return false;
  }

  /** After a forward, and on an error page, the request below has a path without the prefix. */
  private static final class Prefixed extends HttpServletRequestWrapper {
    private final String prefix;

    Prefixed(HttpServletRequest request, String prefix) {
      super(request);
      this.prefix = prefix;
    }

    @Override
    public String getContextPath() {
      return super.getContextPath() + prefix;
    }

    @Override
    public String getRequestURI() {
      return getContextPath()
          + withoutPrefix(super.getRequestURI().substring(super.getContextPath().length()));
    }

    @Override
    public String getServletPath() {
      return withoutPrefix(super.getServletPath());
    }

    private String withoutPrefix(String path) {
      return path.equals(prefix)
          ? "/"
          : path.startsWith(prefix + "/") ? path.substring(prefix.length()) : path;
    }
  }
}
