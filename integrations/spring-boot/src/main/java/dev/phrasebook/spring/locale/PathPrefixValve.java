package dev.phrasebook.spring.locale;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.Locales;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Optional;
import org.apache.catalina.Context;
import org.apache.catalina.Globals;
import org.apache.catalina.Pipeline;
import org.apache.catalina.WebResourceRoot;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/**
 * Takes the prefix off and has Tomcat map the request again. So valves, security constraints,
 * filters and servlets are chosen exactly as for the address without it.
 */
final class PathPrefixValve extends ValveBase {
  private final Locales locales;

  private PathPrefixValve(Locales locales) {
    super(/* asyncSupported= */ true);
    this.locales = locales;
  }

  /** Becomes the first valve of an embedded Tomcat. */
  static void install(ServerFactory factory, String valves, Locales locales) {
    factory.addFirst(valves, new PathPrefixValve(locales));
  }

  /**
   * Becomes the last valve of a WAR's own context, since the engine belongs to others too.
   *
   * @return what takes the valve out again; empty if the container is not Tomcat
   */
  static Optional<Runnable> install(ServletContext container, Locales locales) {
    if (!(container.getAttribute(Globals.RESOURCES_ATTR) instanceof WebResourceRoot resources)) {
      return Optional.empty();
    }
    Pipeline pipeline = resources.getContext().getPipeline();
    PathPrefixValve valve = new PathPrefixValve(locales);
    pipeline.addValve(valve);
    return Optional.of(() -> pipeline.removeValve(valve));
  }

  @Override
  public void invoke(Request request, Response response) throws IOException, ServletException {
    PathPrefix prefix = prefixToRemove(request, response).orElse(null);
    if (prefix == null) {
      getNext().invoke(request, response);
      return;
    }
    Context context = request.getContext();
    String uri = request.getRequestURI();
    if (!map(prefix.removeFrom(uri, request.getContextPath()), request, response)) {
      return;
    }
    if (context.equals(request.getContext())) {
      request.getCoyoteRequest().setAttribute(PathPrefix.ATTRIBUTE, prefix.tag());
      // The valves before this one, which check the constraints, have seen another address.
      getContainer().getPipeline().getFirst().invoke(request, response);
    } else if (map(uri, request, response)) {
      // A prefix never leads into another application, so this is an ordinary path.
      getNext().invoke(request, response);
    }
  }

  /** A request comes by more than once, and the server may have other contexts. */
  private Optional<PathPrefix> prefixToRemove(Request request, Response response) {
    Context context = request.getContext();
    boolean ours = context != null && context.findFilterDef(PathPrefixFilter.NAME) != null;
    return ours && !response.isError() && PathPrefix.of(request).isEmpty()
        ? PathPrefix.in(request.getRequestURI(), request.getContextPath(), locales)
        : Optional.empty();
  }

  /** Returns false if Tomcat has answered already, with an error or a redirect to a folder. */
  private static boolean map(String uri, Request request, Response response)
      throws ServletException {
    // Tomcat decodes, normalises and checks an address only if it is given as bytes.
    byte[] bytes = uri.getBytes(ISO_8859_1);
    org.apache.coyote.Request raw = request.getCoyoteRequest();
    raw.requestURI().setBytes(bytes, 0, bytes.length);
    raw.decodedURI().recycle();
    request.getMappingData().recycle();
    request.recycleSessionInfo();
    try {
      return request
              .getConnector()
              .getProtocolHandler()
              .getAdapter()
              .prepare(raw, response.getCoyoteResponse())
          && !response.isError();
    } catch (Exception e) {
      throw new ServletException("Tomcat cannot map the request again without its prefix.", e);
    }
  }
}
