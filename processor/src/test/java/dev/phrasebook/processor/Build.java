package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What compiling a {@link Project} gave. */
public record Build(Compilation compilation, Project project) {
  public List<String> errors() {
    return texts(compilation.errors());
  }

  public List<String> warnings() {
    return texts(compilation.warnings());
  }

  public List<String> notes() {
    return texts(compilation.notes());
  }

  /** javac indents every line but the first by two spaces. */
  private List<String> texts(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    return diagnostics.stream()
        .map(each -> project.shorten(each.getMessage(Locale.ROOT)).replace("\n  ", "\n"))
        .toList();
  }

  public String source() {
    return new String(files().get("app/Messages.java"), UTF_8);
  }

  /** Every output, by its path. */
  public Map<String, byte[]> files() {
    assertThat(errors()).isEmpty();
    Map<String, byte[]> files = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getLastModified() == 0) {
        continue; // The processor only asked where it would be.
      }
      try (InputStream in = file.openInputStream()) {
        files.put(file.toUri().getPath().replaceFirst("/[A-Z_]+/", ""), in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }

  /** What the caller's expressions print. */
  public List<String> results() {
    return run(files(), new ArrayList<>());
  }

  /** Runs the caller from these files, and notes each resource that it opens. */
  public static List<String> run(Map<String, byte[]> files, List<String> opened) {
    ClassLoader loader =
        new ClassLoader(Build.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = files.get(name.replace('.', '/') + ".class");
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }

          @Override
          public InputStream getResourceAsStream(String name) {
            opened.add(name);
            return files.containsKey(name) ? new ByteArrayInputStream(files.get(name)) : null;
          }
        };
    try {
      Supplier<?> caller =
          (Supplier<?>) loader.loadClass("app.Caller").getConstructor().newInstance();
      return Stream.of((Object[]) caller.get()).map(String::valueOf).toList();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The caller did not load", e);
    }
  }
}
