package dev.phrasebook.benchmarks;

import com.ibm.icu.text.MessageFormat;
import dev.phrasebook.Catalog;
import dev.phrasebook.Overrides;
import dev.phrasebook.Store;
import dev.phrasebook.Wording;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.springframework.context.MessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;

/**
 * The same texts in each library, held as a careful user would hold them: parsed once, and cached
 * by locale and key.
 */
final class Workload {
  static final Locale RUSSIAN = Locale.forLanguageTag("ru");

  final String[] titles;
  final String[] greetings;
  final String[] plurals;
  final Catalog catalog;
  final Map<Locale, ResourceBundle> bundles = new HashMap<>();
  final Map<Locale, Map<String, java.text.MessageFormat>> jdkFormats = new HashMap<>();
  final Map<Locale, Map<String, MessageFormat>> icuFormats = new HashMap<>();
  final MessageSource spring;

  /**
   * Makes this many texts of each kind. Their numbers run through titles, greetings and plurals.
   */
  Workload(int size, Path folder) throws Exception {
    titles = keys("title", size);
    greetings = keys("greeting", size);
    plurals = keys("files", size);
    catalog = new LocaleFolder(writeYaml(folder)).open();

    Map<String, String> german = texts(titles, "Dein Warenkorb#");
    german.putAll(texts(greetings, "Hallo {0}! Heute {1}?#"));
    LocaleFolder.writeProperties(folder.resolve("texts_de.properties"), german);
    ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    bundles.put(Locale.GERMAN, ResourceBundle.getBundle("texts", Locale.GERMAN, loader));
    ResourceBundleMessageSource source = new ResourceBundleMessageSource();
    source.setBasename("texts");
    source.setBundleClassLoader(loader);
    spring = source;

    cache(jdkFormats, Locale.GERMAN, german, java.text.MessageFormat::new);
    cache(
        icuFormats,
        RUSSIAN,
        texts(plurals, "{0, plural, one {@ файл} few {@ файла} many {@ файлов} other {@ файла}}#"),
        (text, locale) -> new MessageFormat(text.replace('@', '#'), locale));
  }

  /** Serves the same German greetings from a store that is being followed. */
  void overrideGreetings() {
    Overrides overrides = catalog.translator().overrides();
    overrides.use(Store.inMemory()).join();
    overrides.put(
        texts(greetings, "Hallo %<name>! Heute %<mood>?#").entrySet().stream()
            .map(text -> Wording.of(Locale.GERMAN, text.getKey(), text.getValue()))
            .toArray(Wording[]::new));
  }

  private Path writeYaml(Path folder) throws IOException {
    StringBuilder yaml = new StringBuilder("en:\n");
    append(yaml, titles, "Your basket#");
    append(yaml, greetings, "'Hi %{name}! Feeling %{mood}?#'");
    append(yaml, plurals, "{one: '%{count} file#', other: '%{count} files#'}");
    append(yaml.append("de:\n"), titles, "Dein Warenkorb#");
    append(yaml, greetings, "'Hallo %{name}! Heute %{mood}?#'");
    append(
        yaml.append("ru:\n"),
        plurals,
        "{one: '%{count} файл#', few: '%{count} файла#', many: '%{count} файлов#', other: '%{count} файла#'}");
    Files.writeString(folder.resolve("messages.yml"), yaml);
    return folder;
  }

  private void append(StringBuilder yaml, String[] keys, String text) {
    texts(keys, text).forEach((key, value) -> yaml.append("  " + key + ": " + value + "\n"));
  }

  /** Puts each text's number in the place of {@code #}. */
  private Map<String, String> texts(String[] keys, String text) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      texts.put(keys[i], text.replace("#", " " + i));
    }
    return texts;
  }

  private static String[] keys(String kind, int size) {
    return IntStream.range(0, size).mapToObj(i -> kind + i).toArray(String[]::new);
  }

  private static <F> void cache(
      Map<Locale, Map<String, F>> cache,
      Locale locale,
      Map<String, String> texts,
      BiFunction<String, Locale, F> parse) {
    texts.forEach(
        (key, text) ->
            cache
                .computeIfAbsent(locale, unused -> new HashMap<>())
                .put(key, parse.apply(text, locale)));
  }
}
