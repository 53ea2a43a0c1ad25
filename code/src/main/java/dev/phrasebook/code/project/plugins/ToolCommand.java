package dev.phrasebook.code.project.plugins;

import java.util.Locale;

/** The tool's commands. Each is a goal and a task. */
public enum ToolCommand {
  CHECK("Checks the locale files and templates without compiling."),
  MISSING("Lists the keys that each locale lacks."),
  REPORT("Writes a page of coverage, findings and texts."),
  EXPORT("Writes files for translators."),
  IMPORT("Takes a translated file back into the locale files."),
  CONFIRM("Records which source text each translation stands for."),
  RENAME("Renames a key, a namespace or a placeholder."),
  PRUNE("Removes the keys that the default locale does not have."),
  CONVERT("Writes locale files from other formats."),
  ADOPT("Rewrites lookups by key as typed calls.");

  private final String description;

  ToolCommand(String description) {
    this.description = description;
  }

  /** Returns a sentence for a list of tasks. */
  public String description() {
    return description;
  }

  /** Returns its name on the tool's command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Whether it changes keys or their parameters, in all layers and modules. A library's cannot be
   * changed.
   */
  public boolean changesKeys() {
    return this == RENAME || this == PRUNE || this == ADOPT;
  }

  /** Whether it changes locale files, so that it is meant for one catalogue alone. */
  public boolean changesFiles() {
    return changesKeys() || this == IMPORT || this == CONVERT;
  }
}
