package dev.phrasebook.spring.editor;

import dev.phrasebook.Locales;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Hands a person's drafts back to them when their post is turned away, by the application or by
 * {@link Guard}. The post stays refused and nothing of it is stored: only the answer is another.
 */
final class SignInFilter extends OncePerRequestFilter {
  private final Locales locales;

  SignInFilter(Locales locales) {
    this.locales = locales;
  }

  /** Scripts get the application's own answer, and so does a form on another site. */
  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    if (!Editor.isPostedTo(request, locales) || request.getParameter("key") != null) {
      return true;
    }
    String site = request.getHeader("Sec-Fetch-Site"); // Browsers send it over HTTPS only.
    return site == null ? CorsUtils.isCorsRequest(request) : !site.equals("same-origin");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    HeldResponse held = new HeldResponse(request, response);
    chain.doFilter(new HeldRequest(request, held), held);
    if (!held.isRefusal(held.getStatus())) {
      held.copyBodyToResponse();
      return;
    }
    List<Draft> drafts;
    try {
      drafts = Draft.typed(request.getParameterMap(), locales);
    } catch (IllegalArgumentException e) {
      response.sendError(HttpServletResponse.SC_FORBIDDEN);
      return;
    }
    // A browser answers a challenge by itself, and then posts again.
    if (held.getStatus() != HttpServletResponse.SC_UNAUTHORIZED) {
      response.setStatus(HttpServletResponse.SC_FORBIDDEN);
    }
    String state = Guard.hasNewerToken(request) ? "signedIn" : "expired";
    WaitingPage.TEMPLATE.write(response, WaitingPage.model(state, request, drafts, locales));
  }

  /** Skips the application's page for a refusal, since Tomcat ends the answer after a forward. */
  private static final class HeldRequest extends HttpServletRequestWrapper
      implements RequestDispatcher {
    private final HeldResponse held;

    HeldRequest(HttpServletRequest request, HeldResponse held) {
      super(request);
      this.held = held;
    }

    @Override
    public RequestDispatcher getRequestDispatcher(String path) {
      return held.isRefusal(held.getStatus()) ? this : super.getRequestDispatcher(path);
    }

    @Override
    public void forward(ServletRequest request, ServletResponse response) {}

    @Override
    public void include(ServletRequest request, ServletResponse response) {}
  }

  /** Sends nothing of a refusal. */
  private static final class HeldResponse extends ContentCachingResponseWrapper {
    private final HttpServletRequest request;

    HeldResponse(HttpServletRequest request, HttpServletResponse response) {
      super(response);
      this.request = request;
    }

    boolean isRefusal(int status) {
      return !Guard.hasAdmitted(request)
          && (status == SC_UNAUTHORIZED || status == SC_FORBIDDEN || status / 100 == 3);
    }

    @Override
    public void sendError(int status) throws IOException {
      sendError(status, "");
    }

    @Override
    public void sendError(int status, String message) throws IOException {
      if (isRefusal(status)) {
        setStatus(status);
      } else {
        super.sendError(status, message);
      }
    }

    /** The editor's own redirects do not come this way. */
    @Override
    public void sendRedirect(String location) {
      setStatus(SC_FOUND);
      setHeader(HttpHeaders.LOCATION, location);
    }
  }
}
