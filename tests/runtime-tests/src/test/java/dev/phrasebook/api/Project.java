package dev.phrasebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Catalog;
import dev.phrasebook.Translator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A user's module: locale files and an annotated package, built by javac with the processor. */
final class Project {
  private static final Pattern FINGERPRINT =
      Pattern.compile("Catalog\\.open\\(.*0x(\\p{XDigit}+)L");

  private static final String CALLER =
      """
      package app;
      import dev.phrasebook.*;
      import java.math.*;
      import java.util.*;
      public class Caller implements java.util.function.Supplier<Object[]> {
        public Object[] get() { return new Object[] {%s}; }
      }
      """;

  /** Most tests of a class have the same files, so each set of them is processed once. */
  private static final Map<Map<String, String>, Build> PROCESSED = new ConcurrentHashMap<>();

  private final Map<String, String> files =
      new HashMap<>(Map.of("app/package-info.java", "@dev.phrasebook.Translations package app;"));

  /** Adds a file to the locale folder. */
  Project file(String name, String text) {
    files.put("locales/" + name, text);
    return this;
  }

  /** The translator of a catalogue that has this file, bound to a locale. */
  Translator translator(String locale, String yaml) {
    return file("all.yml", yaml).catalog(new ArrayList<>()).in(locale).translator();
  }

  /** Opens a fresh catalogue as the generated class would, and notes each file that is read. */
  Catalog catalog(List<String> opened) {
    Build build = PROCESSED.computeIfAbsent(Map.copyOf(files), all -> Build.of(all, "-proc:only"));
    Matcher fingerprint = FINGERPRINT.matcher(build.text("app/Messages.java"));
    assertThat(fingerprint.find()).as("The generated class opens a catalogue").isTrue();
    return Catalog.open(
        "Messages",
        Long.parseUnsignedLong(fingerprint.group(1), 16),
        name -> {
          opened.add(name);
          return build.open("app/" + name);
        });
  }

  /** Compiles Java expressions, such as {@code Messages.hi("Jo")}, and returns what they print. */
  List<String> eval(String... expressions) {
    Map<String, String> all = new HashMap<>(files);
    all.put("app/Caller.java", CALLER.formatted(String.join(",\n", expressions)));
    try {
      Supplier<?> caller =
          (Supplier<?>) Build.of(all).load("app.Caller").getConstructor().newInstance();
      return Stream.of((Object[]) caller.get()).map(String::valueOf).toList();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The caller did not load", e);
    }
  }
}
