package dev.phrasebook.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** The least that any build must do: parse each file into SnakeYAML's nodes. */
public final class ComposeOnly {
  private ComposeOnly() {}

  /** The class path for a new JVM. SnakeYAML comes first, so that no other jar is searched. */
  static String classPath() throws URISyntaxException {
    return Scratch.jarOf(Yaml.class) + File.pathSeparator + Scratch.jarOf(ComposeOnly.class);
  }

  /** Takes the folder. */
  public static void main(String[] args) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yml")).toList()) {
        new Yaml(options).compose(new StringReader(Files.readString(file)));
      }
    }
  }
}
