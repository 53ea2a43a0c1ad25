package dev.phrasebook.analysis.uses;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.phrasebook.analysis.model.LocaleNames;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds which of a module's {@code .properties} files are message bundles: those that have
 * translations, and those whose base name the module mentions.
 */
final class BundleSearch {
  private static final Set<String> USUAL = Set.of("messages", "ValidationMessages");
  private static final Set<String> OUTPUT = Set.of("target", "build", "out", "bin");
  private static final Pattern CONFIGURATION =
      Pattern.compile("(application|bootstrap)(-.+)?\\.(properties|ya?ml)");
  private static final Pattern CODE = Pattern.compile(".*\\.(java|kt|groovy|scala|xml|jsp[fx]?)");

  /** Matches a base name at the end of a path, in a string, an element, a setting or a list. */
  private static final String MENTION =
      "(?m)(?:[\"'/.:=>\\[,]|- )\\s*+%s(?: *,[\\w ,./:*-]*+)?(?:[\"'}\\]]|\\s*+<|[ \\t]*+(?:$|#))";

  private BundleSearch() {}

  static List<Path> in(List<Path> resourceFolders, List<Path> templates) {
    List<Path> folders =
        resourceFolders.stream().map(each -> each.toAbsolutePath().normalize()).toList();
    List<Path> files =
        folders.stream().flatMap(each -> files(each, folders, templates)).distinct().toList();
    List<Path> candidates =
        files.stream()
            .filter(file -> name(file).endsWith(".properties") && !isConfiguration(file))
            .toList();
    Set<String> bundles = new HashSet<>(USUAL);
    candidates.stream()
        .flatMap(file -> LocaleNames.ending(file).stream())
        .filter(split -> !LocaleNames.isAlsoAWord(split.locale()))
        .forEach(split -> bundles.add(split.base()));
    Set<String> unsure =
        candidates.stream()
            .filter(file -> baseNames(file).noneMatch(bundles::contains))
            .flatMap(BundleSearch::baseNames)
            .collect(toCollection(HashSet::new));
    for (Path file : files) {
      if (!unsure.isEmpty() && (isConfiguration(file) || CODE.matcher(name(file)).matches())) {
        String text = ResourceFiles.text(file);
        unsure.stream().filter(name -> mentions(text, name)).forEach(bundles::add);
        unsure.removeIf(bundles::contains);
      }
    }
    return candidates.stream().filter(file -> baseNames(file).anyMatch(bundles::contains)).toList();
  }

  /**
   * Lists resources with the code beside them. A folder around another, such as a module's root,
   * may hold other modules and what builds have left, so only its own files count, unless the
   * templates lie in it.
   */
  private static Stream<Path> files(Path folder, List<Path> all, List<Path> templates) {
    if (all.stream().anyMatch(other -> other.startsWith(folder) && !other.equals(folder))
        && templates.stream().noneMatch(each -> folder.equals(each.getParent()))) {
      return ResourceFiles.in(folder, 1).stream();
    }
    Path set = folder.resolveSibling("");
    Path root =
        folder.endsWith("resources") && set.resolveSibling("").endsWith("src") ? set : folder;
    Set<Path> output = OUTPUT.stream().map(root::resolve).collect(toSet());
    return ResourceFiles.in(root, Integer.MAX_VALUE, output::contains).stream();
  }

  private static boolean mentions(String text, String name) {
    return text.contains(name)
        && Pattern.compile(MENTION.formatted(Pattern.quote(name))).matcher(text).find();
  }

  /** {@code mail_pt_BR} may be a file of {@code mail}, of {@code mail_pt} or of its own bundle. */
  private static Stream<String> baseNames(Path file) {
    String stem = LocaleNames.stem(file);
    return IntStream.rangeClosed(1, stem.length())
        .filter(end -> end == stem.length() || stem.charAt(end) == '_')
        .mapToObj(end -> stem.substring(0, end));
  }

  private static boolean isConfiguration(Path file) {
    return CONFIGURATION.matcher(name(file)).matches();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
