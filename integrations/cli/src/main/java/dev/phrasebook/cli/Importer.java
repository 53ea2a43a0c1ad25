package dev.phrasebook.cli;

import dev.phrasebook.analysis.Analysis;
import dev.phrasebook.cli.edit.ConfirmationUpdate;
import dev.phrasebook.cli.edit.FileChange;
import dev.phrasebook.cli.edit.MessageUpdate;
import dev.phrasebook.cli.exchange.Delivery;
import dev.phrasebook.cli.exchange.ImportPermissions;
import dev.phrasebook.cli.exchange.Medium;
import dev.phrasebook.cli.exchange.Review;
import dev.phrasebook.internal.locale.Tag;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reviews deliveries and writes what is good, all at once unless two change the same file. */
final class Importer {
  /** Is told of the imports that are written together. */
  interface Listener {
    default void beforeWriting(PendingImport pending) {}

    void afterWriting(PendingImport done);
  }

  private final FolderOptions folder;
  private final ChangeOptions outcome;
  private final Terminal terminal;
  private final boolean unreviewed;
  private final Listener listener;
  private final List<PendingImport> batch = new ArrayList<>();
  private Analysis analysis;

  /**
   * Reads the folder.
   *
   * @param unreviewed whether the texts are a machine's
   */
  Importer(
      FolderOptions folder,
      ChangeOptions outcome,
      Terminal terminal,
      boolean unreviewed,
      Listener listener)
      throws IOException {
    this.folder = folder;
    this.outcome = outcome;
    this.terminal = terminal;
    this.unreviewed = unreviewed;
    this.listener = listener;
    analysis = folder.analyseWhole(terminal);
  }

  /** The folder without the deliveries that are yet to be written. */
  Analysis analysis() {
    return analysis;
  }

  /** Reviews and tries a delivery, after writing those that would be in its way. */
  PendingImport prepare(Tag target, Medium medium, Delivery delivery, ImportPermissions permissions)
      throws IOException {
    Review review = new Review(analysis, target, medium, delivery, permissions);
    MessageUpdate update =
        terminal.during(
            "Checking the changes",
            () -> new MessageUpdate(folder.path(), analysis, target, review.accepted()));
    PendingImport pending = new PendingImport(target, review, review.receipt(unreviewed), update);
    if (!outcome.dryRun() && batch.stream().anyMatch(pending::collidesWith)) {
      write();
      analysis = folder.analyseWhole(terminal);
      return prepare(target, medium, delivery, permissions);
    }
    return pending;
  }

  /** Adds what was prepared last to the next write. */
  void add(PendingImport pending) {
    batch.add(pending);
  }

  /** Writes all files or none. */
  void write() throws IOException {
    batch.forEach(listener::beforeWriting);
    List<FileChange> changes = new ArrayList<>();
    Map<Tag, ConfirmationUpdate.Receipt> receipts = new HashMap<>();
    for (PendingImport each : batch) {
      changes.addAll(each.files());
      receipts.put(each.locale(), each.receipt());
    }
    changes.addAll(ConfirmationUpdate.afterImport(folder.path(), analysis, changes, receipts));
    outcome.apply(folder.path(), changes, terminal);
    batch.forEach(listener::afterWriting);
    batch.clear();
  }
}
