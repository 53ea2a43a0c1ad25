package dev.phrasebook.spring.locale;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * A request with the prefix added to its context path, or taken from it again. Views are stacked
 * rather than switched, since an asynchronous handler reads its own from another thread.
 */
abstract sealed class ContextPathView extends HttpServletRequestWrapper {
  private static final Set<String> ADDRESSES =
      Set.of(
          RequestDispatcher.ERROR_REQUEST_URI,
          RequestDispatcher.INCLUDE_REQUEST_URI,
          RequestDispatcher.INCLUDE_CONTEXT_PATH);

  private ContextPathView(HttpServletRequest request) {
    super(request);
  }

  static HttpServletRequest with(HttpServletRequest request, PathPrefix prefix) {
    return outermost(request) instanceof Shown ? request : new Shown(request, prefix);
  }

  static HttpServletRequest without(HttpServletRequest request) {
    return outermost(request) instanceof Shown shown ? new Hidden(request, shown) : request;
  }

  /** The scheme, host and port of a URL. */
  static String origin(CharSequence url) {
    String text = url.toString();
    return text.substring(0, (text + "/").indexOf('/', text.indexOf("//") + 2));
  }

  private static @Nullable ContextPathView outermost(HttpServletRequest request) {
    return WebUtils.getNativeRequest(request, ContextPathView.class);
  }

  @Override
  public final StringBuffer getRequestURL() {
    return new StringBuffer(origin(super.getRequestURL())).append(getRequestURI());
  }

  private static final class Shown extends ContextPathView {
    private final PathPrefix prefix;

    Shown(HttpServletRequest request, PathPrefix prefix) {
      super(request);
      this.prefix = prefix;
    }

    @Override
    public String getContextPath() {
      return super.getContextPath() + prefix.path();
    }

    @Override
    public String getRequestURI() {
      return show(super.getRequestURI());
    }

    @Override
    public @Nullable Object getAttribute(String name) {
      Object value = super.getAttribute(name);
      return value instanceof String uri && ADDRESSES.contains(name) ? show(uri) : value;
    }

    /** The container will dispatch to this request's address, and knows it without the prefix. */
    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
      return super.startAsync(
          request instanceof HttpServletRequest http ? without(http) : request, response);
    }

    private String show(String uri) {
      String below = super.getContextPath();
      return uri.startsWith(below) ? prefix.addTo(uri, below) : uri;
    }
  }

  /**
   * Takes back only what a view below has added. Tomcat and Undertow put the address of a forward
   * beneath that view, but Jetty puts it on top, where it has no prefix even if it starts like one.
   */
  private static final class Hidden extends ContextPathView {
    private final Shown shown;

    Hidden(HttpServletRequest request, Shown shown) {
      super(request);
      this.shown = shown;
    }

    @Override
    public String getContextPath() {
      String path = super.getContextPath();
      return path.equals(shown.getContextPath()) ? plain().getContextPath() : path;
    }

    @Override
    public String getRequestURI() {
      String uri = super.getRequestURI();
      boolean added =
          uri.equals(shown.getRequestURI())
              && getServletPath().equals(shown.getServletPath())
              && Objects.equals(getPathInfo(), shown.getPathInfo());
      return added ? plain().getRequestURI() : uri;
    }

    @Override
    public @Nullable Object getAttribute(String name) {
      Object value = super.getAttribute(name);
      return ADDRESSES.contains(name) && Objects.equals(value, shown.getAttribute(name))
          ? plain().getAttribute(name)
          : value;
    }

    private HttpServletRequest plain() {
      return (HttpServletRequest) shown.getRequest();
    }
  }
}
