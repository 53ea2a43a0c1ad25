package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Lookup;
import dev.phrasebook.Translator;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Converted bundles give what Spring gave, for the same key and array of arguments. */
class ConvertBundlesIT {
  private static final int KEYS = 120;
  private static final List<String> LOCALES =
      List.of("en", "de", "fr", "ru", "cs", "ja", "lv", "sv", "hi", "ar", "es");
  private static final List<String> WORDS =
      List.of(
          "a", " ", "it''s", "'", "'{'", "'{0}'", "%", "%%", "%s", "%<b>", "$", "é", ": ", "#",
          "\n", "\"", "\\", "}");
  private static final List<String> NUMBER_STYLES =
      List.of(
          "",
          "",
          ",number",
          ",number,integer",
          ",number,percent",
          ",number,currency",
          ",number,#",
          ",number,0.00",
          ",number,#,##0.00",
          ",number,#.#",
          ",number,000",
          ",number,#,###");
  private static final List<String> DATE_STYLES =
      List.of(
          "",
          ",date",
          ",date,short",
          ",date,long",
          ",date,full",
          ",time",
          ",time,short",
          ",time,full",
          ",date,yyyy-MM-dd",
          ",date,EEE d MMM yy",
          ",time,h:mm a",
          ",date,MMMM yyyy",
          ",date,EEEE 'the' d. MMMM");
  private static final List<String> CHOICES =
      List.of(
          "0#none|1#one|1<{N} more",
          "1#one|2#{N,number} of them",
          "0#no|0<some",
          "0#a|1#b''s|2#c|5#{N}",
          "0#low|10#high");
  private static final List<Number> NUMBERS =
      List.of(0, 7, -1234, 1234567L, 2.5, 0.125, 1234.5678, new BigDecimal("19.90"));
  private static final List<Number> COUNTS =
      List.of(0, 1, 2, 4, 5, 10, 11, 21, 101, 1000, 1_000_000);

  private UserFolder user;
  private final List<URLClassLoader> loaders = new ArrayList<>();

  @BeforeEach
  void aFolder(@TempDir Path root) {
    user = new UserFolder(root);
  }

