package dev.phrasebook.spring.locale;

import dev.phrasebook.internal.state.LocaleHost;
import dev.phrasebook.internal.state.LocaleScope;
import java.lang.reflect.Field;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.util.ReflectionUtils;

/**
 * Keeps Phrasebook's current locale and zone in {@link LocaleContextHolder} while any context is
 * open, so the two cannot differ. As a post-processor it is made before the application's beans and
 * destroyed after them.
 */
final class SharedLocale implements BeanPostProcessor, InitializingBean, DisposableBean {
  /** No getter tells whether Spring's default is unset, or set to the JVM's locale. */
  static final @Nullable Field SPRING_DEFAULT =
      ReflectionUtils.findField(LocaleContextHolder.class, "defaultLocale", Locale.class);

  private static final LocaleHost HOLDER = new Holder();
  private static final Set<SharedLocale> OPEN = new HashSet<>();
  private static final ThreadLocal<Boolean> RESOLVING = ThreadLocal.withInitial(() -> false);

  @Override
  public void afterPropertiesSet() {
    synchronized (OPEN) {
      OPEN.add(this);
      LocaleScope.setHost(HOLDER);
    }
  }

  @Override
  public void destroy() {
    synchronized (OPEN) {
      if (OPEN.remove(this) && OPEN.isEmpty()) {
        LocaleScope.setHost(null);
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
    return fromContext(LocaleContext::getLocale);
  }

  /** The time zone that is bound to this thread, without any default. */
  static @Nullable TimeZone zoneOfThread() {
    return fromContext(
        context ->
            context instanceof TimeZoneAwareLocaleContext aware ? aware.getTimeZone() : null);
  }

  private static <T> @Nullable T fromContext(Function<LocaleContext, @Nullable T> part) {
    LocaleContext context = LocaleContextHolder.getLocaleContext();
    // The context may call the application's resolver, and that may ask for a message.
    if (context == null || RESOLVING.get()) {
      return null;
    }
    RESOLVING.set(true);
    try {
      return part.apply(context);
    } finally {
      RESOLVING.set(false);
    }
  }

  private static final class Holder implements LocaleHost {
    private static final @Nullable Field READABLE_DEFAULT =
        SPRING_DEFAULT != null && SPRING_DEFAULT.trySetAccessible() ? SPRING_DEFAULT : null;

    @Override
    public @Nullable Locale threadLocale() {
      return ofThread();
    }

    @Override
    public @Nullable Locale defaultLocale() {
      if (READABLE_DEFAULT != null) {
        return (Locale) ReflectionUtils.getField(READABLE_DEFAULT, null);
      }
      Locale either = LocaleContextHolder.getLocale(null);
      return either.equals(Locale.getDefault()) ? null : either;
    }

    @Override
    public Runnable bind(@Nullable Locale locale) {
      LocaleContext before = LocaleContextHolder.getLocaleContext();
      LocaleContextHolder.setLocale(locale);
      return () -> LocaleContextHolder.setLocaleContext(before);
    }

    @Override
    public @Nullable ZoneId threadZone() {
      TimeZone zone = zoneOfThread();
      return zone == null ? null : idOf(zone);
    }

    /** Where no default was set, Spring answers with a new copy of the JVM's zone each time. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable ZoneId defaultZone() {
      TimeZone zone = LocaleContextHolder.getTimeZone(null);
      return zone == LocaleContextHolder.getTimeZone(null) ? idOf(zone) : null;
    }

    @Override
    public Runnable bindZone(@Nullable ZoneId zone) {
      LocaleContext before = LocaleContextHolder.getLocaleContext();
      // TimeZone would take a name such as UTC+02:00 for GMT.
      LocaleContextHolder.setTimeZone(
          zone == null ? null : TimeZone.getTimeZone(zone.normalized()));
      return () -> LocaleContextHolder.setLocaleContext(before);
    }

    private static ZoneId idOf(TimeZone zone) {
      try {
        return zone.toZoneId();
      } catch (DateTimeException madeUpName) {
        return ZoneOffset.ofTotalSeconds(zone.getRawOffset() / 1000);
      }
    }
  }
}
