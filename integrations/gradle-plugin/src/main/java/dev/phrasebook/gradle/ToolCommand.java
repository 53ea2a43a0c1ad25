package dev.phrasebook.gradle;

import java.util.Locale;

/** The tool's commands. Each becomes a task. */
enum ToolCommand {
  CHECK(false, "Checks the locale files and templates without compiling."),
  MISSING(false, "Lists the keys that each locale lacks."),
  REPORT(false, "Writes a page of coverage, findings and texts."),
  EXPORT(false, "Writes files for translators."),
  IMPORT(true, "Takes a translated file back into the locale files."),
  CONFIRM(false, "Records which source text each translation stands for."),
  RENAME(true, "Renames a key, a namespace or a placeholder."),
  PRUNE(true, "Removes the keys that the default locale does not have."),
  CONVERT(true, "Writes locale files from other formats.");

  final String word = name().toLowerCase(Locale.ROOT);
  final String taskName = "phrasebook" + name().charAt(0) + word.substring(1);
  final boolean changesFiles;
  final String description;

  ToolCommand(boolean changesFiles, String description) {
    this.changesFiles = changesFiles;
    this.description = description;
  }
}
