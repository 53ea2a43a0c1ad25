package dev.phrasebook.spring;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Translator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.ClassUtils;

/**
 * Gives Spring, and so Thymeleaf, the texts of a catalogue. Spring Boot sets it up by itself. An
 * application without Boot declares it:
 *
 * <pre>{@code
 * @Bean
 * MessageSource messageSource() {
 *   return PhrasebookMessageSource.of(Messages.translator());
 * }
 * }</pre>
 */
public final class PhrasebookMessageSource implements HierarchicalMessageSource {
  private static final boolean VALIDATION =
      ClassUtils.isPresent(
          "jakarta.validation.ConstraintViolation", PhrasebookMessageSource.class.getClassLoader());

  /**
   * No superclass, because Spring's base class hands on only an error's array of arguments, from a
   * final method, and the names of a constraint's attributes are in the error itself.
   */
  private final CatalogAndBundles texts;

  PhrasebookMessageSource(CatalogAndBundles texts) {
    this.texts = texts;
  }

  /**
   * Returns a source that asks a translator, then its {@linkplain #setParentMessageSource parent},
   * then the other catalogues on the class path. It needs no Spring Boot.
   */
  public static PhrasebookMessageSource of(Translator translator) {
    requireNonNull(translator, "translator");
    Libraries libraries =
        new Libraries(new GeneratedClass(List.of(), ClassUtils.getDefaultClassLoader()));
    return new PhrasebookMessageSource(new CatalogAndBundles(translator, libraries, List.of()));
  }

  @Override
  public @Nullable String getMessage(
      String code,
      Object @Nullable [] args,
      @Nullable String defaultMessage,
      @Nullable Locale locale) {
    return texts.getMessage(code, args, defaultMessage, texts.orCurrent(locale));
  }

  @Override
  public String getMessage(String code, Object @Nullable [] args, @Nullable Locale locale) {
    return texts.getMessage(code, args, texts.orCurrent(locale));
  }

  @Override
  public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
    Constraint constraint = VALIDATION ? Violations.behind(resolvable) : null;
    return constraint == null
        ? texts.getMessage(resolvable, texts.orCurrent(locale))
        : texts.describe(resolvable, constraint, texts.orCurrent(locale));
  }

  @Override
  public void setParentMessageSource(@Nullable MessageSource parent) {
    texts.setParentMessageSource(parent);
  }

  @Override
  public @Nullable MessageSource getParentMessageSource() {
    return texts.getParentMessageSource();
  }
}
