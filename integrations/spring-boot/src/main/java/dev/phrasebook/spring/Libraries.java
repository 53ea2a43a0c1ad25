package dev.phrasebook.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import dev.phrasebook.Translator;
import dev.phrasebook.internal.message.Keys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * All catalogues on the class path, which are asked for what the application's keys and bundles
 * lack. None is read before that.
 */
final class Libraries {
  /** Every release of the processor writes this file, in a folder named for the generated class. */
  static final String MARKERS = "META-INF/native-image/dev.phrasebook/*/resource-config.json";

  private final List<Translator> translators;

  Libraries(GeneratedClass application) {
    translators = translatorMethods(application).stream().map(GeneratedClass::invoke).toList();
  }

  /**
   * Those in the application's packages come first, and then the names decide. The order of the
   * class path would differ between an IDE and a packaged application.
   */
  static List<Method> translatorMethods(GeneratedClass application) {
    List<String> packages =
        application.names().stream().map(name -> Keys.parent(name) + ".").toList();
    List<String> names =
        classNames(application.loader()).stream()
            .sorted(comparing(name -> packages.stream().noneMatch(name::startsWith)))
            .toList();
    return new GeneratedClass(names, application.loader())
        .translatorMethods()
        .filter(method -> method.canAccess(null)) // A module may keep its texts to itself.
        .toList();
  }

  private static Set<String> classNames(@Nullable ClassLoader loader) {
    Set<String> names = new TreeSet<>();
    try {
      for (Resource marker :
          new PathMatchingResourcePatternResolver(loader).getResources("classpath*:" + MARKERS)) {
        String[] path = marker.getURL().toString().split("/", -1);
        names.add(URLDecoder.decode(path[path.length - 2], UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The class path cannot be searched for catalogues.", e);
    }
    return names;
  }

  /** Returns the message of the first catalogue that has this code, or null. */
  @Nullable CodedMessage find(@Nullable String code, Locale locale) {
    for (Translator translator : translators) {
      CodedMessage message = CodedMessage.find(translator, code, locale);
      if (message != null) {
        return message;
      }
    }
    return null;
  }
}
