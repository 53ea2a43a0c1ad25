package dev.phrasebook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.analysis.model.FileTree;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  private static final Set<String> NOT_SOURCES = Set.of(".git", "target", "bin");

  @Test
  void everyRelativeLinkLeadsToAFileAndItsHeading() throws IOException {
    List<Path> pages = markdownFiles(Page.REPOSITORY);
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      brokenLinks(page).forEach(link -> broken.add(Page.REPOSITORY.relativize(page) + ": " + link));
    }

    assertThat(pages).contains(Page.REPOSITORY.resolve("README.md"));
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPageOfTheManual() throws IOException {
    List<Path> linked =
        Page.read(Page.REPOSITORY.resolve("README.md")).addresses().stream()
            .map(URI::create)
            .filter(address -> !address.isAbsolute())
            .map(address -> Page.REPOSITORY.resolve(address.getPath()))
            .toList();

    assertThat(markdownFiles(Page.REPOSITORY.resolve("docs"))).isSubsetOf(linked);
  }

  @Test
  void thePageForContributorsMapsEveryPackage() throws IOException {
    Pattern mainPackage = Pattern.compile("/src/main/java/dev/phrasebook/(.+)/[^/]+\\.java");
    List<String> packages =
        FileTree.files(Page.REPOSITORY, FileTree.ANY_DEPTH, LinksTest::isIgnored).stream()
            .map(file -> mainPackage.matcher(file.toString().replace(File.separatorChar, '/')))
            .filter(Matcher::find)
            .map(found -> "`" + found.group(1).replace('/', '.') + "`")
            .distinct()
            .toList();

    assertThat(packages).contains("`internal.call`");
    assertThat(Files.readString(Page.REPOSITORY.resolve("docs/development.md"))).contains(packages);
  }

  @Test
  void missingFilesAndHeadingsAreNoticed(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # The reader's `zone`

            [fine](#the-readers-zone), [fine](page.md), [outside](https://example.com/a.md#b)

            | [heading](page.md#zone) | ![image](gone.png) |
            |---|---|
            """);

    assertThat(brokenLinks(page)).containsExactly("page.md#zone", "gone.png");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String address : Page.read(page).addresses()) {
      URI link = URI.create(address);
      if (!link.isAbsolute() && !leadsSomewhere(page, link)) {
        broken.add(address);
      }
    }
    return broken;
  }

  private static boolean leadsSomewhere(Path page, URI link) throws IOException {
    Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
    return Files.exists(target)
        && (link.getFragment() == null || Page.read(target).anchors().contains(link.getFragment()));
  }

  /** Walks the folder rather than asking Git, so that the test also runs in a source archive. */
  private static List<Path> markdownFiles(Path root) throws IOException {
    return FileTree.files(root, FileTree.ANY_DEPTH, LinksTest::isIgnored).stream()
        .filter(file -> file.toString().endsWith(".md"))
        .toList();
  }

  private static boolean isIgnored(Path path) {
    return NOT_SOURCES.contains(path.getFileName().toString());
  }
}
