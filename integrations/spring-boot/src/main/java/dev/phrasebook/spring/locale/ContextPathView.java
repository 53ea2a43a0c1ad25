package dev.phrasebook.spring.locale;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * A request with the prefix added to its context path, or taken from it again. Views are stacked
 * rather than switched, since an asynchronous handler reads its own from another thread.
 */
final class ContextPathView extends HttpServletRequestWrapper {
  private static final Set<String> ADDRESSES =
      Set.of(
          RequestDispatcher.ERROR_REQUEST_URI,
          RequestDispatcher.INCLUDE_REQUEST_URI,
          RequestDispatcher.INCLUDE_CONTEXT_PATH);

  private final PathPrefix prefix;
  private final boolean shown;

  private ContextPathView(HttpServletRequest request, PathPrefix prefix, boolean shown) {
    super(request);
    this.prefix = prefix;
    this.shown = shown;
  }

  static HttpServletRequest with(HttpServletRequest request, PathPrefix prefix) {
    return showsPrefix(request) ? request : new ContextPathView(request, prefix, true);
  }

  static HttpServletRequest without(HttpServletRequest request, PathPrefix prefix) {
    return showsPrefix(request) ? new ContextPathView(request, prefix, false) : request;
  }

  /** The scheme, host and port of a request's URL. */
  static String origin(HttpServletRequest request) {
    String url = request.getRequestURL().toString();
    return url.substring(0, (url + "/").indexOf('/', url.indexOf("//") + 2));
  }

  private static boolean showsPrefix(HttpServletRequest request) {
    ContextPathView outermost = WebUtils.getNativeRequest(request, ContextPathView.class);
    return outermost != null && outermost.shown;
  }

  @Override
  public String getContextPath() {
    String below = super.getContextPath();
    if (shown) {
      return below + prefix.path();
    }
    return below.endsWith(prefix.path())
        ? below.substring(0, below.length() - prefix.path().length())
        : below;
  }

  @Override
  public String getRequestURI() {
    return move(super.getRequestURI());
  }

  @Override
  public StringBuffer getRequestURL() {
    return new StringBuffer(origin((HttpServletRequest) getRequest())).append(getRequestURI());
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    Object value = super.getAttribute(name);
    return value instanceof String uri && ADDRESSES.contains(name) ? move(uri) : value;
  }

  private String move(String uri) {
    String below = super.getContextPath();
    return uri.startsWith(below) ? getContextPath() + uri.substring(below.length()) : uri;
  }
}
