package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.analysis.edit.FolderChange;
import dev.phrasebook.analysis.edit.KeyRename;
import dev.phrasebook.analysis.edit.PlaceholderRename;
import dev.phrasebook.internal.message.Keys;
import dev.phrasebook.internal.message.TemplateParser;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rename",
    description =
        "Renames a key, a namespace or a placeholder in all locales, with its links and declarations.",
    footer = {
      "  phrasebook rename locales cart.title checkout.heading --dry-run",
      "  phrasebook rename locales name user --placeholder-of greeting"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RenameCommand implements Callable<Integer> {
  @Mixin private FolderOptions folder;

  @Parameters(
      index = "1",
      paramLabel = "OLD",
      description = "The key or namespace, without a locale.")
  private String from;

  @Parameters(index = "2", paramLabel = "NEW", description = "Its whole new key.")
  private String to;

  @Option(
      names = "--placeholder-of",
      paramLabel = "KEY",
      description =
          "OLD and NEW name a placeholder of this message, or of this namespace's messages.")
  private @Nullable String owner;

  @Mixin private ChangeOptions outcome;

  @Override
  public Integer call() throws IOException {
    String key = owner;
    for (String name : List.of(from, to)) {
      if (key == null) {
        requireKey(name);
      } else if (!name.matches(TemplateParser.NAME)) {
        throw folder.wrongUsage(
            "'" + name + "' is no placeholder's name. Write letters, digits and _, without %{}.");
      }
    }
    if (key != null) {
      requireKey(key);
    }
    if (from.equals(to)) {
      throw folder.wrongUsage("The old and the new name are the same.");
    }
    Analysis analysis = folder.analyseWhole();
    Terminal terminal = folder.terminal();
    FolderChange change =
        terminal.during(
            "Checking the changes",
            () ->
                key == null
                    ? KeyRename.of(folder.path(), analysis, from, to)
                    : PlaceholderRename.of(folder.path(), analysis, key, from, to));
    outcome.finish(change, terminal, "Would rename", "Renamed");
    terminal.print(
        "Callers and stored overrides are not changed: update those that use " + from + ".");
    return 0;
  }

  private void requireKey(String key) {
    if (key.isBlank() || !Keys.normalize(key).equals(key)) {
      throw folder.wrongUsage(
          "'" + key + "' is no key. Write names with dots between, such as cart.title.");
    }
  }
}
