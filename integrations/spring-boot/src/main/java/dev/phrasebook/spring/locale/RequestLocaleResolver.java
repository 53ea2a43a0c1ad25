package dev.phrasebook.spring.locale;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Optional;

/**
 * The application's own source of a request's locale, such as the user's profile. Make it a bean.
 * It is asked after Spring Security has run.
 */
@FunctionalInterface
public interface RequestLocaleResolver {
  /** Returns the locale that the user wants. If that is not available, the next source is asked. */
  Optional<Locale> resolve(HttpServletRequest request);
}
