package dev.phrasebook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  private static final Set<String> NOT_SOURCES = Set.of(".git", "target");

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
    List<Path> pages = new ArrayList<>();
    List<String> ignored = Files.readAllLines(Page.REPOSITORY.resolve(".gitignore"));
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String path = Page.REPOSITORY.relativize(folder) + "/";
            return NOT_SOURCES.contains(folder.getFileName().toString())
                    || ignored.contains(path)
                    || ignored.contains("/" + path)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(".md")) {
              pages.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return pages;
  }
}
