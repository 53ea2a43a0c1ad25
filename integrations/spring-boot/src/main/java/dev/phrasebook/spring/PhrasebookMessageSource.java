package dev.phrasebook.spring;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.ClassUtils;

/**
 * Gives Spring, and so Thymeleaf, the texts of a catalogue. It stands in front of {@link
 * CatalogAndBundles} because Spring's base class hands on only an error's array of arguments, from
 * a final method, and the names of a constraint's attributes are in the error itself.
 */
final class PhrasebookMessageSource implements HierarchicalMessageSource {
  private static final boolean VALIDATION =
      ClassUtils.isPresent(
          "jakarta.validation.ConstraintViolation", PhrasebookMessageSource.class.getClassLoader());

  private final CatalogAndBundles texts;

  PhrasebookMessageSource(CatalogAndBundles texts) {
    this.texts = texts;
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
