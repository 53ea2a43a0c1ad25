package dev.phrasebook.spring.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpSession;
import java.security.MessageDigest;
import java.util.UUID;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.HandlerFilterFunction;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.util.WebUtils;

/** Keeps out strangers, and posts that did not come from the editor's own page. */
final class Guard implements HandlerFilterFunction<ServerResponse, ServerResponse> {
  private static final String TOKEN = Guard.class.getName() + ".token";

  private final EditorAccess access;

  Guard(EditorAccess access) {
    this.access = access;
  }

  /**
   * The session's token against forged requests. It does not rest on Spring Security's being there.
   */
  static String token(ServerRequest request) {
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
      return forbidden("You may not edit translations.");
    }
    if (request.method().equals(HttpMethod.POST)
        && !MessageDigest.isEqual(
            token(request).getBytes(UTF_8), request.param("token").orElse("").getBytes(UTF_8))) {
      return forbidden(
          "This form has expired, or is not the editor's. Go back, copy your text, and load the editor again.");
    }
    return next.handle(request);
  }

  private static ServerResponse forbidden(String reason) {
    return ServerResponse.status(HttpStatus.FORBIDDEN)
        .contentType(MediaType.TEXT_PLAIN)
        .body(reason);
  }
}
