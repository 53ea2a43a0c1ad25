package dev.phrasebook.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoFailureException;

/** The user's options for the tool, which alone knows what they mean. */
final class ToolOptions {
  private static final Pattern PROPERTY = Pattern.compile("phrasebook\\.([a-zA-Z-]+)");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|" + QUOTED.pattern() + ")++");

  /** The goals' own parameters, and the property by which poms name our version. */
  private static final Set<String> NO_OPTIONS =
      Set.of("args", "defaultLocale", "file", "folder", "skip", "version");

  private ToolOptions() {}

  /** Turns {@code -Dphrasebook.failOn=error} into {@code --fail-on=error}, and true into a flag. */
  static List<String> of(Properties properties) {
    List<String> options = new ArrayList<>();
    for (String property : new TreeSet<>(properties.stringPropertyNames())) {
      Matcher name = PROPERTY.matcher(property);
      String value = properties.getProperty(property, "");
      if (name.matches() && !NO_OPTIONS.contains(name.group(1)) && !value.equals("false")) {
        String option = "--" + name.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
        options.add(value.equals("true") ? option : option + "=" + value);
      }
    }
    return options;
  }

  /** Splits at white space outside of single or double quotes. */
  static List<String> split(String line) throws MojoFailureException {
    if (!WORD.matcher(line).replaceAll("").isBlank()) {
      throw new MojoFailureException("A quote in phrasebook.args is never closed: " + line);
    }
    return WORD.matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }
}
