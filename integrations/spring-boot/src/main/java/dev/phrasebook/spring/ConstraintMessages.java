package dev.phrasebook.spring;

import dev.phrasebook.Translator;
import jakarta.validation.MessageInterpolator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ClassUtils;

/** Fills a constraint's {@code {key}} from the catalogue, with its attributes as the arguments. */
final class ConstraintMessages implements MessageInterpolator {
  private static final String HIBERNATE_CONTEXT =
      "org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext";

  private static final boolean HIBERNATE =
      ClassUtils.isPresent(HIBERNATE_CONTEXT, ConstraintMessages.class.getClassLoader());
  private static final Pattern KEY = Pattern.compile("(?<![\\\\$])\\{([^{}\\\\]++)}");

  private final Supplier<Translator> translator;
  private final Supplier<Libraries> libraries;
  private final MessageInterpolator usual;
  private final BundleLocaleLimit locales;

  /** The catalogues are asked for late, since a validator is made before ordinary beans. */
  ConstraintMessages(
      Supplier<Translator> translator, Supplier<Libraries> libraries, MessageInterpolator usual) {
    this.translator = translator;
    this.libraries = libraries;
    this.usual = usual;
    locales = new BundleLocaleLimit(translator, List.of("ValidationMessages"));
  }

  /** On a thread with no locale, keys take Spring's default and the interpolator takes its own. */
  @Override
  public String interpolate(String template, Context context) {
    LocaleContext thread = LocaleContextHolder.getLocaleContext();
    Locale locale = thread == null ? null : thread.getLocale();
    return locale != null
        ? interpolate(template, context, locale)
        : fill(
            template,
            context,
            LocaleContextHolder.getLocale(),
            part -> usual.interpolate(part, context));
  }

  @Override
  public String interpolate(String template, Context context, Locale locale) {
    return fill(
        template, context, locale, part -> usual.interpolate(part, context, locales.bound(locale)));
  }

  /** The validator would evaluate {@code ${…}}, so it gets only what stands between the keys. */
  private String fill(
      String template, Context context, Locale locale, UnaryOperator<String> validator) {
    Constraint constraint = constraint(context);
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Matcher key = KEY.matcher(template); key.find(); ) {
      CodedMessage message =
          find(key.group(1), locale, part -> asUsual(part, constraint, validator));
      if (message != null && !constraint.has(message.code())) {
        text.append(asUsual(template.substring(end, key.start()), constraint, validator));
        text.append(message.text(constraint));
        end = key.end();
      }
    }
    return text + asUsual(template.substring(end), constraint, validator);
  }

  /** A library's key counts only if the validator finds no text for it in its bundles. */
  private @Nullable CodedMessage find(String code, Locale locale, UnaryOperator<String> validator) {
    CodedMessage own = CodedMessage.find(translator.get(), code, locale);
    if (own != null) {
      return own;
    }
    CodedMessage message = libraries.get().find(code, locale);
    String braced = "{" + code + "}";
    return message != null && List.of(braced, code).contains(validator.apply(braced))
        ? message
        : null;
  }

  private static String asUsual(
      String part, Constraint constraint, UnaryOperator<String> validator) {
    return part.isEmpty() ? part : Interpolation.of(constraint, () -> validator.apply(part));
  }

  private static Constraint constraint(Context context) {
    Map<String, @Nullable Object> values =
        new HashMap<>(context.getConstraintDescriptor().getAttributes());
    // A ConstraintValidator can add values of its own.
    if (HIBERNATE && context instanceof HibernateMessageInterpolatorContext hibernate) {
      values.putAll(hibernate.getExpressionVariables());
      values.putAll(hibernate.getMessageParameters());
    }
    return Constraint.of(values, context.getValidatedValue());
  }
}
