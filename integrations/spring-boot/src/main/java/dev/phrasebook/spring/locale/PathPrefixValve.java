package dev.phrasebook.spring.locale;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.Locales;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;

/**
 * Takes the prefix off and has Tomcat map the request again. So valves, security constraints,
 * filters and servlets are chosen exactly as for the address without it.
 */
final class PathPrefixValve extends ValveBase {
  private static final String ENGINE_VALVES = "engineValves";

  private final Locales locales;

  private PathPrefixValve(Locales locales) {
    super(/* asyncSupported= */ true);
    this.locales = locales;
  }

  /**
   * Becomes the first valve, if the factory is Tomcat's. That is told by its property, since its
   * package differs between versions of Spring Boot.
   */
  static void install(Object serverFactory, Locales locales) {
    BeanWrapper factory = PropertyAccessorFactory.forBeanPropertyAccess(serverFactory);
    if (factory.isWritableProperty(ENGINE_VALVES)
        && factory.getPropertyValue(ENGINE_VALVES) instanceof Collection<?> others) {
      List<Object> valves = new ArrayList<>(others);
      valves.add(0, new PathPrefixValve(locales));
      factory.setPropertyValue(ENGINE_VALVES, valves);
    }
  }

  @Override
  public void invoke(Request request, Response response) throws IOException, ServletException {
    Optional<PathPrefix> prefix = prefixToRemove(request, response);
    if (prefix.isEmpty() || remap(request, response, prefix.get())) {
      getNext().invoke(request, response);
    }
  }

  /** An asynchronous request comes by more than once, and the server may have other contexts. */
  private Optional<PathPrefix> prefixToRemove(Request request, Response response) {
    Context context = request.getContext();
    boolean ours = context != null && context.findFilterDef(PathPrefixFilter.NAME) != null;
    return ours && !response.isError() && PathPrefix.of(request).isEmpty()
        ? PathPrefix.in(request.getRequestURI(), request.getContextPath(), locales)
        : Optional.empty();
  }

  /** Returns false if Tomcat has answered already, as with a redirect to a folder. */
  private static boolean remap(Request request, Response response, PathPrefix prefix)
      throws ServletException {
    // Tomcat decodes, normalises and checks an address only if it is given as bytes.
    byte[] uri =
        prefix.removeFrom(request.getRequestURI(), request.getContextPath()).getBytes(ISO_8859_1);
    org.apache.coyote.Request raw = request.getCoyoteRequest();
    raw.setAttribute(PathPrefix.ATTRIBUTE, prefix);
    raw.requestURI().setBytes(uri, 0, uri.length);
    raw.decodedURI().recycle();
    request.getMappingData().recycle();
    request.recycleSessionInfo();
    try {
      return request
          .getConnector()
          .getProtocolHandler()
          .getAdapter()
          .prepare(raw, response.getCoyoteResponse());
    } catch (Exception e) {
      throw new ServletException("Tomcat cannot map the request without " + prefix.path(), e);
    }
  }
}
