package dev.phrasebook.cli.exchange;

import dev.phrasebook.cli.io.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats, by the names that the options give them. */
public enum FileKind {
  XLIFF("xliff|xlf|xml"),
  PO("po|pot"),
  CSV("csv|tsv"),
  GENGO("txt|gengo"),
  JSON("json");

  private final String extensions;

  FileKind(String extensions) {
    this.extensions = extensions;
  }

  /** Returns the kind that a file's name implies. */
  public static Optional<FileKind> byExtension(Path file) {
    return Stream.of(values())
        .filter(kind -> file.toString().matches("(?is).*\\.(" + kind.extensions + ")"))
        .findFirst();
  }

  /** Returns a file's kind by its content, since a spreadsheet also saves {@code .txt}. */
  public static FileKind of(Path file) throws IOException {
    Optional<FileKind> named = byExtension(file).filter(kind -> kind != GENGO);
    if (named.isPresent()) {
      return named.get();
    }
    String text = InputFile.read(file).rough().text().stripLeading();
    if (text.startsWith("<")) {
      return XLIFF;
    }
    if (text.startsWith("{")) {
      return JSON;
    }
    return text.lines().anyMatch(line -> line.matches("\\[\\[\\[(key|language): .*"))
        ? GENGO
        : text.lines().anyMatch(line -> line.startsWith("msgid \"")) ? PO : CSV;
  }

  /** Whether a file is a hand-out. A name that ends in .json or .txt does not tell. */
  public static boolean isHandout(Path file) throws IOException {
    FileKind named = byExtension(file).orElse(null);
    if (named == JSON) {
      return Job.isOne(InputFile.read(file).rough().text());
    }
    return named != null && (named != GENGO || of(file) == GENGO);
  }

  /** The extension that an export gets. */
  public String extension() {
    return extensions.split("\\|", 2)[0];
  }

  /** The reader and writer. */
  public Exchange exchange() {
    return switch (this) {
      case XLIFF -> new Xliff();
      case PO -> new Po();
      case CSV -> new Csv();
      case GENGO -> new Gengo();
      case JSON -> new Job();
    };
  }
}
