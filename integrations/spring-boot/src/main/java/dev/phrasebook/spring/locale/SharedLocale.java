package dev.phrasebook.spring.locale;

import dev.phrasebook.internal.state.LocaleScope;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ReflectionUtils;

/**
 * Keeps Phrasebook's current locale in {@link LocaleContextHolder} while any context is open, so
 * the two cannot differ. As a post-processor it is made before the application's beans and
 * destroyed after them.
 */
final class SharedLocale implements BeanPostProcessor, InitializingBean, DisposableBean {
  /** Spring has no getter that tells its default locale from the JVM's. */
  static final @Nullable Field SPRING_DEFAULT =
      ReflectionUtils.findField(LocaleContextHolder.class, "defaultLocale", Locale.class);

  private static final Set<SharedLocale> OPEN = new HashSet<>();
  private static final ThreadLocal<Boolean> RESOLVING = ThreadLocal.withInitial(() -> false);

  @Override
  public void afterPropertiesSet() {
    synchronized (OPEN) {
      OPEN.add(this);
      LocaleScope.hostReader = SharedLocale::read;
      LocaleScope.hostWriter = SharedLocale::write;
    }
  }

  @Override
  public void destroy() {
    synchronized (OPEN) {
      if (OPEN.remove(this) && OPEN.isEmpty()) {
        LocaleScope.hostWriter = null;
        LocaleScope.hostReader = null;
      }
    }
  }

  /** One for each context that is open. */
  static Set<SharedLocale> open() {
    synchronized (OPEN) {
      return Set.copyOf(OPEN);
    }
  }

  /** The locale that is bound to this thread, without any default. */
  static @Nullable Locale ofThread() {
    LocaleContext context = LocaleContextHolder.getLocaleContext();
    // The context may call the application's resolver, and that may ask for a message.
    if (context == null || RESOLVING.get()) {
      return null;
    }
    RESOLVING.set(true);
    try {
      return context.getLocale();
    } finally {
      RESOLVING.set(false);
    }
  }

  private static @Nullable Locale read(@Nullable Supplier<@Nullable Locale> source) {
    Locale locale = ofThread();
    if (locale == null && source != null) {
      locale = source.get();
    }
    return locale != null ? locale : springDefault();
  }

  private static Runnable write(@Nullable Locale locale) {
    LocaleContext before = LocaleContextHolder.getLocaleContext();
    LocaleContextHolder.setLocale(locale);
    return () -> LocaleContextHolder.setLocaleContext(before);
  }

  private static @Nullable Locale springDefault() {
    if (SPRING_DEFAULT == null || !SPRING_DEFAULT.trySetAccessible()) {
      Locale either = LocaleContextHolder.getLocale(null);
      return either.equals(Locale.getDefault()) ? null : either;
    }
    return (Locale) ReflectionUtils.getField(SPRING_DEFAULT, null);
  }
}
