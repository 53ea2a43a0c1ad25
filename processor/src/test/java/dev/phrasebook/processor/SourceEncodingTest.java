package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.code.write.Javadoc;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Javadoc is readable where the compiler's encoding can hold it, and is text in any encoding. */
class SourceEncodingTest {
  @TempDir Path root;

  @Test
  void theSourceFollowsTheEncodingEvenWhenItComesFromTheCache() throws IOException {
    write("locales/en.yml", "en:\n  # Заметка\n  hi: Привет, 世界 😀 $1 «é»\n");

    String readable = compile("UTF-8");
    assertThat(readable).contains("* Заметка", "\"Привет, 世界 😀 $1 «é»\"");
    for (String encoding : List.of("US-ASCII", "ISO-8859-1")) {
      assertThat(compile(encoding)).matches("\\p{ASCII}*").contains("\"&#1055;&#1088;");
    }
    assertThat(compile("utf8")).isEqualTo(readable);
  }

  @Test
  void syntaxAndInvisibleCharactersStayEscaped() throws IOException {
    write(
        "locales/en.yml",
        """
        en:
          syntax: 'Я */ \\u002a/ {@link X} <b> &#1055;'
          hidden: "Я\\u202E\\u2066\\u200B\\u00A0\\u2028\\u3164\\uFE0F\\uE000\\aЯ"
        """);

    assertThat(compile("UTF-8"))
        .contains(
            "\"Я &#42;/ &#92;u002a/ {&#64;link X} &lt;b&gt; &amp;#1055;\"",
            "\"Я&#8238;&#8294;&#8203;&#160;&#8232;&#12644;&#65039;&#57344; Я\"");
  }

  @Test
  void codeIsLeftAsItIs() {
    String code = "  String key = \" * &#1055;\";\n";

    assertThat(Javadoc.readable("   * &#1055;\n" + code)).isEqualTo("   * П\n" + code);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  /** Compiles on disk without a warning, and returns the generated source. */
  private String compile(String encoding) throws IOException {
    Path source =
        write("src/app/package-info.java", "/** Doc. */ @dev.phrasebook.Translations package app;");
    Path generated = Files.createDirectories(root.resolve("target/generated"));
    List<String> options =
        List.of(
            "-encoding",
            encoding,
            "-Werror",
            "-Xdoclint:all/protected",
            "-Aphrasebook.root=" + root,
            "-d",
            Files.createDirectories(root.resolve("target/classes")).toString(),
            "-s",
            generated.toString());
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(output, files, null, options, null, files.getJavaFileObjects(source));
      task.setProcessors(List.of(new TranslationsProcessor()));
      assertThat(task.call()).as("%s", output).isTrue();
    }
    return Files.readString(generated.resolve("app/Messages.java"), UTF_8);
  }
}
