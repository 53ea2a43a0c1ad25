package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.locale.LocaleQuota;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.constraints.NotEmpty;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** An application's own resolver may give Spring any locale that a request names. */
class InventedLocalesTest {
  private static final List<Locale> FLOOD =
      IntStream.range(0, 2 * LocaleQuota.SIZE)
          .mapToObj(i -> new Locale("de", "AT", "v" + i))
          .toList();

  /** A class loader keeps a lock for each name that it is asked for, as for a bundle's class. */
  private static final class Recording extends ClassLoader {
    final Set<String> names = ConcurrentHashMap.newKeySet();

    Recording() {
      super(InventedLocalesTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      names.add(name);
      return super.loadClass(name, resolve);
    }
  }

  @Test
  void onlySoManyReachTheBundlesAndRealOnesKeepTheirTexts() {
    Recording loader = new Recording();
    Starter.CONTEXT
        .withClassLoader(loader)
        .withPropertyValues("spring.messages.basename=signup.remaining")
        .run(
            context -> {
              for (Locale locale : FLOOD) {
                assertThat(context.getMessage("title", null, locale)).isEqualTo("Anmelden");
                assertThat(context.getMessage("absent", null, "None", locale)).isEqualTo("None");
                assertThat(legacy(context, locale)).isEqualTo("Still here, 1,5");
              }

              assertThat(loader.names)
                  .filteredOn(name -> name.startsWith("signup.remaining_de_AT_v"))
                  .hasSize(LocaleQuota.SIZE);
              assertThat(legacy(context, new Locale("pirate", "GB"))).startsWith("Still aboard");
              assertThat(legacy(context, Locale.forLanguageTag("de-u-nu-arab"))).contains("١");
              Object[] title = {new DefaultMessageSourceResolvable("title")};
              assertThat(context.getMessage("absent", title, "{0}", Locale.forLanguageTag("en-XA")))
                  .startsWith("[");
            });
  }

  private static String legacy(MessageSource source, Locale locale) {
    return source.getMessage("legacy", new Object[] {1.5}, locale);
  }

  @Test
  void onlySoManyReachTheValidatorsInterpolator() {
    record Person(@NotEmpty(message = "{title}?") String name) {}
    Set<Locale> asked = new HashSet<>();
    LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
    validator.setMessageInterpolator(
        new MessageInterpolator() {
          @Override
          public String interpolate(String template, Context context) {
            return template;
          }

          @Override
          public String interpolate(String template, Context context, Locale locale) {
            asked.add(locale);
            return template;
          }
        });

    Starter.CONTEXT
        .withBean(LocalValidatorFactoryBean.class, () -> validator)
        .run(
            context -> {
              for (Locale locale : FLOOD) {
                LocaleContextHolder.setLocale(locale);
                try {
                  assertThat(validator.validate(new Person("")))
                      .extracting(ConstraintViolation::getMessage)
                      .containsExactly("Anmelden?");
                } finally {
                  LocaleContextHolder.resetLocaleContext();
                }
              }
            });

    assertThat(asked).hasSize(LocaleQuota.SIZE + 1).contains(new Locale("de", "AT"));
  }
}
