package dev.phrasebook.analysis.uses;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The syntax of a template, which Thymeleaf tells by the file's extension. */
enum TemplateMode {
  /** HTML and XML. */
  MARKUP,
  /** JavaScript and CSS. */
  CODE,
  /** Plain text, in which nothing needs escaping. */
  TEXT;

  static Optional<TemplateMode> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html", "htm", "xhtml", "xml", "svg", "rss", "atom" -> Optional.of(MARKUP);
      case "js", "json", "css" -> Optional.of(CODE);
      case "txt" -> Optional.of(TEXT);
      default -> Optional.empty();
    };
  }
}
