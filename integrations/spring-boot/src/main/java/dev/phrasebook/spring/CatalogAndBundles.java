package dev.phrasebook.spring;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.I18n;
import dev.phrasebook.Translator;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Properties;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/**
 * The source that Spring Boot makes of {@code spring.messages.*}, with the catalogue in front of
 * its bundles. So default messages and resolvable arguments are Spring's own work.
 */
final class CatalogAndBundles extends ResourceBundleMessageSource {
  private final Translator translator;
  private final BundleLocales locales;

  CatalogAndBundles(Translator translator, MessageSourceProperties properties) {
    this.translator = translator;
    locales = new BundleLocales(() -> translator, properties.getBasename());
    setBasenames(properties.getBasename().toArray(String[]::new));
    setDefaultEncoding(properties.getEncoding().name());
    setFallbackToSystemLocale(properties.isFallbackToSystemLocale());
    setAlwaysUseMessageFormat(properties.isAlwaysUseMessageFormat());
    setUseCodeAsDefaultMessage(properties.isUseCodeAsDefaultMessage());
    setCommonMessages(read(requireNonNullElse(properties.getCommonMessages(), List.of())));
    if (properties.getCacheDuration() != null) {
      setCacheMillis(properties.getCacheDuration().toMillis());
    }
  }

  private static Properties read(List<Resource> files) {
    Properties messages = new Properties();
    for (Resource file : files) {
      try {
        PropertiesLoaderUtils.fillProperties(messages, file);
      } catch (IOException e) {
        throw new UncheckedIOException(
            "spring.messages.common-messages names " + file + ", which cannot be read.", e);
      }
    }
    return messages;
  }

  @Override
  protected @Nullable String getMessageInternal(
      @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
    Locale asked = orCurrent(locale);
    CodedMessage message = CodedMessage.find(translator, code, asked);
    if (message == null) {
      String text = super.getMessageInternal(code, args, asked);
      // The catalogue keeps a key such as "Loading..." without its stray dots.
      return text != null || code == null || code.equals(Keys.normalize(code))
          ? text
          : getMessageInternal(Keys.normalize(code), args, asked);
    }
    Constraint interpolated = Interpolation.current();
    if (interpolated == null || (args != null && args.length > 0)) {
      return message.text(resolveArguments(args, asked));
    }
    return interpolated.has(message.code())
        ? super.getMessageInternal(code, args, asked)
        : Interpolation.escape(message.text(interpolated));
  }

  /** Where there is no current locale either, the JVM's counts, as in Spring's own sources. */
  Locale orCurrent(@Nullable Locale locale) {
    if (locale != null) {
      return locale;
    }
    return I18n.locale().isPresent() ? translator.locale() : Locale.getDefault();
  }

  /** Returns the text of an error that a constraint has caused. */
  String describe(MessageSourceResolvable error, Constraint constraint, Locale locale) {
    for (String code : requireNonNullElse(error.getCodes(), new String[0])) {
      CodedMessage message = CodedMessage.find(translator, code, locale);
      String text =
          message == null
              ? super.getMessageInternal(code, error.getArguments(), locale)
              : message.text(constraint, resolveArguments(error.getArguments(), locale));
      if (text != null) {
        return text;
      }
    }
    return getMessage(error, locale);
  }

  @Override
  protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
    return super.resolveCodeWithoutArguments(code, locales.bound(locale));
  }

  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    return super.resolveCode(code, locales.bound(locale));
  }

  @Override
  protected String formatMessage(String text, Object @Nullable [] args, @Nullable Locale locale) {
    Locale asked = orCurrent(locale);
    // Only the catalogue can tell which locales matter to an argument that is a message.
    return super.formatMessage(text, resolveArguments(args, asked), locales.bound(asked));
  }

  /** Spring warns at each lookup in a bundle that is absent, as all are after a conversion. */
  @Override
  protected @Nullable ResourceBundle getResourceBundle(String basename, Locale locale) {
    try {
      return doGetBundle(basename, locale);
    } catch (MissingResourceException absent) {
      return absent.getCause() == null ? null : super.getResourceBundle(basename, locale);
    }
  }
}
