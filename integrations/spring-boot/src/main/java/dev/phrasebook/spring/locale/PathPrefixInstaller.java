package dev.phrasebook.spring.locale;

import dev.phrasebook.Locales;
import jakarta.servlet.ServletContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;

/**
 * Has the container take the prefix off before it maps a request. Where that cannot be done, it
 * stops the start, since a prefix would take requests past the container's guards.
 */
final class PathPrefixInstaller implements SmartInitializingSingleton, DisposableBean {
  private static final String TOMCAT_VALVES = "engineValves";
  private static final String JETTY_CUSTOMIZERS = "serverCustomizers";
  private static final String UNDERTOW_CUSTOMIZERS = "deploymentInfoCustomizers";

  private final Locales locales;
  private final boolean enabled;
  private final ApplicationContext application;
  private boolean embedded;
  private Runnable uninstall = () -> {};

  PathPrefixInstaller(Locales locales, boolean enabled, ApplicationContext application) {
    this.locales = locales;
    this.enabled = enabled;
    this.application = application;
  }

  /** A container's classes are loaded only once the factory has shown that they are there. */
  void installIn(ServerFactory factory) {
    // A WAR has its container already. It may have a factory too, but makes no server with it.
    if (!enabled || container() != null) {
      return;
    }
    if (factory.has(TOMCAT_VALVES)) {
      PathPrefixValve.install(factory, TOMCAT_VALVES, locales);
    } else if (factory.has(UNDERTOW_CUSTOMIZERS)) {
      PathPrefixUndertowHandler.install(factory, UNDERTOW_CUSTOMIZERS, locales);
    } else if (factory.has(JETTY_CUSTOMIZERS) && isPresent("org.eclipse.jetty.server.Server")) {
      PathPrefixJettyHandler.install(factory, JETTY_CUSTOMIZERS, locales);
    } else {
      return;
    }
    embedded = true;
  }

  @Override
  public void afterSingletonsInstantiated() {
    ServletContext container = container();
    if (!enabled || container == null || isMock(container) || embedded) {
      return;
    }
    Optional<Runnable> installed =
        isPresent("org.apache.catalina.WebResourceRoot")
            ? PathPrefixValve.install(container, locales)
            : Optional.empty();
    uninstall = installed.orElseThrow(() -> refusal(container));
  }

  @Override
  public void destroy() {
    uninstall.run();
  }

  private @Nullable ServletContext container() {
    return application instanceof WebApplicationContext web ? web.getServletContext() : null;
  }

  private static boolean isMock(ServletContext container) {
    return "MockServletContext".equals(container.getServerInfo());
  }

  private static boolean isPresent(String className) {
    return ClassUtils.isPresent(className, PathPrefixInstaller.class.getClassLoader());
  }

  private static IllegalStateException refusal(ServletContext container) {
    return new IllegalStateException(
        "phrasebook.locale.sources has path, but the prefix cannot be taken off before "
            + container.getServerInfo()
            + " maps a request, so /de/admin would get past a guard on /admin. Use another source,"
            + " an embedded Tomcat, Jetty or Undertow, or a WAR on Tomcat.");
  }
}
