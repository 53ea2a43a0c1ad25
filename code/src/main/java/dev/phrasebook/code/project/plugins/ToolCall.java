package dev.phrasebook.code.project.plugins;

import dev.phrasebook.code.project.Declaration;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A command of the tool, which a build completes.
 *
 * @param given the user's arguments
 */
public record ToolCall(ToolCommand command, List<String> given) {
  /** Whether the user has given an option. */
  public boolean has(String option) {
    return given.stream()
        .map(word -> word.startsWith("-o") ? "--output" : word)
        .anyMatch(word -> word.equals(option) || word.startsWith(option + "="));
  }

  /** Whether the command is to search the build's sources, unless the user turns that off. */
  public boolean searches() {
    return command == ToolCommand.PRUNE
        ? has("--unused")
        : command.changesKeys() && !has("--sources") && !has("--placeholder-of");
  }

  /**
   * Returns the folder, and the options that follow from its annotation.
   *
   * @param output a folder for reports and exports
   */
  public List<String> argumentsFor(
      BuildModule module, ChosenFolder target, Path output, boolean searches) throws IOException {
    Declaration declared = target.declaration();
    List<String> words = new ArrayList<>(List.of(target.folder().toString()));
    String locale = declared.defaultLocale();
    if (!locale.isEmpty() && !declared.extending() && !has("--default-locale")) {
      if (locale.equals(Declaration.UNKNOWN)) {
        throw module.unfound(declared, "defaultLocale", List.of(locale), "default-locale");
      }
      words.add("--default-locale=" + locale);
    }
    if (!command.changesFiles()) {
      add(words, "--base", target.layers().subList(0, target.layers().size() - 1));
    }
    if ((searches || command == ToolCommand.CHECK) && !has("--templates")) {
      add(words, "--templates", module.templates(declared));
    }
    if (command == ToolCommand.CHECK) {
      addFlag(words, "--lenient", declared.lenient());
      add(words, "--resources", existing(module.resources()));
      add(words, "--other-catalog", module.foldersBeside(target));
    } else if (command == ToolCommand.REPORT && !has("--output")) {
      words.add("--output=" + output.resolve("report.html"));
    } else if (command == ToolCommand.EXPORT) {
      addFlag(words, "--all", !has("--locale"));
      if (!has("--output")) { // The tool would take a missing folder for a file's name.
        words.add("--output=" + Files.createDirectories(output));
      }
    }
    return words;
  }

  /**
   * Returns what a command that changes keys must know of all modules. That may be too long for a
   * command line, so it goes through a file in the build's folder.
   *
   * @param sources the folders of code and resources, those of tests included. They need not exist.
   * @param roots the {@code -Aphrasebook.root} of the modules that have one, by their folders
   * @param classPath resolves what it can of the libraries of the code and the tests
   */
  public List<String> argumentsForBuild(
      List<Path> sources,
      Map<File, File> roots,
      Supplier<List<Path>> classPath,
      Path buildFolder,
      boolean searches)
      throws IOException {
    if (!command.changesKeys()) {
      return List.of();
    }
    List<Path> all = existing(sources);
    List<Path> outermost =
        all.stream()
            .filter(
                each ->
                    all.stream().noneMatch(outer -> !outer.equals(each) && each.startsWith(outer)))
            .toList();
    List<String> words = new ArrayList<>();
    add(words, "--annotations", outermost);
    roots.forEach((module, root) -> words.add("--root=" + module + "=" + root));
    if (searches) {
      add(words, "--sources", outermost);
    }
    if ((searches || has("--sources")) && !has("--class-path")) {
      add(words, "--class-path", existing(classPath.get()));
    }
    Path file = Files.createDirectories(buildFolder).resolve("phrasebook-arguments.txt");
    return List.of("--arguments-file=" + Files.write(file, words));
  }

  private void addFlag(List<String> words, String flag, boolean wanted) {
    if (wanted && !has(flag)) {
      words.add(flag);
    }
  }

  private static void add(List<String> words, String option, List<Path> paths) {
    paths.forEach(path -> words.add(option + "=" + path));
  }

  private static List<Path> existing(List<Path> paths) {
    return paths.stream().map(Path::normalize).filter(Files::exists).distinct().toList();
  }
}
