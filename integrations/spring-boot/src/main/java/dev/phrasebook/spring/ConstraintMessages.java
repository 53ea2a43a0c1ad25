package dev.phrasebook.spring;

import dev.phrasebook.Lookup;
import dev.phrasebook.Translator;
import jakarta.validation.MessageInterpolator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills a constraint's {@code {key}} from the catalogue, with its attributes as the arguments. */
final class ConstraintMessages implements MessageInterpolator {
  private static final Pattern KEY = Pattern.compile("(?<![\\\\$])\\{([^{}\\\\]++)}");

  private final Translator translator;
  private final MessageInterpolator usual;

  ConstraintMessages(Translator translator, MessageInterpolator usual) {
    this.translator = translator;
    this.usual = usual;
  }

  @Override
  public String interpolate(String template, Context context) {
    return interpolate(template, context, translator.locale());
  }

  /** The validator would evaluate {@code ${…}}, so what translators wrote never reaches it. */
  @Override
  public String interpolate(String template, Context context, Locale locale) {
    Map<String, Object> attributes = context.getConstraintDescriptor().getAttributes();
    StringBuilder message = new StringBuilder();
    int end = 0;
    for (Matcher key = KEY.matcher(template); key.find(); ) {
      Lookup lookup = translator.in(locale).lookup(key.group(1));
      if (!attributes.containsKey(key.group(1)) && lookup.isMessage()) {
        message.append(usual.interpolate(template.substring(end, key.start()), context, locale));
        message.append(lookup.with("count", count(attributes)).with(attributes).text());
        end = key.end();
      }
    }
    return message + usual.interpolate(template.substring(end), context, locale);
  }

  /** The limit, by which a plural picks its form. An upper one that was left out is no limit. */
  private static @Nullable Object count(Map<String, Object> attributes) {
    return Stream.of("value", "max", "min")
        .map(attributes::get)
        .filter(value -> value != null && !value.equals(Integer.MAX_VALUE))
        .findFirst()
        .orElse(null);
  }
}
