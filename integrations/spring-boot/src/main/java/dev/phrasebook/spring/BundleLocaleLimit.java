package dev.phrasebook.spring;

import dev.phrasebook.Translator;
import dev.phrasebook.internal.locale.JdkLocales;
import dev.phrasebook.internal.locale.LocaleQuota;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle.Control;
import java.util.function.Supplier;
import org.springframework.core.io.ClassPathResource;

/**
 * Bounds the locales that reach bundles and {@code MessageFormat}s. Spring, the validator, the JDK
 * and the class loader each keep something for every one, and an application's {@code
 * LocaleResolver} may pass on whatever a request names.
 */
final class BundleLocaleLimit {
  private static final Control NAMES = Control.getControl(Control.FORMAT_DEFAULT);

  /** "No language". The root locale would not fall back to the JVM's, as unknown ones do. */
  private static final Locale UNKNOWN = Locale.forLanguageTag("zxx");

  private final LocaleQuota quota = new LocaleQuota();
  private final Supplier<Translator> translator;
  private final List<String> basenames;

  BundleLocaleLimit(Supplier<Translator> translator, List<String> basenames) {
    this.translator = translator;
    this.basenames = basenames;
  }

  /** Returns the locale itself, or after a flood of unusual ones, the nearest that has data. */
  Locale bound(Locale locale) {
    if (JdkLocales.has(locale) || quota.admits(locale)) {
      return locale;
    }
    List<Locale> available = translator.get().locales().available();
    return NAMES.getCandidateLocales("", locale).stream()
        .takeWhile(candidate -> !candidate.equals(Locale.ROOT) && !JdkLocales.has(candidate))
        .filter(candidate -> available.contains(candidate) || hasFile(candidate))
        .findFirst()
        .orElseGet(() -> JdkLocales.hasLanguage(locale) ? JdkLocales.nearest(locale) : UNKNOWN);
  }

  private boolean hasFile(Locale locale) {
    return basenames.stream()
        .map(basename -> NAMES.toResourceName(NAMES.toBundleName(basename, locale), "properties"))
        .anyMatch(file -> new ClassPathResource(file).exists());
  }
}
