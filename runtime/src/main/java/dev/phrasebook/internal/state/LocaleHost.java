package dev.phrasebook.internal.state;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A framework that keeps a locale of its own for each thread, and shares it with Phrasebook. */
public interface LocaleHost {
  /** The locale that is bound to this thread, without any default. */
  @Nullable Locale threadLocale();

  /** The locale for a thread that has none and gets none from the locale source. */
  @Nullable Locale defaultLocale();

  /** Binds a locale to this thread, or none, and returns what undoes that. */
  Runnable bind(@Nullable Locale locale);
}
