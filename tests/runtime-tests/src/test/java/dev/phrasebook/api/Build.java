package dev.phrasebook.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What javac wrote for some files, with the processor that it finds on the class path. */
final class Build {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  private final Map<String, byte[]> outputs = new HashMap<>();

  private Build() {}

  /** Builds these texts, given by their paths, in a temporary folder. An error fails the test. */
  static Build of(Map<String, String> files, String... options) {
    try {
      Path root = Files.createTempDirectory("phrasebook").toRealPath();
      try {
        for (Map.Entry<String, String> file : files.entrySet()) {
          Path path = root.resolve(file.getKey());
          Files.createDirectories(path.getParent());
          Files.writeString(path, file.getValue());
        }
        Path out = Files.createDirectory(root.resolve("out"));
        compile(root, out, options);
        Build build = new Build();
        for (Path file : tree(out)) {
          if (Files.isRegularFile(file)) {
            String name = out.relativize(file).toString().replace(File.separatorChar, '/');
            build.outputs.put(name, Files.readAllBytes(file));
          }
        }
        return build;
      } finally {
        for (Path file : tree(root)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void compile(Path root, Path out, String... more) throws IOException {
    List<String> options = new ArrayList<>(List.of(more));
    options.addAll(List.of("-d", out.toString(), "-Aphrasebook.root=" + root));
    List<Path> sources = tree(root).stream().filter(f -> f.toString().endsWith(".java")).toList();
    StringWriter log = new StringWriter();
    try (StandardJavaFileManager manager = JAVAC.getStandardFileManager(null, null, UTF_8)) {
      JavaCompiler.CompilationTask task =
          JAVAC.getTask(
              log, manager, null, options, null, manager.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(ServiceLoader.load(Processor.class));
      assertThat(task.call()).as("%s", log).isTrue();
    }
  }

  /** A folder and all that is in it, with each folder after its content. */
  private static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }

  String text(String path) {
    assertThat(outputs).containsKey(path);
    return new String(outputs.get(path), UTF_8);
  }

  /** Opens an output, or returns null. */
  InputStream open(String path) {
    return outputs.containsKey(path) ? new ByteArrayInputStream(outputs.get(path)) : null;
  }

  /** Loads a class in a loader of its own, which shares the runtime with the tests. */
  Class<?> load(String className) throws ClassNotFoundException {
    return new ClassLoader(Build.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = outputs.get(name.replace('.', '/') + ".class");
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
      }

      @Override
      public InputStream getResourceAsStream(String name) {
        return open(name);
      }
    }.loadClass(className);
  }
}
