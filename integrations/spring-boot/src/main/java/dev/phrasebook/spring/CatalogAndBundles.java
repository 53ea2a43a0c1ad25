package dev.phrasebook.spring;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.I18n;
import dev.phrasebook.Phrase;
import dev.phrasebook.Translator;
import dev.phrasebook.internal.message.Keys;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;

/**
 * Spring's source of bundles, with the catalogue in front of them and the libraries behind. So
 * default messages and resolvable arguments are Spring's own work.
 */
final class CatalogAndBundles extends ResourceBundleMessageSource {
  /**
   * A code whose dots are punctuation: it has an ellipsis or a space, or is a word such as "Done.".
   * In any other, a stray dot is a part that was left empty.
   */
  private static final Pattern PROSE = Pattern.compile("\\.{3}|\\s|^[\\p{Lu}\\p{Lo}][^.]*\\.$");

  private final Translator translator;
  private final Libraries libraries;
  private final BundleLocaleLimit locales;

  CatalogAndBundles(Translator translator, Libraries libraries, List<String> basenames) {
    this.translator = translator;
    this.libraries = libraries;
    locales = new BundleLocaleLimit(() -> translator, basenames);
    setBasenames(basenames.toArray(String[]::new));
  }

  @Override
  protected @Nullable String getMessageInternal(
      @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
    Locale asked = orCurrent(locale);
    Phrase phrase = Resolvables.behind(args);
    if (phrase != null) {
      return phrase.in(asked);
    }
    CodedMessage message = CodedMessage.find(translator, code, asked);
    if (message == null) {
      String text = inBundlesOrLibraries(code, args, asked, CodedMessage::text);
      if (text != null || code == null) {
        return text;
      }
      // The catalogue keeps a key such as "Loading..." without its stray dots.
      String key = Keys.normalize(code);
      return !key.equals(code) && PROSE.matcher(code).find()
          ? getMessageInternal(key, args, asked)
          : null;
    }
    Constraint interpolated = Interpolation.current();
    if (interpolated == null || (args != null && args.length > 0)) {
      return message.text(super.resolveArguments(args, asked));
    }
    return interpolated.has(message.code())
        ? super.getMessageInternal(code, args, asked)
        : Interpolation.escape(message.text(interpolated));
  }

  /** A validator gets no library's text here, since it has bundles of its own to ask first. */
  private @Nullable String inBundlesOrLibraries(
      @Nullable String code,
      Object @Nullable [] args,
      Locale locale,
      BiFunction<CodedMessage, Object[], String> fill) {
    String text = super.getMessageInternal(code, args, locale);
    if (text != null || Interpolation.current() != null) {
      return text;
    }
    CodedMessage message = libraries.find(code, locale);
    return message == null ? null : fill.apply(message, super.resolveArguments(args, locale));
  }

  /**
   * For a {@code MessageFormat}. A catalogue takes phrases as they are, to tell which are markup.
   */
  @Override
  protected Object[] resolveArguments(Object @Nullable [] args, @Nullable Locale locale) {
    return Stream.of(super.resolveArguments(args, locale))
        .map(value -> value instanceof Phrase phrase ? phrase.in(orCurrent(locale)) : value)
        .toArray();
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
              ? inBundlesOrLibraries(
                  code,
                  error.getArguments(),
                  locale,
                  (found, values) -> found.text(constraint, values))
              : message.text(constraint, super.resolveArguments(error.getArguments(), locale));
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
