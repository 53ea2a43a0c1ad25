package dev.phrasebook.spring;

import static java.util.Objects.requireNonNullElse;

import dev.phrasebook.Lookup;
import dev.phrasebook.Translator;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.AbstractMessageSource;

/**
 * Gives Spring, and so Thymeleaf, the texts of a catalogue. Arguments come in the order of the
 * generated method's parameters, or as one map by name.
 */
final class PhrasebookMessageSource extends AbstractMessageSource {
  private final Translator translator;

  PhrasebookMessageSource(Translator translator) {
    this.translator = translator;
  }

  @Override
  protected @Nullable String getMessageInternal(
      @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
    Translator bound = locale == null ? translator : translator.in(locale);
    Lookup lookup = bound.lookup(requireNonNullElse(code, ""));
    if (!lookup.isMessage()) {
      return super.getMessageInternal(code, args, bound.locale());
    }
    Object[] values = resolveArguments(args, bound.locale());
    Map<String, @Nullable Object> named = new HashMap<>();
    if (values.length == 1 && values[0] instanceof Map<?, ?> map) {
      map.forEach((name, value) -> named.put(String.valueOf(name), value));
    } else {
      List<String> names = lookup.parameters();
      for (int i = 0; i < Math.min(names.size(), values.length); i++) {
        named.put(names.get(i), values[i]);
      }
    }
    return lookup.with(named).text();
  }

  /** No text of the catalogue is a {@link MessageFormat} pattern. */
  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    return null;
  }
}
