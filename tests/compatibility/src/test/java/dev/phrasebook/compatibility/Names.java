package dev.phrasebook.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.cli.Phrasebook;
import dev.phrasebook.internal.rule.Check;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.xml.parsers.DocumentBuilderFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import picocli.CommandLine;

/** The names that users write outside Java, as the jars on the class path declare them. */
final class Names {
  private static final Pattern UNBOUND =
      Pattern.compile("(management\\.health\\.phrasebook|phrasebook\\.editor)\\.[a-z-]+");
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{(.+?)}");

  private final Set<String> names = new TreeSet<>();

  private Names() {}

  static Set<String> all() throws Exception {
    Names all = new Names();
    all.addProperties();
    all.addCommands();
    all.addGoals();
    for (Processor processor : ServiceLoader.load(Processor.class)) {
      processor.getSupportedOptions().forEach(option -> all.names.add("processor -A" + option));
    }
    for (Check check : Check.values()) {
      all.names.add("check " + check.id());
    }
    return all.names;
  }

  private void addProperties() throws IOException, ClassNotFoundException {
    for (Resource file : resources("dev/phrasebook/spring/**/*.class")) {
      AnnotationMetadata type =
          new SimpleMetadataReaderFactory().getMetadataReader(file).getAnnotationMetadata();
      if (type.hasAnnotation(ConfigurationProperties.class.getName())) {
        String prefix = type.getAnnotations().get(ConfigurationProperties.class).getString("value");
        addProperty(prefix, Class.forName(type.getClassName()));
      }
      // No record binds these, so they are found among the constants of the class.
      UNBOUND
          .matcher(file.getContentAsString(ISO_8859_1))
          .results()
          .forEach(match -> names.add("property " + match.group()));
    }
  }

  private void addProperty(String name, Class<?> type) {
    if (!type.isRecord()) {
      names.add("property " + name);
      return;
    }
    for (RecordComponent part : type.getRecordComponents()) {
      String dashed = part.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      addProperty(name + "." + dashed, part.getType());
    }
  }

  private void addCommands() {
    new CommandLine(Phrasebook.class)
        .getSubcommands()
        .forEach(
            (name, command) -> {
              names.add("command " + name);
              for (String flag : command.getCommandSpec().optionsMap().keySet()) {
                names.add("command " + name + " " + flag);
              }
            });
  }

  private void addGoals() throws Exception {
    for (Resource file : resources("META-INF/maven/plugin.xml")) {
      try (InputStream xml = file.getInputStream()) {
        NodeList mojos =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml)
                .getElementsByTagName("mojo");
        for (int i = 0; i < mojos.getLength(); i++) {
          addGoal((Element) mojos.item(i));
        }
      }
    }
  }

  private void addGoal(Element mojo) {
    String goal = "goal " + text(mojo, "goal");
    names.add(goal);
    NodeList parameters = mojo.getElementsByTagName("parameter");
    for (int i = 0; i < parameters.getLength(); i++) {
      Element parameter = (Element) parameters.item(i);
      if (text(parameter, "editable").equals("true")) {
        names.add(goal + " <" + text(parameter, "name") + ">");
      }
    }
    EXPRESSION
        .matcher(text(mojo, "configuration"))
        .results()
        .forEach(match -> names.add(goal + " -D" + match.group(1)));
  }

  private static String text(Element parent, String tag) {
    Node child = parent.getElementsByTagName(tag).item(0);
    return child == null ? "" : child.getTextContent();
  }

  private static Resource[] resources(String pattern) throws IOException {
    return new PathMatchingResourcePatternResolver().getResources("classpath*:" + pattern);
  }
}
