package dev.phrasebook.code.project.plugins;

import dev.phrasebook.analysis.model.LocaleFile;
import dev.phrasebook.code.project.Declaration;
import dev.phrasebook.code.project.Roots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The main sources of one module of a build.
 *
 * @param resources the folders in which bundles may be
 * @param spelling says how a user of this build gives an option, such as {@code folder}
 */
public record BuildModule(
    List<Declaration> declarations,
    Roots roots,
    List<Path> resources,
    UnaryOperator<String> spelling) {
  /** For a folder whose annotation is in another language or module. */
  private static final Declaration PLAIN =
      new Declaration(
          Path.of(""),
          List.of("Messages"),
          false,
          List.of("locales", "config/locales"),
          List.of("templates"),
          false,
          "",
          false);

  /** Whether a file of a locale folder is of a kind that no program reads there. */
  public static boolean isTextOrNote(Path file) {
    return file.toFile().getName().matches("(?i).*\\.(ya?ml|json|md)|(\\.|readme\\b|license\\b).*");
  }

  /** Returns the top folder of each catalogue; without annotations, the usual folder. */
  public List<ChosenFolder> targets() throws IOException {
    List<ChosenFolder> targets = new ArrayList<>();
    for (Declaration each : declarations) {
      List<Path> layers = each.folders(roots);
      if (layers.isEmpty() || layers.size() < each.paths().size()) {
        throw unfound(each, "path", each.paths(), "folder");
      }
      targets.add(new ChosenFolder(each, layers));
    }
    return targets.isEmpty() ? firstWithTexts(PLAIN, PLAIN.folders(roots)) : targets;
  }

  /** Returns a folder that the user chose, unless it is none of locale files. */
  public List<ChosenFolder> targets(Path chosen) throws IOException {
    Declaration likely = PLAIN;
    for (Declaration each : declarations) {
      List<Path> layers = each.folders(roots);
      if (layers.contains(chosen)) {
        return List.of(new ChosenFolder(each, layers.subList(0, layers.indexOf(chosen) + 1)));
      } else if (each.paths().contains(Declaration.UNKNOWN) && likely.equals(PLAIN)) {
        likely = each;
      }
    }
    return firstWithTexts(likely, List.of(chosen));
  }

  private static List<ChosenFolder> firstWithTexts(Declaration declaration, List<Path> folders)
      throws IOException {
    for (Path folder : folders) {
      if (Files.isDirectory(folder) && !LocaleFile.in(folder).isEmpty()) {
        return List.of(new ChosenFolder(declaration, List.of(folder)));
      }
    }
    return List.of();
  }

  List<Path> templates(Declaration declaration) throws IOException {
    for (String path : declaration.templates()) {
      if (!path.equals("templates") && roots.find(path).isEmpty()) {
        throw unfound(declaration, "templates", List.of(path), "templates");
      }
    }
    return declaration.templates(roots);
  }

  /** Returns the locale folders of the other catalogues. */
  List<Path> foldersBeside(ChosenFolder target) {
    return declarations.stream()
        .flatMap(each -> each.folders(roots).stream())
        .filter(folder -> !target.layers().contains(folder))
        .distinct()
        .toList();
  }

  IOException unfound(
      Declaration declaration, String attribute, List<String> values, String option) {
    String subject = attribute + " of @Translations in " + declaration.source();
    String fault =
        values.contains(Declaration.UNKNOWN)
            ? "Cannot tell the " + subject + " without compiling."
            : "Cannot find %s, the %s, in %s.".formatted(values, subject, roots.folders());
    return new IOException(fault + " Give " + spelling.apply(option) + ".");
  }
}
