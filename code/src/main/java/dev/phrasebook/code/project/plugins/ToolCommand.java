package dev.phrasebook.code.project.plugins;

import java.util.Locale;

/** The tool's commands. Each is a goal and a task. */
public enum ToolCommand {
  CHECK("Checks the locale files and templates without compiling."),
  MISSING("Lists the keys that each locale lacks."),
  REPORT("Writes a page of coverage, findings and texts."),
  EXPORT("Writes files for translators."),
  IMPORT("Takes translated files back into the locale files."),
  TRANSLATE("Has a language model translate what is missing or outdated."),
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

  /** Whether it changes locale files, so that it sees one layer, and visits a folder once. */
  public boolean changesFiles() {
    return isForOneFolder() || this == TRANSLATE;
  }

  /** Whether its arguments are meant for one catalogue alone. */
  public boolean isForOneFolder() {
    return changesKeys() || this == IMPORT || this == CONVERT;
  }
}
