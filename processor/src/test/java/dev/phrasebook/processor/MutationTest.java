package dev.phrasebook.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.model.CheckedCatalog;
import dev.phrasebook.analysis.model.JavaTypes;
import dev.phrasebook.code.write.SourceWriter;
import dev.phrasebook.code.write.Target;
import dev.phrasebook.internal.rule.Check;
import dev.phrasebook.processor.write.CatalogWriter;
import dev.phrasebook.processor.write.EncodedMessages;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** However valid files are damaged, the outcome is diagnostics and never an exception. */
class MutationTest {
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "en.yml",
                  """
          en:
            # A note.
            # @args name: String, n: int
            hi: "Hi %{name} %<n>03d"
            form: &form {save: Save, list: [a, ~, :b]}
            copy:
              <<: *form
              link: :hi
              tree: :form
            # @select gender
            says:
              male: {one: He, other: "%{count}"}
              other: |
                They 😀
            a.b_html: '<a href="/x">%{x}</a>'
          """,
              "ru.yml",
                  """
          ru:
            hi: :copy.link
            says: {male: {one: Он, few: "%{count}", many: "%{count}"}}
            a: {b_html: "<b>%{x}</b>\\u00e9"}
            extra: [{q: 1}, [2]]
          """,
              "de.json", "{\"de\": {\"hi\": \"%{name}\", \"form\": {\"list\": [\"x\", null]}}}",
              "locale.yml",
                  "default: en\nfallbacks: {ca: [:ru]}\nchecks: {missing-key: warning}\nignore: {bad-link: ['x.*']}\n"));

  private static final List<String> PIECES =
      List.of(
          ":",
          ": ",
          "- ",
          "\n",
          "\r",
          "\t",
          "  ",
          "{",
          "}",
          "[",
          "]",
          ",",
          "\"",
          "'",
          "\\",
          "\\U",
          "\\x",
          "%",
          "%{",
          "%<n>",
          "&form ",
          "*form",
          "<<: ",
          "!!",
          "! ",
          "|",
          ">9",
          "#",
          "# @args ",
          "# @select x\n",
          "? ",
          "---\n",
          "...\n",
          "%YAML 9.9\n",
          ".",
          "~",
          ":form",
          ":copy",
          "other",
          "_html",
          "😀",
          "\u2028",
          "\u0085",
          "\uFEFF",
          "\0");

  @RegisterExtension final Project project = new Project();

  @Test
  void damagedFilesGiveOnlyDiagnostics() {
    FILES.forEach(project::file);
    assertThat(project.analyse().findings().all())
        .noneMatch(finding -> finding.check() == Check.SYNTAX);
    Random random = new Random(Long.getLong("seed", 1));
    Set<Check> seen = EnumSet.noneOf(Check.class);
    for (int round = Integer.getInteger("rounds", 1000); round > 0; round--) {
      String name = List.copyOf(FILES.keySet()).get(random.nextInt(FILES.size()));
      byte[] damaged = mutate(FILES.get(name), random);
      project.file(name, damaged);
      try {
        Analysis analysis = project.analyse();
        analysis.findings().all().stream()
            .filter(finding -> !finding.toString().isBlank())
            .forEach(finding -> seen.add(finding.check()));
        write(analysis.catalog());
      } catch (IOException | RuntimeException | StackOverflowError e) {
        throw new AssertionError(name + " was:\n" + new String(damaged, UTF_8), e);
      }
      project.file(name, FILES.get(name));
    }

    assertThat(seen)
        .contains(
            Check.SYNTAX,
            Check.ENCODING,
            Check.BAD_LINK,
            Check.BAD_DIRECTIVE,
            Check.UNKNOWN_PLACEHOLDER,
            Check.SHAPE_MISMATCH);
  }

  private static void write(CheckedCatalog catalog) throws IOException {
    new CatalogWriter(catalog).files("Messages", locale -> EncodedMessages.of(catalog.of(locale)));
    SourceWriter.write(
        new Target(
            ClassName.get("app", "Messages"),
            Set.of(),
            false,
            type -> ClassName.OBJECT,
            JavaTypes.WITHOUT_COMPILER),
        catalog.root(),
        0);
  }

  private static byte[] mutate(String valid, Random random) {
    StringBuilder text = new StringBuilder(valid);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + random.nextInt(12));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
        case 2 -> text.replace(start, end, PIECES.get(random.nextInt(PIECES.size())));
        default -> text.insert(start, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(20) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
