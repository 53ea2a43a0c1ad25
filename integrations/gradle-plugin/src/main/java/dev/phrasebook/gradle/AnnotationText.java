package dev.phrasebook.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.api.GradleException;

/**
 * One {@code @Translations}, as it is written in Java or Kotlin. Gradle needs the folders before
 * any compiler has run, so only literals are understood.
 *
 * @param attributes what stands between the parentheses, without comments
 */
record AnnotationText(String attributes) {
  static final AnnotationText PLAIN = new AnnotationText("");
  private static final Map<String, String> DEFAULTS =
      Map.of("path", "\"locales\"", "templates", "\"templates\"");
  private static final String STRING = "\"((?:[^\"\\\\\n]|\\\\.)*+)\"";
  private static final String COMMENT = "//.*|(?s:/\\*.*?\\*/)";
  private static final String NO_CODE = "(?s:\"\"\".*?\"\"\")|'\\\\?.'|" + STRING + "|" + COMMENT;
  private static final Pattern ANNOTATION =
      Pattern.compile(
          NO_CODE
              + "|@(?:dev\\.phrasebook\\.)?Translations(?![\\w.])"
              + "(?:\\s*\\((?:%1$s|\\((?:%1$s|[^()])*+\\)|[^()])*+\\))?".formatted(NO_CODE));

  /** Finds the annotations in folders of sources. */
  static List<AnnotationText> in(List<File> folders) {
    List<AnnotationText> found = new ArrayList<>();
    for (File folder : folders) {
      for (Path file : CompilerInputs.filesBelow(folder.toPath())) {
        if (file.toString().endsWith(".java") || file.toString().endsWith(".kt")) {
          try {
            found.addAll(in(new String(Files.readAllBytes(file), UTF_8)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }
      }
    }
    return found;
  }

  static List<AnnotationText> in(String source) {
    if (!source.contains("dev.phrasebook") || !source.contains("Translations")) {
      return List.of();
    }
    return ANNOTATION
        .matcher(source)
        .results()
        .filter(match -> match.group().startsWith("@"))
        .map(match -> match.group().replaceAll("^[^(]*\\(?|\\)$|(" + STRING + ")|" + COMMENT, "$1"))
        .map(AnnotationText::new)
        .toList();
  }

  /** Returns the folders that the processor reads. What is no literal may be any resource. */
  List<String> folders() {
    return Stream.of(strings("path"), strings("templates"))
        .flatMap(paths -> paths.orElse(List.of("", "locales", "config/locales")).stream())
        .toList();
  }

  /**
   * Returns the locale folders, of which later ones override earlier ones, if they are literals.
   */
  List<String> paths() {
    return strings("path").orElse(List.of());
  }

  /** Returns an attribute's strings, or asks for the tool's option in their place. */
  List<String> literals(String attribute, String option) {
    String fault =
        "The " + attribute + " of @Translations is no literal. Give " + option + " in --args.";
    return strings(attribute).orElseThrow(() -> new GradleException(fault)).stream()
        .filter(each -> !each.isEmpty())
        .toList();
  }

  /** Returns an attribute's strings, or nothing if only a compiler could tell them. */
  Optional<List<String>> strings(String attribute) {
    String value = value(attribute).orElse(DEFAULTS.getOrDefault(attribute, ""));
    // In Kotlin, a dollar sign brings a constant into a string.
    return !value.contains("$")
            && value.replaceAll(STRING + "|arrayOf|[\\s,(){}\\[\\]]", "").isEmpty()
        ? Optional.of(
            Pattern.compile(STRING).matcher(value).results().map(each -> each.group(1)).toList())
        : Optional.empty();
  }

  /** Returns an attribute's value as it is written, if the attribute is there. */
  Optional<String> value(String attribute) {
    Matcher match =
        Pattern.compile("(?s)\\b" + attribute + "\\s*=(.*?)(?:,\\s*\\w+\\s*=|,?\\s*$)")
            .matcher(attributes);
    return match.find() ? Optional.of(match.group(1).strip()) : Optional.empty();
  }
}
