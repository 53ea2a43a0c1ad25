package dev.phrasebook.spring.locale;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Locales;
import io.undertow.server.HttpHandler;
import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.api.DeploymentInfo;
import java.util.HashMap;
import java.util.Map;

/** Takes the prefix off before any other handler of Undertow's deployment sees the request. */
final class PathPrefixUndertowHandler implements HttpHandler {
  private final HttpHandler next;
  private final Locales locales;

  private PathPrefixUndertowHandler(HttpHandler next, Locales locales) {
    this.next = next;
    this.locales = locales;
  }

  /** The wrapper that is added last is the outermost. */
  static void install(ServerFactory factory, String customizers, Locales locales) {
    factory.addLast(
        customizers,
        factory.customizer(
            customizers,
            DeploymentInfo.class,
            deployment ->
                deployment.addInitialHandlerChainWrapper(
                    next -> new PathPrefixUndertowHandler(next, locales))));
  }

  @Override
  public void handleRequest(HttpServerExchange exchange) throws Exception {
    String uri = exchange.getRequestURI();
    String origin = exchange.isHostIncludedInRequestURI() ? ContextPathView.origin(uri) : "";
    String root = origin + exchange.getResolvedPath();
    PathPrefix.in(uri, root, locales)
        .filter(prefix -> (exchange.getRelativePath() + "/").startsWith(prefix.path() + "/"))
        .ifPresent(prefix -> remove(prefix, exchange, root));
    next.handleRequest(exchange);
  }

  /** Undertow keeps the address as it came, decoded, and relative to the context path. */
  private static void remove(PathPrefix prefix, HttpServerExchange exchange, String root) {
    exchange.setRequestURI(
        prefix.removeFrom(exchange.getRequestURI(), root), exchange.isHostIncludedInRequestURI());
    exchange.setRelativePath(prefix.removeFrom(exchange.getRelativePath(), ""));
    exchange.setRequestPath(exchange.getResolvedPath() + exchange.getRelativePath());

    Map<String, String> attributes =
        new HashMap<>(
            requireNonNullElse(
                exchange.getAttachment(HttpServerExchange.REQUEST_ATTRIBUTES), Map.of()));
    attributes.put(PathPrefix.ATTRIBUTE, prefix.tag());
    exchange.putAttachment(HttpServerExchange.REQUEST_ATTRIBUTES, attributes);
  }
}
