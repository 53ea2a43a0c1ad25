package dev.phrasebook.spring.locale;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Locales;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.util.Callback;
import org.springframework.util.StringUtils;

/** Takes the prefix off before any other of Jetty's handlers sees the request. */
final class PathPrefixJettyHandler extends Handler.Wrapper {
  private final ContextHandler application;
  private final Locales locales;

  private PathPrefixJettyHandler(ContextHandler application, Locales locales) {
    this.application = application;
    this.locales = locales;
  }

  /** Finds the context before other customizers add theirs, and wraps whatever they have added. */
  static void install(ServerFactory factory, String customizers, Locales locales) {
    AtomicReference<ContextHandler> application = new AtomicReference<>();
    factory.addFirst(
        customizers,
        factory.customizer(
            customizers,
            Server.class,
            server -> application.set(server.getDescendant(ContextHandler.class))));
    factory.addLast(
        customizers,
        factory.customizer(
            customizers,
            Server.class,
            server ->
                server.insertHandler(
                    new PathPrefixJettyHandler(requireNonNull(application.get()), locales))));
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    HttpURI uri = request.getHttpURI();
    String contextPath = StringUtils.trimTrailingCharacter(application.getContextPath(), '/');
    PathPrefix prefix =
        uri.getPath() == null
            ? null
            : PathPrefix.in(uri.getPath(), contextPath, locales).orElse(null);
    if (prefix == null) {
      return super.handle(request, response, callback);
    }
    HttpURI plain;
    try {
      String query = uri.getQuery() == null ? "" : "?" + uri.getQuery();
      plain = HttpURI.build(uri, prefix.removeFrom(uri.getPath(), contextPath) + query);
    } catch (IllegalArgumentException leadsAboveTheRoot) {
      Response.writeError(request, response, callback, HttpStatus.BAD_REQUEST_400);
      return true;
    }
    if (isInOtherContext(uri) || isInOtherContext(plain)) {
      return super.handle(request, response, callback);
    }
    request.setAttribute(PathPrefix.ATTRIBUTE, prefix.tag());
    return super.handle(Request.serveAs(request, plain.asImmutable()), response, callback);
  }

  /** Of the contexts that match an address, the one with the longest path gets it. */
  private boolean isInOtherContext(HttpURI uri) {
    return getDescendants(ContextHandler.class).stream()
        .map(ContextHandler::getContextPath)
        .filter(path -> path.length() > application.getContextPath().length())
        .anyMatch(path -> (uri.getCanonicalPath() + "/").startsWith(path + "/"));
  }
}
