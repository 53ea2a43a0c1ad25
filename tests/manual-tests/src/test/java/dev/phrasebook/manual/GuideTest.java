package dev.phrasebook.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page of the guide in an empty folder, as a reader would, block by block.
 *
 * <ul>
 *   <li>A block that starts with a path in a comment is saved as that file. The last file before a
 *       heading or a {@code text} block starts a build.
 *   <li>Any other {@code java} block is run as statements. A line that ends in {@code // → x} must
 *       give x.
 *   <li>An {@code sh} block is run as commands.
 *   <li>A {@code text} block is all that the block before it printed, with a build's errors and
 *       warnings. Without one, that block must print nothing.
 * </ul>
 *
 * <p>Maven is not started: {@link Project} calls javac in its place. So the {@code xml} blocks,
 * which are poms, are only compared with those that {@code EclipseIT} and {@code AdoptionIT} give
 * to a real Maven. Code inside a sentence is not run; the Maven plugin's own tests cover its goals.
 * The recipes need other frameworks, and have their own tests. {@code AdoptionIT} follows the page
 * on moving in.
 */
class GuideTest {
  private static final Path GUIDE = Page.REPOSITORY.resolve("docs/guide");

  /** These pages build up one project. On the others, each heading starts a new one. */
  private static final Set<String> ONE_PROJECT =
      Set.of("tutorial.md", "spring.md", "translators.md");

  private static final Set<String> TESTED_ELSEWHERE = Set.of("moving-in.md", "recipes.md");

  private static final Pattern FILE = Pattern.compile("(?:#|//|<!--) ([\\w/.-]+\\.\\w+)( -->)?\n");
  private static final Pattern RESULT = Pattern.compile("(?m)^(.*); +// → (.*)$");

  static List<String> pagesToFollow() throws IOException {
    return pages().stream().filter(page -> !TESTED_ELSEWHERE.contains(page)).toList();
  }

  @ParameterizedTest
  @MethodSource("pagesToFollow")
  void thePageShowsWhatItsCodeDoes(String name, @TempDir Path folder) throws Exception {
    List<Node> steps =
        Page.read(GUIDE.resolve(name)).nodes().stream()
            .filter(node -> node instanceof Heading || node instanceof FencedCodeBlock)
            .toList();
    SoftAssertions softly = new SoftAssertions();
    Project project = new Project(folder.resolve("start"));
    for (int i = 0; i < steps.size(); i++) {
      if (!(steps.get(i) instanceof FencedCodeBlock block)) {
        if (!ONE_PROJECT.contains(name)) {
          project = new Project(folder.resolve("task" + i));
        }
        continue;
      }
      FencedCodeBlock next =
          i + 1 < steps.size() && steps.get(i + 1) instanceof FencedCodeBlock code ? code : null;
      boolean outputFollows = next != null && next.getInfo().equals("text");
      String printed = follow(block, project, next == null || outputFollows);
      String shown = results(block) + (outputFollows ? next.getLiteral() : "");
      softly
          .assertThat(plain(printed))
          .as("%s:%d", name, block.getSourceSpans().get(0).getLineIndex() + 1)
          .isEqualTo(plain(shown));
      if (outputFollows) {
        i++;
      }
    }
    softly.assertAll();
  }

  @Test
  void thePomsHaveTheLinesThatOtherTestsGiveToMaven() throws IOException {
    Path movingIn = Page.REPOSITORY.resolve("docs/guide/moving-in.md");

    assertThat(pomEntries(GUIDE.resolve("tutorial.md")))
        .isNotEmpty()
        .isEqualTo(pomEntries(Page.REPOSITORY.resolve("README.md")));
    assertThat(pomEntries(GUIDE.resolve("spring.md")))
        .isNotEmpty()
        .isSubsetOf(pomEntries(movingIn));
  }

  @Test
  void theGuideHasAtMostNinePagesAndSixThousandWords() throws IOException {
    long words = 0;
    for (String page : pages()) {
      words +=
          Pattern.compile("\\S+").matcher(Files.readString(GUIDE.resolve(page))).results().count();
    }

    assertThat(pages()).hasSizeBetween(1, 9);
    assertThat(words).isLessThanOrEqualTo(6_000);
  }

  /** Does what a block says, and returns what that printed. */
  private static String follow(FencedCodeBlock block, Project project, boolean buildAfterSaving)
      throws Exception {
    String code = block.getLiteral();
    Matcher file = FILE.matcher(code);
    if (block.getInfo().equals("xml")) {
      return "";
    }
    if (file.lookingAt()) {
      project.save(file.group(1), code);
      return buildAfterSaving ? project.build().diagnostics() : "";
    }
    return switch (block.getInfo()) {
      case "java" ->
          project.runStatements(RESULT.matcher(code).replaceAll("System.out.println($1);"));
      case "sh" -> project.runCommands(code);
      default -> throw new AssertionError("This block is no file, Java or command:\n" + code);
    };
  }

  private static String results(FencedCodeBlock block) {
    return RESULT
        .matcher(block.getLiteral())
        .results()
        .map(line -> line.group(2) + "\n")
        .collect(joining());
  }

  /** Evens out what a page cannot show: spaces that do not break, and the ends of lines. */
  private static String plain(String output) {
    return output
        .replaceAll("[\u00a0\u202f]", " ")
        .lines()
        .map(String::stripTrailing)
        .collect(joining("\n"))
        .strip();
  }

  private static List<String> pomEntries(Path page) throws IOException {
    String xml =
        Page.read(page)
            .all(FencedCodeBlock.class)
            .filter(block -> block.getInfo().equals("xml"))
            .map(block -> block.getLiteral().replaceAll("<!--.*?-->|\\s", ""))
            .collect(joining());
    return Pattern.compile("<(dependency|plugin)>.*?</\\1>")
        .matcher(xml)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(GUIDE)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
