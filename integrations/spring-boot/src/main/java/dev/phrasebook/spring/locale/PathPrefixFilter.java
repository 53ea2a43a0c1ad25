package dev.phrasebook.spring.locale;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Locales;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.util.WebUtils;

/**
 * The first filter of every dispatch, which hides the prefix from the others.
 *
 * <p>Without {@link PathPrefixValve}, the container has chosen filters, constraints and servlet by
 * the address with the prefix. The request goes on only if that has left nothing out.
 */
@SuppressWarnings("serial") // Filters are not serialised.
final class PathPrefixFilter extends HttpFilter {
  static final String NAME = "phrasebookPathPrefixFilter";

  private static final String MAPPED_URI = PathPrefixFilter.class.getName() + ".mappedUri";
  private static final Log LOG = LogFactory.getLog(PathPrefixFilter.class);

  private final Locales locales;
  private final AtomicBoolean warned = new AtomicBoolean();
  private final SingletonSupplier<Mappings> mappings =
      SingletonSupplier.of(() -> Mappings.of(getServletContext()));

  PathPrefixFilter(Locales locales) {
    this.locales = locales;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (request.getDispatcherType() == DispatcherType.REQUEST && PathPrefix.of(request).isEmpty()) {
      Optional<PathPrefix> found =
          PathPrefix.in(request.getRequestURI(), request.getContextPath(), locales);
      if (found.isPresent()) {
        Optional<String> obstacle = obstacle(request, found.get());
        if (obstacle.isPresent()) {
          refuse(response, obstacle.get());
          return;
        }
        request.setAttribute(PathPrefix.ATTRIBUTE, found.get());
        request.setAttribute(MAPPED_URI, request.getRequestURI());
      }
    }
    chain.doFilter(PathPrefix.of(request).map(it -> hide(request, it)).orElse(request), response);
  }

  private Optional<String> obstacle(HttpServletRequest request, PathPrefix prefix) {
    String uri = request.getRequestURI();
    if (uri.matches("(?i).*(//|/;|\\\\|%2f|%5c|/(\\.|%2e){1,2}([/;]|$)).*")) {
      return Optional.of("a path that is not in its normal form");
    }
    String mapped = request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
    // Only mocks leave a filter uninitialised or a request unmapped.
    if (getFilterConfig() == null || mapped.isEmpty()) {
      return Optional.empty();
    }
    return (mapped + "/").startsWith(prefix.path() + "/")
        ? mappings.obtain().difference(mapped, prefix.removeFrom(mapped, ""))
        : Optional.of("a path that the container has rewritten");
  }

  /** Warns only once, since anyone can send such requests. */
  private void refuse(HttpServletResponse response, String obstacle) throws IOException {
    String message =
        "A locale prefix cannot be used with "
            + obstacle
            + ", except on embedded Tomcat. Use the address without the prefix.";
    if (warned.compareAndSet(false, true)) {
      LOG.warn(message + " Further refusals are logged at debug level.");
    } else {
      LOG.debug(message);
    }
    response.sendError(HttpServletResponse.SC_NOT_FOUND, message);
  }

  private static HttpServletRequest hide(HttpServletRequest request, PathPrefix prefix) {
    return request.getAttribute(MAPPED_URI) instanceof String uri
            && WebUtils.getNativeRequest(request, Stripped.class) == null
        ? new Stripped(request, prefix, uri)
        : ContextPathView.without(request, prefix);
  }

  /** After a forward, and on an error page, the request below has another path, which stays. */
  private static final class Stripped extends HttpServletRequestWrapper {
    private final PathPrefix prefix;
    private final String mappedUri;
    private final String strippedUri;

    Stripped(HttpServletRequest request, PathPrefix prefix, String mappedUri) {
      super(request);
      this.prefix = prefix;
      this.mappedUri = mappedUri;
      this.strippedUri = prefix.removeFrom(mappedUri, request.getContextPath());
    }

    @Override
    public String getRequestURI() {
      return hasPrefix() ? strippedUri : super.getRequestURI();
    }

    @Override
    public StringBuffer getRequestURL() {
      return new StringBuffer(ContextPathView.origin((HttpServletRequest) getRequest()))
          .append(getRequestURI());
    }

    @Override
    public String getServletPath() {
      String path = super.getServletPath();
      return hasPrefix() && !path.isEmpty() ? prefix.removeFrom(path, "") : path;
    }

    @Override
    public @Nullable String getPathInfo() {
      String path = super.getPathInfo();
      return hasPrefix() && path != null && super.getServletPath().isEmpty()
          ? prefix.removeFrom(path, "")
          : path;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
      Object value = super.getAttribute(name);
      return name.equals(RequestDispatcher.ERROR_REQUEST_URI) && mappedUri.equals(value)
          ? strippedUri
          : value;
    }

    private boolean hasPrefix() {
      return super.getRequestURI().equals(mappedUri);
    }
  }
}
