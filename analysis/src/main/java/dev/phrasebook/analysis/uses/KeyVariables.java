package dev.phrasebook.analysis.uses;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the variables from which templates take a key, as <code>#{${notice}}</code> does. */
public final class KeyVariables {
  private static final Pattern SHOWN =
      Pattern.compile(
          "#(?:\\{\\s*+(?:__)?\\$\\{|messages\\.msg(?:WithParams)?\\()\\s*+"
              + "(?:\\w++\\??\\.)*+(\\w++)(?:\\(\\))?\\s*+[},)]");

  private KeyVariables() {}

  /** Returns their names. Of a path such as {@code row.labelKey}, that is the last one. */
  public static Set<String> in(List<Path> templateFolders) {
    return Templates.in(templateFolders).stream()
        .flatMap(file -> SHOWN.matcher(ResourceFiles.text(file)).results())
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }
}
