package dev.phrasebook.internal.state;

import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A framework that keeps a locale and a zone for each thread, and shares them with Phrasebook. */
public interface LocaleHost {
  /** The locale that is bound to this thread, without any default. */
  @Nullable Locale threadLocale();

  /** The locale for a thread that has none and gets none from the locale source. */
  @Nullable Locale defaultLocale();

  /** Binds a locale to this thread, or none, and returns what undoes that. */
  Runnable bind(@Nullable Locale locale);

  /** The time zone that is bound to this thread, without any default. */
  @Nullable ZoneId threadZone();

  /** The zone that the application has set for threads without one. */
  @Nullable ZoneId defaultZone();

  /** Binds a zone to this thread, or none, and returns what undoes that. */
  Runnable bindZone(@Nullable ZoneId zone);
}
