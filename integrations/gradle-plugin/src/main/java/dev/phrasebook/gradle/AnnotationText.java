package dev.phrasebook.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.code.project.Declaration;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code @Translations}, as it is written in Java or Kotlin. Gradle needs the folders before
 * any compiler has run, so only literals are understood.
 *
 * @param attributes what stands between the parentheses, without comments
 */
record AnnotationText(String attributes) {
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
  static List<Declaration> in(List<File> folders) {
    List<Declaration> found = new ArrayList<>();
    for (File folder : folders) {
      for (Path file : CompilerInputs.filesBelow(folder.toPath())) {
        if (file.toString().endsWith(".java") || file.toString().endsWith(".kt")) {
          in(new String(CompilerInputs.read(file), UTF_8))
              .forEach(each -> found.add(each.declaredIn(file)));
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

  private Declaration declaredIn(Path file) {
    List<String> unknown = List.of(Declaration.UNKNOWN);
    return new Declaration(
        file,
        List.of("Messages"),
        value("extending").isPresent(),
        strings("path").orElse(unknown),
        strings("templates").orElse(unknown),
        value("templates").isPresent(),
        String.join("", strings("defaultLocale").orElse(unknown)),
        value("lenient").equals(Optional.of("true")));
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
  private Optional<String> value(String attribute) {
    Matcher match =
        Pattern.compile("(?s)\\b" + attribute + "\\s*=(.*?)(?:,\\s*\\w+\\s*=|,?\\s*$)")
            .matcher(attributes);
    return match.find() ? Optional.of(match.group(1).strip()) : Optional.empty();
  }
}
