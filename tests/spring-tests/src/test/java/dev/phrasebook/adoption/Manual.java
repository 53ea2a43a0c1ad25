package dev.phrasebook.adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The steps of the manual's page, read from its code blocks, so that the page is what is tested.
 */
final class Manual {
  private static final Path PAGE = Path.of("../../docs/guide/moving-in.md");

  private Manual() {}

  /** Takes a project through the steps, and returns what the last command printed. */
  static String follow(Project project) throws IOException, InterruptedException {
    List<String> xml = blocks("xml");
    List<String> commands = blocks("sh");
    project.addDependencies(xml.get(0));
    project.edit("pom.xml", "</plugins>", xml.get(1) + "</plugins>");
    project.shell(commands.get(0));
    assertThat(project.build(mavenArguments(commands.get(1))))
        .contains("Wrote 4 files", "Keys that stay in bundles: 0.");
    project.write("src/main/java/com/example/library/package-info.java", blocks("java").get(0));
    return project.build(mavenArguments(commands.get(2)));
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(PAGE))
        .results()
        .map(block -> block.group(1).stripIndent())
        .toList();
  }

  private static String[] mavenArguments(String command) {
    assertThat(command.strip()).startsWith("mvn ");
    return command.strip().substring("mvn ".length()).split(" ", -1);
  }
}
