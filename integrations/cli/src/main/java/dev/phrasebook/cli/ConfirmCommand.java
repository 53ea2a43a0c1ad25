package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.edit.ConfirmationUpdate;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.LeafKey;
import dev.phrasebook.internal.locale.Tag;
import dev.phrasebook.internal.rule.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "confirm",
    description =
        "Records which source text each translation stands for, so that checks notice when it changes.",
    footer = {
      "  phrasebook confirm locales",
      "  phrasebook confirm locales cart.title --locale de"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConfirmCommand implements Subcommand {
  @Mixin private FolderOptions folder;

  @Parameters(
      index = "1..*",
      paramLabel = "KEY",
      description = "A key or a namespace whose outdated or unreviewed translations are right.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--locale",
      split = ",",
      paramLabel = "TAG",
      description = "Only these translations, in place of all.")
  private List<Tag> chosen = new ArrayList<>();

  @Mixin private ChangeOptions outcome;

  @Override
  public int run(Terminal terminal) throws IOException {
    Analysis analysis = folder.analyseWhole(terminal);
    Collection<Tag> locales = locales(analysis);
    Set<String> keys = keys(analysis);
    List<FileChange> changes =
        ConfirmationUpdate.confirming(folder.path(), analysis, locales, keys::contains);
    outcome.apply(folder.path(), changes, terminal);

    List<String> outdated =
        locales.stream().flatMap(locale -> analysis.outdatedKeys(locale).stream()).toList();
    int confirmed = (int) outdated.stream().filter(keys::contains).count();
    terminal.print(
        changes.isEmpty()
            ? "Nothing new to record."
            : (outcome.dryRun() ? "Would write " : "Wrote ")
                + Terminal.count(changes.size(), "file")
                + ".");
    long reviewed =
        locales.stream()
            .flatMap(locale -> analysis.unreviewedKeys(locale).stream())
            .filter(keys::contains)
            .count();
    String verb = outcome.dryRun() ? "Would confirm " : "Confirmed ";
    if (confirmed > 0 || (!keys.isEmpty() && reviewed == 0)) {
      terminal.print(verb + Terminal.count(confirmed, "outdated translation") + ".");
    }
    if (reviewed > 0) {
      terminal.print(verb + Terminal.count(reviewed, "unreviewed translation") + ".");
    }
    if (confirmed < outdated.size()) {
      terminal.print(
          "Left "
              + Terminal.count(outdated.size() - confirmed, "translation")
              + " outdated. Run check to see the keys, and name those that still hold.");
    }
    return 0;
  }

  private Collection<Tag> locales(Analysis analysis) {
    for (Tag locale : chosen) {
      if (locale.equals(analysis.defaultLocale()) || !analysis.writtenLocales().contains(locale)) {
        throw new WrongUsage("The folder has no translation into " + locale + ".");
      }
    }
    return chosen.isEmpty() ? analysis.writtenLocales() : Set.copyOf(chosen);
  }

  /** Returns the keys of the messages that the arguments name. */
  private Set<String> keys(Analysis analysis) {
    Set<String> all = analysis.messages(analysis.defaultLocale()).keySet();
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      List<String> named = all.stream().filter(key -> LeafKey.isWithin(key, name)).toList();
      if (named.isEmpty()) {
        throw new WrongUsage(
            "%s has no key %s. Name a whole message or a namespace, without its locale.%s"
                .formatted(analysis.defaultLocale(), name, Spelling.suggestion(name, all)));
      }
      keys.addAll(named);
    }
    return keys;
  }
}
