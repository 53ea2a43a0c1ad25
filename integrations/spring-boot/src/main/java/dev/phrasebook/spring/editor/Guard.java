package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.function.HandlerFilterFunction;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.support.RequestContext;
import org.springframework.web.servlet.support.RequestDataValueProcessor;
import org.springframework.web.util.WebUtils;

/** Keeps out strangers, and posts that did not come from the editor's own page. */
final class Guard implements HandlerFilterFunction<ServerResponse, ServerResponse> {
  private static final String TOKEN = Guard.class.getName() + ".token";
  private static final String ADMITTED = Guard.class.getName() + ".admitted";

  private final EditorAccess access;

  Guard(EditorAccess access) {
    this.access = access;
  }

  /** Whether a request has passed the application's filters and this one. */
  static boolean hasAdmitted(HttpServletRequest request) {
    return request.getAttribute(ADMITTED) != null;
  }

  /** Whether the editor has admitted this browser's session since the posted page was made. */
  static boolean hasNewerToken(HttpServletRequest request) {
    Object token = WebUtils.getSessionAttribute(request, TOKEN);
    return token != null && !isPosted(token.toString(), request);
  }

  /** Our own token, and whatever Spring Security asks of forms. A stranger gets none. */
  static List<Map<String, String>> hiddenFields(HttpServletRequest request) {
    Object token = WebUtils.getSessionAttribute(request, TOKEN);
    if (token == null) {
      return List.of();
    }
    Map<String, String> fields = new LinkedHashMap<>(Map.of("token", token.toString()));
    RequestDataValueProcessor processor =
        new RequestContext(request, request.getServletContext()).getRequestDataValueProcessor();
    Map<String, String> extra = processor == null ? null : processor.getExtraHiddenFields(request);
    if (extra != null) {
      fields.putAll(extra);
    }
    return fields.entrySet().stream()
        .map(field -> Map.of("name", field.getKey(), "value", field.getValue()))
        .toList();
  }

  /**
   * The session's token against forged requests. It does not rest on Spring Security's being there.
   */
  private static String token(ServerRequest request) {
    HttpSession session = request.session();
    synchronized (WebUtils.getSessionMutex(session)) {
      if (session.getAttribute(TOKEN) == null) {
        session.setAttribute(TOKEN, UUID.randomUUID().toString());
      }
      return (String) session.getAttribute(TOKEN);
    }
  }

  @Override
  public ServerResponse filter(ServerRequest request, HandlerFunction<ServerResponse> next)
      throws Exception {
    if (!access.allows(request.servletRequest())) {
      return Editor.inWords(HttpStatus.FORBIDDEN, "You may not edit translations.");
    }
    String token = token(request);
    if (request.method().equals(HttpMethod.POST) && !isPosted(token, request.servletRequest())) {
      return Editor.inWords(
          HttpStatus.FORBIDDEN,
          "This form has expired, or is not the editor's. Go back, copy your text, and load the editor again.");
    }
    request.servletRequest().setAttribute(ADMITTED, true);
    return next.handle(request);
  }

  private static boolean isPosted(String token, HttpServletRequest request) {
    String posted = Objects.toString(request.getParameter("token"), "");
    return MessageDigest.isEqual(token.getBytes(UTF_8), posted.getBytes(UTF_8));
  }
}
