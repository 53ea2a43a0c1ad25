package dev.phrasebook.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** The least that any processor must do: emit {@code app.Messages}, here from a ready file. */
@SupportedAnnotationTypes("dev.phrasebook.Translations")
@SupportedOptions(EmitOnly.FILE_OPTION)
public final class EmitOnly extends AbstractProcessor {
  static final String FILE_OPTION = "emit";

  /** The compiler calls this. */
  public EmitOnly() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!annotations.isEmpty()) {
      try (Writer out = processingEnv.getFiler().createSourceFile("app.Messages").openWriter()) {
        out.write(Files.readString(Path.of(processingEnv.getOptions().get(FILE_OPTION))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