  @AfterEach
  void closeLoaders() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }

  private enum Kind {
    TEXT,
    NUMBER,
    DATE,
    COUNT
  }

  @Test
  void eachKeyGivesTheSameTextsOrStays() throws Exception {
    Random random = new Random(14);
    Map<String, List<Kind>> keys = new LinkedHashMap<>();
    Map<String, Properties> bundles = new HashMap<>();
    for (int i = 0; i < KEYS; i++) {
      List<Kind> kinds =
          random.ints(1 + random.nextInt(3), 0, 4).mapToObj(n -> Kind.values()[n]).toList();
      keys.put("k" + i, kinds);
      long styles = random.nextLong();
      for (String locale : LOCALES) {
        if (locale.equals("en") || random.nextInt(4) > 0) {
          bundles
              .computeIfAbsent(locale, unused -> new Properties())
              .put(
                  "k" + i,
                  pattern(kinds, random.nextInt(100) > 0 ? styles : random.nextLong(), random));
        }
      }
    }
    for (String locale : LOCALES) {
      StringWriter file = new StringWriter();
      bundles.get(locale).store(file, null);
      String suffix = locale.equals("en") ? "" : "_" + locale;
      user.write("old/messages" + suffix + ".properties", file.toString().getBytes(UTF_8));
    }

    user.ok("convert ./old --output ./locales");
    Properties staying = new Properties();
    staying.load(new StringReader(user.read("messages.properties")));
    Translator translator = compile();

    List<String> differences = new ArrayList<>();
    int compared = 0;
    for (String key : keys.keySet()) {
      for (String locale : LOCALES) {
        String source = bundles.get(locale).containsKey(key) ? locale : "en";
        if (staying.containsKey(key)) {
          continue;
        }
        compared++;
        String pattern = bundles.get(source).getProperty(key);
        MessageFormat format = new MessageFormat(pattern, Locale.forLanguageTag(locale));
        for (int round = 0; round < 8; round++) {
          Object[] arguments = keys.get(key).stream().map(kind -> value(kind, random)).toArray();
          String expected = format.format(arguments);
          String actual = message(translator.in(Locale.forLanguageTag(locale)), key, arguments);
          if (!actual.equals(expected)) {
            differences.add(
                "%s.%s %s: %s, not %s".formatted(locale, key, pattern, actual, expected));
            break;
          }
        }
      }
    }
    assertThat(differences).isEmpty();
    assertThat(compared)
        .as("patterns that were converted")
        .isGreaterThan(KEYS * LOCALES.size() / 5);
  }

  @Test
  void keysAndTextsStayAsTheyWere() throws Exception {
    user.write(
            "old/messages.properties",
            """
            between=Between {2} and {1} characters
            only=Only {1} here
            files={0} has {1,choice,0#no files|1#one file|1<{1} files}
            files.title=Files
            error=Error {0}
            error.404=No page
            plain=It's 100%{x}, it''s {y}
            NotBlank=can''t be blank
            blank=
            spaced=\\ a\\u0020
            odd\\ key\\:<<=:colon
            <<=merge
            size.one=Small {0}
            size.other=Large
            menu=Menu
            tab.first=First
            page.html=<b>Page</b>
            when={0,date,yyyy-MM-dd} at {0,time,HH} in {1,number,#}
            """)
        .write("old/messages_en.properties", "")
        .write(
            "old/messages_de.properties",
            "blank=\nplain=\nsize.one=Klein {0}\nmenu.open=Auf\ntab=Reiter\nextra=Nur hier\n")
        .write("old/ValidationMessages.properties", "short=At most {max}, isn't it")
        .ok("convert ./old --output ./locales");

    Translator en = compile().in(Locale.ENGLISH);
    Translator de = en.in(Locale.GERMAN);
    assertThat(message(en, "between", "name", 4000, 2)).isEqualTo("Between 2 and 4,000 characters");
    assertThat(message(de, "only", "a", 1234.5)).isEqualTo("Only 1.234,5 here");
    assertThat(message(en, "files", "Ann", 1)).isEqualTo("Ann has one file");
    assertThat(message(en, "files.title")).isEqualTo("Files");
    assertThat(message(en, "error", 7)).isEqualTo("Error 7");
    assertThat(message(en, "error.404")).isEqualTo("No page");
    assertThat(message(en, "plain")).isEqualTo("It's 100%{x}, it''s {y}");
    assertThat(message(de, "plain")).isEmpty();
    assertThat(message(en, "NotBlank", "name")).isEqualTo("can't be blank");
    assertThat(message(de, "blank")).isEmpty();
    assertThat(message(en, "spaced")).isEqualTo(" a ");
    assertThat(message(en, "odd key:<<")).isEqualTo(":colon");
    assertThat(message(en, "<<")).isEqualTo("merge");
    assertThat(message(de, "size.one", 1000)).isEqualTo("Klein 1.000");
    assertThat(message(de, "size.other")).isEqualTo("Large");
    assertThat(message(de, "menu")).isEqualTo("Menu");
    assertThat(message(de, "menu.open")).isEqualTo("Auf");
    assertThat(message(de, "tab")).isEqualTo("Reiter");
    assertThat(message(de, "extra")).isEqualTo("Nur hier");
    assertThat(message(en, "page.html")).isEqualTo("<b>Page</b>");
    Object[] when = {value(Kind.DATE, new Random(1)), 2031};
    assertThat(message(de, "when", when))
        .isEqualTo(MessageFormat.format("{0,date,yyyy-MM-dd} at {0,time,HH} in 2031", when));
    assertThat(en.lookup("short").with("max", 1000).text()).isEqualTo("At most 1000, isn't it");
  }

  /** A key's translations mostly agree on the styles, which the seed gives. */
  private static String pattern(List<Kind> kinds, long styles, Random random) {
    StringBuilder pattern = new StringBuilder();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int index = random.nextInt(kinds.size());
      Random style = new Random(styles + index * 7919L);
      pattern.append(random.nextBoolean() ? pick(WORDS, random) : " ").append('{').append(index);
      pattern.append(
          switch (kinds.get(index)) {
            case TEXT -> "";
            case NUMBER -> pick(NUMBER_STYLES, style);
            case DATE -> pick(DATE_STYLES, style);
            case COUNT -> ",choice," + pick(CHOICES, style).replace("N", String.valueOf(index));
          });
      pattern.append('}');
    }
    return pattern + pick(WORDS, random);
  }

  @SuppressWarnings("JavaUtilDate") // MessageFormat takes no other date.
  private static Object value(Kind kind, Random random) {
    return switch (kind) {
      case TEXT -> pick(WORDS, random);
      case NUMBER -> pick(NUMBERS, random);
      case DATE -> Date.from(Instant.ofEpochSecond(random.nextInt(2_000_000_000)));
      case COUNT -> pick(COUNTS, random);
    };
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  /** Binds an array as the starter's MessageSource does. */
  private static String message(Translator translator, String key, Object... arguments) {
    Lookup lookup = translator.lookup(key);
    List<String> names = lookup.positions();
    for (int i = 0; i < Math.min(names.size(), arguments.length); i++) {
      lookup = lookup.with(names.get(i), arguments[i]);
    }
    return lookup.text();
  }

  private Translator compile() throws Exception {
    user.eval();
    URL classes = user.path("out").toUri().toURL();
    URLClassLoader loader = new URLClassLoader(new URL[] {classes}, getClass().getClassLoader());
    loaders.add(loader);
    Method translator = loader.loadClass("app.Messages").getMethod("translator");
    return (Translator) translator.invoke(null);
  }
}
