package dev.phrasebook.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.Messages;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;

class WithoutBootTest {
  /** An application of plain Spring, which gives the texts that it shows. */
  public static class Application implements Supplier<String> {
    @Bean
    MessageSource messageSource() {
      ResourceBundleMessageSource stayed = new ResourceBundleMessageSource();
      stayed.setBasename("messages");
      PhrasebookMessageSource source = PhrasebookMessageSource.of(Messages.translator());
      source.setParentMessageSource(stayed);
      return source;
    }

    @Override
    public String get() {
      try (var context = new AnnotationConfigApplicationContext(Application.class)) {
        var bye = new DefaultMessageSourceResolvable("bye");
        return String.join(
            "|",
            context.getMessage("hi", new Object[] {"Jo", "Ulm"}, Locale.GERMAN),
            context.getMessage(bye, Locale.FRENCH),
            context.getMessage("legacy", new Object[] {bye}, Locale.GERMAN),
            context.getMessage("nothing", null, "Default", Locale.GERMAN));
      }
    }
  }

  @Test
  void theSourceServesTheCatalogueAndThenItsParent() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!new File(entry).getName().startsWith("spring-boot")) {
        classPath.add(Path.of(entry).toUri().toURL());
      }
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (var loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      Object application =
          loader.loadClass(Application.class.getName()).getConstructor().newInstance();

      assertThat(loader.getResource("org/springframework/boot")).isNull();
      assertThat(((Supplier<?>) application).get())
          .isEqualTo("Aus Ulm grüßt Jo|Salut|Still here, Tschüss|Default");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
