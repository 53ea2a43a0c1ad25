package dev.phrasebook.analysis.uses;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads {@code spring.messages.basename} from an application's configuration, in all profiles. */
final class SpringBasenames {
  private static final String PROPERTY = "spring.messages.basename";
  private static final Pattern FILE = Pattern.compile("application(-.+)?\\.(properties|ya?ml)");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^:}]*+:([^}]*+)}");

  private SpringBasenames() {}

  /** Of a placeholder, as in {@code ${BUNDLES:texts}}, the default is taken. */
  static List<String> in(Path resources) {
    return Stream.of(resources, resources.resolve("config"))
        .flatMap(folder -> ResourceFiles.in(folder, 1).stream())
        .filter(file -> FILE.matcher(String.valueOf(file.getFileName())).matches())
        .flatMap(file -> file.toString().endsWith(".properties") ? flat(file) : nested(file))
        .flatMap(value -> Stream.of(PLACEHOLDER.matcher(value).replaceAll("$1").split(",", -1)))
        .map(String::strip)
        .filter(basename -> !basename.isEmpty())
        .toList();
  }

  private static Stream<String> flat(Path file) {
    Properties properties = Bundles.read(file);
    return properties.stringPropertyNames().stream()
        .filter(name -> name.equals(PROPERTY) || name.startsWith(PROPERTY + "["))
        .sorted()
        .map(properties::getProperty);
  }

  private static Stream<String> nested(Path file) {
    // Maven's filtering fills in @name@, with which no YAML value can start.
    String text = ResourceFiles.text(file).replace('@', '_');
    List<String> values = new ArrayList<>();
    try {
      LoaderOptions options = new LoaderOptions();
      Composer documents =
          new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options);
      while (documents.checkNode()) {
        collect(documents.getNode(), "", values);
      }
    } catch (YAMLException broken) {
      // Spring reports it when the application starts.
    }
    return values.stream();
  }

  private static void collect(Node node, String path, List<String> values) {
    if (path.equals(PROPERTY + ".")) {
      for (Node item : node instanceof SequenceNode list ? list.getValue() : List.of(node)) {
        if (item instanceof ScalarNode scalar) {
          values.add(scalar.getValue());
        }
      }
    } else if (PROPERTY.startsWith(path) && node instanceof MappingNode mapping) {
      for (NodeTuple member : mapping.getValue()) {
        if (member.getKeyNode() instanceof ScalarNode key) {
          collect(member.getValueNode(), path + key.getValue() + ".", values);
        }
      }
    }
  }
}
