package dev.phrasebook.cli;

import dev.phrasebook.cli.edit.ConfirmationUpdate;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.MessageUpdate;
import dev.phrasebook.cli.exchange.Review;
import dev.phrasebook.internal.locale.Tag;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The changes to one locale that have been reviewed and tried, and their report. */
record PendingImport(
    Tag locale, Review review, ConfirmationUpdate.Receipt receipt, MessageUpdate update) {
  List<FileChange> files() {
    return update.files();
  }

  /**
   * Two changes to one file, or to one locale's confirmations, cannot both start from its old text.
   */
  boolean collidesWith(PendingImport other) {
    List<Path> others = other.files().stream().map(FileChange::path).toList();
    return locale.equals(other.locale)
        || files().stream().map(FileChange::path).anyMatch(others::contains);
  }

  boolean refusedAny() {
    return !review.refusals().isEmpty() || !update.refusals().isEmpty();
  }

  /** Prints what is left out and why. Among several locales, a key needs its locale in front. */
  void printFindings(Terminal terminal, boolean amongOthers) {
    String prefix = amongOthers ? locale + "." : "";
    for (String reason : review.skipped()) {
      terminal.print(Terminal.Colour.CYAN, "skipped: ", prefix + reason);
    }
    terminal.printEach(
        Terminal.Colour.RED,
        "refused: ",
        review.refusals().values().stream().flatMap(List::stream).toList());
    for (Map.Entry<String, String> refusal : update.refusals().entrySet()) {
      String key = locale + "." + refusal.getKey();
      terminal.print(Terminal.Colour.RED, "refused: ", key + " " + refusal.getValue());
    }
    terminal.printEach(Terminal.Colour.YELLOW, "warning: ", update.warnings());
  }

  /** Prints the counts, and at most so many of the keys whose texts equal their source. */
  void printSummary(Terminal terminal, boolean dryRun, int copiesToName) {
    terminal.print(
        (dryRun ? "Would change " : "Changed ")
            + Terminal.count(review.accepted().size() - update.refusals().size(), "key")
            + " of "
            + locale
            + " in "
            + Terminal.count(files().size(), "file")
            + ".");
    List<String> outdated = review.stillOutdated();
    if (!outdated.isEmpty()) {
      terminal.print(
          Terminal.count(outdated.size(), "outdated translation")
              + " came back unchanged. Run confirm with those that still hold: "
              + String.join(" ", outdated));
    }
    List<String> blind = review.changedWithoutSource();
    if (!blind.isEmpty()) {
      terminal.print(
          Terminal.count(blind.size(), "changed translation")
              + " came without a source, and may be of the earlier one. Run confirm with those that are up to date: "
              + String.join(" ", blind));
    }
    long reviewed = receipt.approved().stream().filter(key -> !outdated.contains(key)).count();
    if (reviewed > 0) {
      terminal.print(
          (dryRun ? "Would confirm " : "Confirmed ")
              + Terminal.count(reviewed, "unchanged translation")
              + ".");
    }
    if (review.untranslated() > 0) {
      terminal.print(
          "Left " + Terminal.count(review.untranslated(), "blank text") + " untranslated.");
    }
    Set<String> copies = review.copies();
    if (!copies.isEmpty()) {
      terminal.print(
          "Skipped "
              + Terminal.count(copies.size(), "text")
              + " equal to the source: "
              + String.join(", ", copies.stream().limit(copiesToName).toList())
              + (copies.size() > copiesToName ? " and more" : "")
              + ". Where that is right, give --accept-same=KEY.");
    }
  }
}
