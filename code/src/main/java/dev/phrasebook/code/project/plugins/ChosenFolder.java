package dev.phrasebook.code.project.plugins;

import dev.phrasebook.analysis.Inputs;
import dev.phrasebook.code.project.Declaration;
import java.nio.file.Path;
import java.util.List;

/**
 * A locale folder that a command may work on.
 *
 * @param layers those that it overrides, and last the folder itself
 */
public record ChosenFolder(Declaration declaration, List<Path> layers) {
  /** Returns the folder. */
  public Path folder() {
    return layers.get(layers.size() - 1);
  }

  /** Returns the name of the generated class, or one that stands for the texts of a library. */
  public String name() {
    return (declaration.extending() ? Inputs.EXTENDING : "") + declaration.classNames().get(0);
  }

  /**
   * Returns the folders for which a command could be meant. The tool changes a key in all layers,
   * but it learns them only from Java.
   */
  public List<Path> choices(ToolCommand command) {
    boolean coversLayers =
        command.changesKeys() && declaration.source().toString().endsWith(".java");
    return command.changesFiles() && !coversLayers ? layers : List.of(folder());
  }
}
