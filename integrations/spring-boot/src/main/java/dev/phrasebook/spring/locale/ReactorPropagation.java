package dev.phrasebook.spring.locale;

import static org.springframework.context.i18n.LocaleContextThreadLocalAccessor.KEY;

import io.micrometer.context.ContextRegistry;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextThreadLocalAccessor;
import reactor.core.publisher.Hooks;

/**
 * Has Reactor copy the locale from its context to each thread. The hook and the registry belong to
 * the whole JVM, so the last application to close undoes what was turned on here, and no more.
 */
final class ReactorPropagation implements AutoCloseable {
  private static int open;
  private static boolean ownsHook;
  private static boolean ownsAccessor;

  /** A {@code mode} that the application has set leaves the hook to Spring Boot. */
  ReactorPropagation(@Nullable String mode) {
    start(mode);
  }

  private static synchronized void start(@Nullable String mode) {
    open++;
    ContextRegistry registry = ContextRegistry.getInstance();
    if (registry.getThreadLocalAccessors().stream().noneMatch(it -> KEY.equals(it.key()))) {
      registry.registerThreadLocalAccessor(new LocaleContextThreadLocalAccessor());
      ownsAccessor = true;
    }
    if (mode == null && !Hooks.isAutomaticContextPropagationEnabled()) {
      Hooks.enableAutomaticContextPropagation();
      ownsHook = true;
    } else if ("auto".equalsIgnoreCase(mode)) {
      ownsHook = false;
    }
  }

  @Override
  public void close() {
    synchronized (ReactorPropagation.class) {
      if (--open > 0) {
        return;
      }
      if (ownsHook) {
        Hooks.disableAutomaticContextPropagation();
      }
      if (ownsAccessor) {
        ContextRegistry.getInstance().removeThreadLocalAccessor(KEY);
      }
      ownsHook = false;
      ownsAccessor = false;
    }
  }
}
